import { formatPath, nodeAt } from '../artifacts/dataPath';
import { placeOf } from '../artifacts/place';
import { readArtifact } from '../artifacts/readArtifact';
import type { Artifact, Data } from '../artifacts/types';
import { checkDocument } from '../contracts/checkDocument';
import { fileProblem, type Problem } from '../problem';
import { orderProblems } from '../workspace/analyseRun';
import type { Project } from '../workspace/project';
import { checkEdges, contractProblems } from './checks/contracts';
import { checkGraph } from './checks/graph';
import type { Mistake } from './checks/mistake';
import { checkNodes } from './checks/nodes';
import type { WorkflowDefinition } from './definition';
import { workflowSchema } from './schema';
import { toWorkflow, type Workflow } from './workflow';

export interface CheckedWorkflow {
  /** Absent when a problem is worse than a warning. */
  workflow?: Workflow;
  problems: Problem[];
}

export function checkWorkflow(file: string, project: Project): Problem[] {
  return readWorkflow(file, project).problems;
}

export function readWorkflow(file: string, project: Project): CheckedWorkflow {
  const text = project.text(file) ?? fileProblem(file, 'UNREADABLE_FILE', 'The file does not exist');
  return typeof text === 'string' ? readWorkflowText(file, text, project) : { problems: [text] };
}

export function readWorkflowText(file: string, text: string, project: Project): CheckedWorkflow {
  // A workflow is YAML, whatever its file is called.
  const document = { ...readArtifact('workflow.yaml', text), file };
  const { data } = document;
  if (!data) {
    const faults = document.problems.filter(({ code }) => code !== 'EMPTY_OUTPUT');
    const empty = fileProblem(file, 'INVALID_WORKFLOW', 'The workflow is empty; it needs a list of nodes');
    return { problems: faults.length ? faults.map((fault) => ({ ...fault, file })) : [empty] };
  }

  const placed = (mistakes: Mistake[]): Problem[] => mistakes.map((mistake) => toProblem(mistake, document, data));
  const misshapen = checkDocument(document, workflowSchema).map(({ problem }) => problem);
  const graphProblems = placed(checkGraph(data.value));
  if (misshapen.length) return { problems: orderProblems([...misshapen, ...graphProblems]) };

  const definition = withWordsAsWritten(data);
  const problems = orderProblems([
    ...graphProblems,
    ...placed([...checkNodes(definition, file), ...checkEdges(definition, file, project)]),
    ...contractProblems(definition, file, project),
  ]);
  const isSound = problems.every(({ severity }) => severity === 'warning');
  return { workflow: isSound ? toWorkflow(file, definition) : undefined, problems };
}

function toProblem({ at, ...mistake }: Mistake, document: Artifact, data: Data): Problem {
  return { ...placeOf(document, nodeAt(data.tree(), at).node), severity: 'error', path: formatPath(at), ...mistake };
}

/** YAML reads the `1.10` of `[node, run.js, 1.10]` as a number, but the program must get it as it was written. */
function withWordsAsWritten(data: Data): WorkflowDefinition {
  const definition = data.value as WorkflowDefinition;
  const nodes = definition.nodes.map((node, index) => {
    if (!Array.isArray(node.command)) return node;
    const command = node.command.map((word, place) => {
      const written = nodeAt(data.tree(), ['nodes', index, 'command', place]).node;
      return written.kind === 'number' ? written.digits : String(word);
    });
    return { ...node, command };
  });
  return { ...definition, nodes };
}
