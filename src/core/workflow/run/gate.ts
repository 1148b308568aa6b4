// The contracts that stand between a node and the next.
import { readArtifact } from '../../artifacts/readArtifact';
import type { Artifact } from '../../artifacts/types';
import { contractsFor } from '../../contracts/checkContracts';
import { loadContract, requireSound } from '../../contracts/loadContract';
import type { ContractReference } from '../../contracts/settings';
import type { Contract, Validation } from '../../contracts/types';
import { validateArtifact } from '../../contracts/validateArtifact';
import { count } from '../../text/words';
import type { WorkflowNode } from '../workflow';
import type { Runner } from './runner';

const NAMED_PROBLEMS = 3;

function load({ outside, workflow }: Runner, reference?: ContractReference): Contract[] {
  return reference ? [loadContract(reference, outside.workspace.project, { file: workflow.file })] : [];
}

/** The node's own, and those that `crosscheck.yaml` has for its output. Throws a UserError when one is broken. */
export function outputContractsOf(runner: Runner, node: WorkflowNode): Contract[] {
  const blank = { ...readArtifact(`${runner.run.folder}/${node.id}.json`, ''), agent: node.task };
  const configured = node.kind === 'ask' ? contractsFor(blank, runner.outside.workspace.project) : [];
  return [...load(runner, node.contract), ...configured].map((contract) => requireSound(contract));
}

export function inputContractsOf(runner: Runner, node: WorkflowNode): Contract[] {
  return load(runner, node.inputContract);
}

export function expectsJson({ format, schema }: Contract): boolean {
  return format ? format === 'json' : schema !== undefined;
}

export function validate({ outside }: Runner, artifact: Artifact, contracts: Contract[]): Validation {
  const results = contracts.map((contract) => validateArtifact(artifact, contract, outside.workspace.project));
  return {
    valid: results.every(({ valid }) => valid),
    score: Math.min(1, ...results.map(({ score }) => score)),
    problems: results.flatMap(({ problems }) => problems),
  };
}

/** The first few errors, on one line. */
export function describeBreach({ problems }: Validation): string {
  const errors = problems.filter(({ severity }) => severity !== 'warning');
  const named = errors.slice(0, NAMED_PROBLEMS).map(({ message }) => message);
  if (errors.length > NAMED_PROBLEMS) named.push(count(errors.length - NAMED_PROBLEMS, 'more problem'));
  return `${named.join('; ')}.`;
}

/** Undefined when the output meets the contracts. */
export function breachOf(runner: Runner, output: Artifact, contracts: Contract[]): string | undefined {
  const validation = validate(runner, output, contracts);
  return validation.valid ? undefined : describeBreach(validation);
}
