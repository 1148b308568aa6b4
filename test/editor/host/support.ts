import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import * as vscode from 'vscode';

export const execute = vscode.commands.executeCommand;

export const uriOf = (file) => vscode.Uri.joinPath(vscode.workspace.workspaceFolders[0].uri, file);
export const pathOf = (file) => uriOf(file).fsPath;
export const read = (file) => fs.readFileSync(pathOf(file), 'utf8');

/** Writes as an agent would, behind the editor's back. Text and bytes go as they are; any other value goes as JSON. */
export function write(files) {
  for (const [file, content] of Object.entries(files)) {
    const isRaw = typeof content === 'string' || content instanceof Uint8Array;
    fs.mkdirSync(path.dirname(pathOf(file)), { recursive: true });
    fs.writeFileSync(pathOf(file), isRaw ? content : `${JSON.stringify(content, null, 2)}\n`);
  }
}

/** Repeats `check` until it stops throwing, and returns its result. */
export async function eventually(check) {
  const deadline = Date.now() + 45_000;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(25);
    }
  }
}

/** Crosscheck's diagnostics in one file, or in all. */
export function diagnostics(file?) {
  const all = file
    ? vscode.languages.getDiagnostics(uriOf(file))
    : vscode.languages.getDiagnostics().flatMap(([, ofFile]) => ofFile);
  return all.filter(({ source }) => source === 'crosscheck');
}

/** Waits until the file's diagnostics have exactly these codes, and returns them. */
export function untilCodes(file, codes) {
  return eventually(() => {
    const found = diagnostics(file);
    assert.deepEqual(found.map(({ code }) => code).sort(), [...codes].sort());
    return found;
  });
}

export async function show(file) {
  return vscode.window.showTextDocument(uriOf(file));
}

/** Crosscheck's quick fixes at a range. */
export async function quickFixes(file, range) {
  await vscode.workspace.openTextDocument(uriOf(file));
  const actions = await execute('vscode.executeCodeActionProvider', uriOf(file), range, 'quickfix');
  return actions.filter(({ command }) => command?.command.startsWith('crosscheck.'));
}

/** Does what a click on a quick fix or a lens does. */
export function perform({ command }) {
  return execute(command.command, ...(command.arguments ?? []));
}

export async function emptyWorkspace() {
  for (const document of vscode.workspace.textDocuments.filter(({ isDirty }) => isDirty)) {
    await vscode.window.showTextDocument(document);
    await execute('workbench.action.revertAndCloseActiveEditor');
  }
  await execute('workbench.action.closeAllEditors');
  for (const name of fs.readdirSync(pathOf(''))) fs.rmSync(pathOf(name), { recursive: true });
  await vscode.extensions.getExtension('crosscheck.agent-crosscheck').activate();
  await execute('crosscheck.checkWorkspace');
  await eventually(() => assert.deepEqual(diagnostics(), []));
}
