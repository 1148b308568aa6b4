// The library's way to run a workflow.
import { UserError } from '../../core/errors';
import type { Model } from '../../core/review/model';
import { readWorkflow, readWorkflowText } from '../../core/workflow/checkWorkflow';
import type { WorkflowDefinition } from '../../core/workflow/definition';
import { withShownPaths, type WorkflowRun } from '../../core/workflow/state';
import { openAround } from '../openWorkspace';
import { startRun } from './startRun';

export interface RunWorkflowOptions {
  /** Where paths start, and where the commands of a definition run. The default is the working directory. */
  cwd?: string;
  /** The id of the run to go on with, or true for the workflow's latest. */
  resume?: string | boolean;
  /** Answers for nodes with `agent: model`, given the name of the model that a node asks for. */
  model?: (name?: string) => Model;
  /** Cancels the run, which then resolves with the status `cancelled`. */
  signal?: AbortSignal;
  onChange?: (run: WorkflowRun) => void;
}

/** Runs a workflow file or a definition. Rejects when the workflow is broken; a node's failure is in the result. */
export async function runWorkflow(
  source: string | WorkflowDefinition,
  { cwd, onChange, ...options }: RunWorkflowOptions = {},
): Promise<WorkflowRun> {
  // A definition gets the name of a file, by which its runs are found again.
  const given = typeof source === 'string' ? source : `${encodeURIComponent(source?.name ?? 'inline')}.workflow.json`;
  const { root, workspace, inside, shown } = openAround([given], { cwd });
  const { workflow, problems } =
    typeof source === 'string'
      ? readWorkflow(inside(given), workspace.project)
      : readWorkflowText(inside(given), JSON.stringify(source ?? null, null, 2), workspace.project);
  if (!workflow) {
    const reasons = problems.map(({ path, message }) => (path ? `${path}: ${message}` : message));
    throw new UserError(`The workflow is broken.\n${reasons.join('\n')}`);
  }
  const run = await startRun(root, workflow, {
    ...options,
    onChange: onChange && ((changed) => onChange(withShownPaths(changed, shown))),
  });
  return withShownPaths(run, shown);
}
