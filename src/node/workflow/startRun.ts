import path from 'node:path';
import { UserError } from '../../core/errors';
import type { Surroundings } from '../../core/workflow/run/runner';
import { execute } from '../../core/workflow/run/schedule';
import type { WorkflowRun } from '../../core/workflow/state';
import type { Workflow } from '../../core/workflow/workflow';
import { Workspace } from '../../core/workspace/workspace';
import { nodeHost } from '../host';
import { agentsOf, needsModel, type ConfiguredModel } from './agents';
import { diskStore } from './diskStore';
import { whileLocked } from './lock';
import { createRunFolder, readRun, runPlaceOf, runsOf } from './runFolders';

export interface StartOptions extends Pick<Surroundings, 'signal' | 'onChange'> {
  /** The id of the run to go on with, or true for the workflow's latest. */
  resume?: string | boolean;
  model?: ConfiguredModel;
}

function idToResume(root: string, { file }: Workflow, resume: string | true): string {
  const [run] = resume === true ? runsOf(root, file) : [readRun(root, path.basename(resume))];
  if (!run)
    throw new UserError(resume === true ? `${file} has no run to resume.` : `There is no run ${resume} to resume.`);
  if (run.workflow !== file) throw new UserError(`${run.id} is a run of ${run.workflow}, not of ${file}.`);
  return run.id;
}

/** Runs a checked workflow of the workspace at `root` to its end. */
export async function startRun(root: string, workflow: Workflow, options: StartOptions = {}): Promise<WorkflowRun> {
  const { resume, model, signal, onChange } = options;
  if (!model && needsModel(workflow)) throw new UserError('The workflow needs a model, and none is configured.');
  const place = resume ? runPlaceOf(idToResume(root, workflow, resume)) : createRunFolder(root, workflow.name);
  const outside: Surroundings = {
    // Whoever runs a workflow's commands trusts its workspace.
    workspace: new Workspace(nodeHost(root, { trusted: true }), {
      scopes: [{ path: place.folder, otherwiseOneRun: false }],
    }),
    store: diskStore(root),
    agentFor: agentsOf(root, workflow, model),
    model: model?.(),
    signal,
    onChange,
  };
  return whileLocked(path.join(root, place.folder), () =>
    execute(workflow, place, outside, resume ? readRun(root, place.id) : undefined),
  );
}
