import * as vscode from 'vscode';
import { UserError } from '../../core/errors';
import type { Model } from '../../core/review/model';
import { fingerprint } from '../../core/text/hash';
import { printable } from '../../core/text/terminal';
import { tallyOf } from '../../core/workflow/describe';
import type { WorkflowRun } from '../../core/workflow/state';
import type { Workflow } from '../../core/workflow/workflow';
import { reveal } from '../frame/places';
import { plainLabel, plainMessage } from '../frame/plainText';
import type { Services } from '../frame/services';
import { orCancel } from '../frame/targets';
import { obtainModel } from '../review/obtainModel';
import type { ActiveRuns } from './activeRuns';
import type { Source } from './choose';
import { decide, type GraphPanels } from './graphPanels';

/** Checks the workflow, shows its commands when they are new, and runs it to its end. */
export async function launch(
  services: Services,
  { active, panels }: { active: ActiveRuns; panels: GraphPanels },
  source: Source,
  resume?: string,
): Promise<WorkflowRun> {
  const { root, file } = source;
  const address = root.uriOf(file).toString();
  await vscode.workspace.textDocuments.find(({ uri, isDirty }) => isDirty && uri.toString() === address)?.save();
  await root.refresh([file]);
  const prepared = await root.engine.call('prepareWorkflow', file);
  if ('problem' in prepared) {
    if (prepared.problem.code !== 'UNREADABLE_FILE') await reveal(root, prepared.problem);
    throw new UserError(`${file} was not started. ${prepared.problem.message}`);
  }
  const { workflow, commands, needsModel } = prepared;
  await confirmCommands(services, address, workflow, commands);
  const model = (name?: string): Promise<Model> =>
    obtainModel(services, root, 'Run Workflow', { name, retry: { maxRetries: 0 } });

  panels.show(source);
  const announcePauses = pauseAnnouncer(services, source);
  const title = plainLabel(workflow.name);
  const run = await vscode.window.withProgress({ location: vscode.ProgressLocation.Window, title }, (progress) =>
    active.start(source, {
      workflow,
      resume,
      model: needsModel ? model : undefined,
      onChange(changed) {
        progress.report({ message: tallyOf(changed) });
        announcePauses(changed);
      },
    }),
  );
  await root.refresh([run.folder, ...run.nodes.flatMap(({ outputs }) => outputs)]);
  if (run.status === 'failed' && !panels.isVisible(source)) {
    const news = plainMessage(`The workflow ${run.name} failed: ${tallyOf(run)}.`);
    void vscode.window.showWarningMessage(news, 'Show Graph').then((chosen) => chosen && panels.show(source));
  }
  return run;
}

async function confirmCommands(
  { context }: Services,
  address: string,
  workflow: Workflow,
  commands: string[],
): Promise<void> {
  const key = `workflow:${address}`;
  const current = fingerprint(JSON.stringify(workflow));
  if (context.workspaceState.get(key) === current) return;
  const question = plainMessage(`The workflow ${workflow.name} is new or has changed. Run these commands?`);
  const detail = commands.map(printable).join('\n');
  orCancel(await vscode.window.showWarningMessage(question, { modal: true, detail }, 'Run'));
  await context.workspaceState.update(key, current);
}

/** Tells the person once of each node that waits for them. */
function pauseAnnouncer({ showError }: Services, { root }: Source): (run: WorkflowRun) => void {
  const announced = new Set<string>();
  return (run) => {
    const waiting = run.nodes.filter(({ id, waitingFor }) => waitingFor && !announced.has(id));
    for (const { id } of waiting) announced.add(id);
    const first = waiting[0]?.waitingFor?.[0];
    if (!first) return;
    void vscode.window
      .showInformationMessage(plainMessage(`${run.name} waits for a decision. ${first.text}`), 'Decide…')
      .then((chosen) => chosen && decide(root, run, first.conflict))
      .then(undefined, showError);
  };
}
