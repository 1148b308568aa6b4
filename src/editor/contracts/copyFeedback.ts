import * as vscode from 'vscode';
import { count } from '../../core/text/words';
import { plainMessage } from '../frame/plainText';
import type { Root } from '../frame/root';
import type { Services } from '../frame/services';
import { chooseArtifact, namedOrActiveFile, orCancel, type Target } from '../frame/targets';

const ADD_NOTE = 'Add a Note…';

export async function copyFeedback(services: Services, target: Target & { note?: string }): Promise<void> {
  const { roots } = services;
  const near = namedOrActiveFile(roots, target);
  await near?.root.refresh();
  // A file with a contract need not be in a run.
  const isLone = target.run === undefined && near?.root.problems.some(({ file }) => file === near.file);
  const { root, file } = near && isLone ? near : await chooseArtifact(roots, target);
  await copy(services, root, file, target.note);
}

async function copy(services: Services, root: Root, file: string, note?: string): Promise<void> {
  await root.refresh();
  const { agent, improvements, prompt } = await root.engine.call('feedback', file, { note });
  if (improvements.length) await vscode.env.clipboard.writeText(prompt);
  const message = improvements.length
    ? `Copied ${count(improvements.length, 'point')} of feedback for ${agent}.`
    : `Nothing needs to change in ${file}, so nothing was copied.`;

  const offerNote = async (): Promise<void> => {
    orCancel(await vscode.window.showInformationMessage(plainMessage(message), ADD_NOTE));
    const question = plainMessage(`What should ${agent} do differently?`);
    await copy(
      services,
      root,
      file,
      orCancel(await vscode.window.showInputBox({ placeHolder: question, value: note })),
    );
  };
  // The command is done; the notification may stay for as long as it likes.
  offerNote().catch(services.showError);
}
