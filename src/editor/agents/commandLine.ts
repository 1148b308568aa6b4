// The extension's folder changes with every update, so agents are given a copy of the command line that stays put.
import fs from 'node:fs';
import path from 'node:path';
import type { ExtensionContext } from 'vscode';
import type { Launcher } from '../../core/tools/agentSettings';
import { findOnPath } from '../../node/process';

const COPIED_FROM = 'commandLineCopiedFrom';

const copyFolder = (context: ExtensionContext): string => path.join(context.globalStorageUri.fsPath, 'crosscheck');

/** Starts a script with the editor's own Node. */
export const editorLauncher = (script: string): Launcher => ({
  command: [process.execPath, script],
  env: { ELECTRON_RUN_AS_NODE: '1' },
});

/** `isPortable` when it would work on a colleague's machine too. Otherwise it needs `copyCommandLine`. */
export function launcherFor(context: ExtensionContext): Launcher & { isPortable: boolean } {
  if (findOnPath('crosscheck')) return { command: ['crosscheck'], isPortable: true };
  const script = path.join(copyFolder(context), 'cli.js');
  return { ...(findOnPath('node') ? { command: ['node', script] } : editorLauncher(script)), isPortable: false };
}

export async function copyCommandLine(context: ExtensionContext): Promise<void> {
  const folder = copyFolder(context);
  await fs.promises.cp(context.asAbsolutePath('dist'), folder, { recursive: true });
  // A package.json further up could otherwise make Node read the copy as an ES module.
  await fs.promises.writeFile(path.join(folder, 'package.json'), '{ "type": "commonjs" }\n');
  await context.globalState.update(COPIED_FROM, context.extensionPath);
}

/** Renews a copy that another version of the extension made. */
export async function renewCommandLine(context: ExtensionContext): Promise<void> {
  const source = context.globalState.get(COPIED_FROM);
  if (source && source !== context.extensionPath) await copyCommandLine(context);
}
