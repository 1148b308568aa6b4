import { nameOf } from '../../../core/paths';
import type { Problem } from '../../../core/problem';
import { readWorkflow } from '../../../core/workflow/checkWorkflow';
import { tallyOf } from '../../../core/workflow/describe';
import { isOver, pendingRun, type WorkflowRun } from '../../../core/workflow/state';
import type { WorkflowView } from '../../../core/workflow/view';
import type { Workflow } from '../../../core/workflow/workflow';
import type { Workspace } from '../../../core/workspace/workspace';
import { actionsOf, commandsOf, needsModel } from '../../workflow/agents';
import { runsOf } from '../../workflow/runFolders';

interface Prepared {
  workflow: Workflow;
  commands: string[];
  needsModel: boolean;
}

type RunSummary = Pick<WorkflowRun, 'id' | 'workflow' | 'status'> & { tally: string };

const shapeOf = (run: WorkflowRun): string => JSON.stringify(run.nodes.map(({ id, needs }) => [id, needs]));

export const workflowOperations = {
  prepareWorkflow(workspace: Workspace, file: string): Prepared | { problem: Problem } {
    const { workflow, problems } = readWorkflow(file, workspace.project);
    if (!workflow) return { problem: problems.find(({ severity }) => severity !== 'warning')! };
    const commands = [...commandsOf(workflow)].map(([id, command]) => `${id}: ${command}`);
    return { workflow, commands, needsModel: needsModel(workflow) };
  },

  /** The latest run, unless it is over and the graph has changed since. */
  workflowView(workspace: Workspace, root: string, file: string): WorkflowView {
    const { workflow, problems } = readWorkflow(file, workspace.project);
    const [latest] = runsOf(root, file);
    const plan = workflow && pendingRun(workflow, { id: '', folder: '' });
    const isOutdated = latest && plan && isOver(latest) && shapeOf(latest) !== shapeOf(plan);
    return {
      name: workflow?.name ?? nameOf(file),
      run: isOutdated ? plan : (latest ?? plan),
      actions: workflow ? [...actionsOf(workflow)] : [],
      problems: problems.map(({ line, message }) => `Line ${line}: ${message}`),
    };
  },

  /** The latest first. */
  endedRuns(_: Workspace, root: string, file?: string): RunSummary[] {
    return [...runsOf(root, file)]
      .filter(isOver)
      .map((run) => ({ id: run.id, workflow: run.workflow, status: run.status, tally: tallyOf(run) }));
  },
};
