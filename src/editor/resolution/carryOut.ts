import * as vscode from 'vscode';
import type { Conflict } from '../../core/conflicts/types';
import { messageOf, UserError } from '../../core/errors';
import { overrulesSecurity } from '../../core/resolution/decide';
import { appearanceOf, leftToDo } from '../../core/resolution/describe';
import { LEDGER_FILE } from '../../core/resolution/ledger';
import type { Plan } from '../../core/resolution/plan';
import type { Choice } from '../../core/resolution/types';
import type { SeenChoice } from '../../node/worker/operations/resolution';
import { applyEdits, rewriteFile } from '../frame/edits';
import { plainMessage } from '../frame/plainText';
import type { Root } from '../frame/root';
import { orCancel, type ChosenConflict } from '../frame/targets';

export function seenChoice(conflict: Conflict, choice: Choice): SeenChoice {
  return { conflict: conflict.id, seen: appearanceOf(conflict), choice };
}

export async function askForText(title: string, prompt: string, value?: string): Promise<string> {
  const validateInput = (text: string): string | undefined => (text.trim() ? undefined : 'Write a few words.');
  const options = { title, prompt: plainMessage(prompt), value, ignoreFocusOut: true, validateInput };
  return orCancel(await vscode.window.showInputBox(options));
}

/** Edits the files, then records the decisions. When either fails, the files are left as they were. */
export async function applyPlan(root: Root, { rewrites, decisions }: Plan): Promise<void> {
  try {
    const edits = rewrites.flatMap((each) => each.edits);
    if (edits.length) await applyEdits(root, edits);
    await root.engine.call('recordDecisions', decisions);
  } catch (error) {
    if (!(await takeBack(root, rewrites))) throw error;
    throw new UserError(`${messageOf(error)} So the edit was taken back.`);
  } finally {
    await root.refresh([LEDGER_FILE]);
  }
}

/** True when there was an edit to take back. */
async function takeBack(root: Root, rewrites: Plan['rewrites']): Promise<boolean> {
  const edited = rewrites.filter(({ file, after }) => {
    const document = vscode.workspace.textDocuments.find(({ uri }) => root.pathOf(uri) === file);
    // The editor evens out a file's line ends.
    return document?.getText().replaceAll('\r', '') === after.replaceAll('\r', '');
  });
  for (const { file, before, after } of edited) await rewriteFile(root, file, after, before);
  return edited.length > 0;
}

async function confirmOverrule({ suggestion }: Conflict, choice: Choice): Promise<Choice> {
  const options = { modal: true, detail: plainMessage(suggestion.reason) };
  orCancel(await vscode.window.showWarningMessage('Overrule the security side?', options, 'Overrule'));
  const reason =
    choice.reason ?? (await askForText('Overrule Security', 'Why is that safe? The ledger keeps your reason.'));
  return { ...choice, reason, overruleSecurity: true };
}

/** Carries out a person's choice on one conflict. */
export async function carryOut({ root, run, conflict }: ChosenConflict, given: Choice): Promise<void> {
  const choice = overrulesSecurity(conflict, given) ? await confirmOverrule(conflict, given) : given;
  // The files may have changed while a dialog was open.
  await root.refresh();
  const plan = await root.engine.call('planChoices', run.id, [seenChoice(conflict, choice)]);
  await applyPlan(root, plan);

  const status = root.runs.get(run.id)?.conflicts.find(({ id }) => id === conflict.id)?.status;
  const left = leftToDo(conflict, plan.decisions[0]!, status);
  if (left) void vscode.window.showInformationMessage(plainMessage(left));
  else if (!plan.rewrites.length)
    vscode.window.setStatusBarMessage('Crosscheck: decision recorded; no file was edited', 6000);
}
