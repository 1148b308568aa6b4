import * as vscode from 'vscode';
import { UserError } from '../../core/errors';
import { deepCheck, type DeepCheckOutcome, type DeepCheckSteps } from '../../core/review/deepCheck';
import type { Model } from '../../core/review/model';
import { storeFileOf } from '../../core/review/store';
import type { Root } from '../frame/root';
import type { Services } from '../frame/services';
import { withModelProgress } from './obtainModel';

const running = new Set<string>();

export const keyOfRun = (root: Root, runId: string): string => `${root.id}\n${runId}`;

export const isBeingChecked = (root: Root, runId: string): boolean => running.has(keyOfRun(root, runId));

function workerSteps(root: Root, runId: string): DeepCheckSteps {
  return {
    plan: (model) => root.engine.call('planDeepCheck', runId, model),
    async take(reply) {
      const taken = await root.engine.call('takeReply', runId, reply);
      await root.refresh([storeFileOf(runId)]);
      return taken;
    },
    async finish(model, plan) {
      await root.engine.call('finishDeepCheck', runId, model, plan);
      await root.refresh([storeFileOf(runId)]);
    },
  };
}

/** Only the waiting for the model happens in the extension host. */
export async function runDeepCheck(
  { log }: Services,
  root: Root,
  runId: string,
  model: Model,
  location = vscode.ProgressLocation.Notification,
): Promise<DeepCheckOutcome> {
  if (isBeingChecked(root, runId)) throw new UserError(`A deep check of ${runId} is already running.`);
  running.add(keyOfRun(root, runId));
  try {
    const check = (signal: AbortSignal, report: (message: string) => void): Promise<DeepCheckOutcome> => {
      const onRequest = (request: number, requests: number): void =>
        report(`asking ${model.name}${requests > 1 ? `, part ${request} of ${requests}` : ''}`);
      return deepCheck(workerSteps(root, runId), model, { signal, onRequest });
    };
    const outcome = await withModelProgress(`Deep check of ${runId}`, check, location);
    for (const rejection of outcome.rejections.slice(0, 50)) log.info(`${runId}: dropped a finding: ${rejection}`);
    return outcome;
  } finally {
    running.delete(keyOfRun(root, runId));
  }
}
