import * as vscode from 'vscode';
import { describeOutcome } from '../../core/review/deepCheck';
import { plainMessage } from '../frame/plainText';
import { requireTrust, type Services } from '../frame/services';
import { chooseRun } from '../frame/targets';
import { chooseModel } from './chooseModel';
import { obtainModel } from './obtainModel';
import { runDeepCheck } from './runDeepCheck';
import { checkWhenQuiet } from './whenQuiet';

export function registerReview(services: Services): void {
  services.command('chooseModel', () => chooseModel(services));
  services.command('deepCheck', async (target) => {
    requireTrust('Deep Check');
    const { root, run } = await chooseRun(services.roots, target);
    const outcome = await runDeepCheck(services, root, run.id, await obtainModel(services, root, 'Deep Check'));
    void vscode.window.showInformationMessage(plainMessage(`${run.id}: ${describeOutcome(outcome)}`));
    return outcome;
  });
  services.context.subscriptions.push(checkWhenQuiet(services));
}
