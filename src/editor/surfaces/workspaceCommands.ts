import * as vscode from 'vscode';
import { CONFIG_FILE } from '../../core/config/types';
import { UserError } from '../../core/errors';
import { isWithin } from '../../core/paths';
import { describeTally, tallyOf } from '../../core/reports/wording';
import { count } from '../../core/text/words';
import { rewriteFile } from '../frame/edits';
import type { Roots } from '../frame/roots';
import type { Services } from '../frame/services';
import { chooseRoot, orCancel, pick, toTarget, type Target } from '../frame/targets';
import { plainMessage } from '../frame/plainText';
import { TREE_ID } from './tree';

const EXAMPLES = [
  { name: 'login-spec', label: 'Spec pipeline', detail: 'A spec, a plan and tasks that have drifted apart' },
  { name: 'parallel-reviews', label: 'Parallel reviews', detail: 'Several reviewers of one pull request' },
  { name: 'role-pipeline', label: 'Role pipeline', detail: 'JSON outputs, and the contracts that they break' },
];

export function registerWorkspaceCommands({ context, roots, log, command }: Services): void {
  command('checkWorkspace', () => checkWorkspace(roots));
  command('watchFolder', (target) => watchFolder(roots, target));
  command('openExample', () => openExample(context));
  command('showLog', () => log.show());
}

async function checkWorkspace(roots: Roots): Promise<void> {
  await vscode.window.withProgress({ location: { viewId: TREE_ID } }, () =>
    Promise.all(roots.all.map((root) => root.recheck())),
  );
  const runs = roots.all.flatMap((root) => [...root.runs.values()]);
  // With no run, the sidebar says how to name one.
  if (!runs.length) await vscode.commands.executeCommand('crosscheck.showConflicts');
  else vscode.window.setStatusBarMessage(`Checked ${count(runs.length, 'run')}: ${describeTally(tallyOf(runs))}`, 4000);
}

async function watchFolder(roots: Roots, given: Target): Promise<void> {
  const target = given.file === undefined ? await askForFolder(roots) : given;
  const root = await chooseRoot(roots, target);
  const folder = target.file ?? '';
  if ((await vscode.workspace.fs.stat(root.uriOf(folder))).type & vscode.FileType.File)
    throw new UserError(`${folder} is a file. Choose the folder that holds it.`);

  await root.refresh();
  const { before, after } = await root.engine.call('configWithWatchedFolder', folder);
  if (after !== before) await rewriteFile(root, CONFIG_FILE, before, after);
  await vscode.commands.executeCommand('crosscheck.showConflicts');
  if (![...root.runs.values()].some((run) => isWithin(run.folder, folder) || isWithin(folder, run.folder))) {
    const message = `Watching ${folder || root.folder.name}. It has no Markdown, JSON, YAML or text files to check yet.`;
    void vscode.window.showInformationMessage(plainMessage(message));
  }
}

async function askForFolder(roots: Roots): Promise<Target> {
  const { folder } = await chooseRoot(roots, {});
  const chosen = await vscode.window.showOpenDialog({
    title: 'Folder that agents write to',
    openLabel: 'Watch',
    defaultUri: folder.uri,
    canSelectFolders: true,
    canSelectFiles: false,
  });
  return toTarget(roots, orCancel(chosen)[0]);
}

/** Opens a new copy each time, so that trying a fix spoils neither the original nor an earlier try. */
async function openExample({ extensionUri, globalStorageUri }: vscode.ExtensionContext): Promise<void> {
  const { name } = await pick('Which example?', EXAMPLES);
  const copy = vscode.Uri.file(vscode.Uri.joinPath(globalStorageUri, 'examples', String(Date.now()), name).fsPath);
  await vscode.workspace.fs.copy(vscode.Uri.joinPath(extensionUri, 'examples', name), copy);
  const forceNewWindow = vscode.workspace.workspaceFolders !== undefined;
  await vscode.commands.executeCommand('vscode.openFolder', copy, { forceNewWindow });
}
