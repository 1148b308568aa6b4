import { compareContracts } from '../../contracts/compat/compareContracts';
import { loadContract } from '../../contracts/loadContract';
import type { Contract } from '../../contracts/types';
import type { Problem } from '../../problem';
import type { Project } from '../../workspace/project';
import type { WorkflowDefinition } from '../definition';
import type { Mistake } from './mistake';

interface NodeContracts {
  input?: Contract;
  output?: Contract;
}

function contractsOf({ nodes }: WorkflowDefinition, file: string, project: Project): NodeContracts[] {
  return nodes.map(({ contract, inputContract, merge }, index) => {
    const load = (reference: typeof contract, ...at: string[]): Contract | undefined =>
      reference ? loadContract(reference, project, { file, at: ['nodes', index, ...at] }) : undefined;
    const ofMerge = typeof merge === 'object' ? load(merge.contract, 'merge', 'contract') : undefined;
    return { input: load(inputContract, 'inputContract'), output: ofMerge ?? load(contract, 'contract') };
  });
}

/** Each is placed in the workflow, or in the schema that is at fault. */
export function contractProblems(workflow: WorkflowDefinition, file: string, project: Project): Problem[] {
  return contractsOf(workflow, file, project).flatMap(({ input, output }) =>
    [input, output].flatMap((contract) => contract?.problems ?? []),
  );
}

/** An edge whose fit is unknown is no mistake: the runner checks each output that passes it. */
export function checkEdges(workflow: WorkflowDefinition, file: string, project: Project): Mistake[] {
  const contracts = contractsOf(workflow, file, project);
  const outputs = new Map(workflow.nodes.map(({ id }, index) => [id, contracts[index]!.output]));
  return workflow.nodes.flatMap(({ id, needs = [] }, index) =>
    needs.flatMap((need, place): Mistake | [] => {
      const producer = typeof need === 'string' ? need : need.node;
      const [output, input] = [outputs.get(producer), contracts[index]!.input];
      if (!output || !input || output.problems.length || input.problems.length) return [];
      const { result, reasons } = compareContracts(output, input, project);
      if (result !== 'incompatible') return [];
      const message = `The output of ${producer} does not fit the input contract of ${id}. ${reasons.slice(0, 3).join(' ')}`;
      return { at: ['nodes', index, 'needs', place], code: 'INCOMPATIBLE_CONTRACTS', message };
    }),
  );
}
