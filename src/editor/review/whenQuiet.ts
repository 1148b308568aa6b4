import * as vscode from 'vscode';
import { messageOf } from '../../core/errors';
import { describeOutcome } from '../../core/review/deepCheck';
import type { Root } from '../frame/root';
import type { Services } from '../frame/services';
import { consentedModel } from './obtainModel';
import { isBeingChecked, keyOfRun, runDeepCheck } from './runDeepCheck';

const quietMs = (): number =>
  1000 * vscode.workspace.getConfiguration('crosscheck.deepCheck').get('whenQuietSeconds', 0);

/**
 * Checks a run once its files have changed on disk and then been left alone. Opening a workspace sends nothing, and
 * no dialog is ever shown.
 */
export function checkWhenQuiet(services: Services): vscode.Disposable {
  const { roots, log } = services;
  const openedAt = Date.now();
  const timers = new Map<string, NodeJS.Timeout>();
  /** When each run had last been written, as of its latest try. A failure is not repeated until the next write. */
  const tried = new Map<string, number>();
  let queue = Promise.resolve();

  function schedule(root: Root, runId: string): void {
    const key = keyOfRun(root, runId);
    clearTimeout(timers.get(key));
    if (!(quietMs() > 0)) return;
    const enqueue = (): void => {
      queue = queue.then(() => check(root, runId)).catch((error) => log.warn(`${runId}: ${messageOf(error)}`));
    };
    timers.set(key, setTimeout(enqueue, Math.min(quietMs(), 2 ** 31 - 1)));
  }

  async function check(root: Root, runId: string): Promise<void> {
    const run = root.runs.get(runId);
    if (!run || run.deepCheck?.outdated === false || !(quietMs() > 0)) return;
    const stats = await Promise.all(run.artifacts.map(({ file }) => vscode.workspace.fs.stat(root.uriOf(file))));
    const writtenAt = Math.max(...stats.map(({ mtime }) => mtime));
    if (writtenAt <= (tried.get(keyOfRun(root, runId)) ?? openedAt)) return;
    const model = await consentedModel(services, root);
    if (!model) return log.info(`${runId} is quiet, but no model is allowed yet. Run "Deep Check" once.`);
    if (isBeingChecked(root, runId)) return schedule(root, runId);
    tried.set(keyOfRun(root, runId), writtenAt);
    const outcome = await runDeepCheck(services, root, runId, model, vscode.ProgressLocation.Window);
    log.info(`${runId}: ${describeOutcome(outcome)}`);
  }

  const listener = roots.onDidChange(({ root, changed }) => changed.forEach(({ id }) => schedule(root, id)));
  return vscode.Disposable.from(listener, { dispose: () => timers.forEach(clearTimeout) });
}
