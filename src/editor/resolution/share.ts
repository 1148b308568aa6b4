import * as vscode from 'vscode';
import { UserError } from '../../core/errors';
import { messageForAgent } from '../../core/resolution/describe';
import type { Services } from '../frame/services';
import { chooseConflict, chooseRun, chooseSide, type Target } from '../frame/targets';

export async function copyMessageForAgent({ roots }: Services, target: Target): Promise<void> {
  const { conflict } = await chooseConflict(roots, target, ({ status }) => status !== 'dismissed');
  if (conflict.status === 'dismissed')
    throw new UserError('This conflict was dismissed, so no agent has anything to change.');
  const side =
    conflict.status === 'resolved'
      ? undefined
      : (conflict.suggestion.side ?? (await chooseSide(conflict, {}, 'Which side should the agents follow?')));
  await vscode.env.clipboard.writeText(messageForAgent(conflict, side));
  vscode.window.setStatusBarMessage('Crosscheck: copied the message for the agent', 6000);
}

/** Opens the summary unsaved, so that the person chooses whether and where to keep it. */
export async function exportSummary({ roots }: Services, target: Target): Promise<void> {
  const { root, run } = await chooseRun(roots, target);
  const content = await root.engine.call('summaryOf', run.id);
  await vscode.window.showTextDocument(await vscode.workspace.openTextDocument({ language: 'markdown', content }));
}
