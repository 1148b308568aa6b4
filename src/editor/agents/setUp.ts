import fs from 'node:fs';
import * as vscode from 'vscode';
import { diffOf } from '../../core/resolution/edits/diff';
import { withHook, withMcpServer } from '../../core/tools/agentSettings';
import { rewriteFile } from '../frame/edits';
import type { Root } from '../frame/root';
import type { Services } from '../frame/services';
import { orCancel } from '../frame/targets';
import { copyCommandLine, launcherFor } from './commandLine';

const SHARED_SETTINGS = '.claude/settings.json';
/** For a command with a path of this machine. */
const OWN_SETTINGS = '.claude/settings.local.json';
const MCP_SETTINGS = '.mcp.json';

async function textOf(root: Root, file: string): Promise<string | undefined> {
  const uri = root.uriOf(file);
  return fs.existsSync(uri.fsPath) ? (await vscode.workspace.openTextDocument(uri)).getText() : undefined;
}

/** Shows the settings for the hook and the MCP server, and merges them in on confirmation. */
export async function setUpForAgents({ context, previews }: Services, root: Root): Promise<void> {
  const launcher = launcherFor(context);
  const shared = await textOf(root, SHARED_SETTINGS);
  const isHookShared = launcher.isPortable || withHook(SHARED_SETTINGS, shared ?? '', launcher) === shared;
  const targets = [
    { file: isHookShared ? SHARED_SETTINGS : OWN_SETTINGS, merge: withHook },
    { file: MCP_SETTINGS, merge: withMcpServer },
  ];
  const changes = [];
  for (const { file, merge } of targets) {
    const before = await textOf(root, file);
    const after = merge(file, before ?? '', launcher);
    if (after !== before) changes.push({ file, before, after });
  }

  if (changes.length) {
    const diffs = changes.map(({ file, before = '', after }) => diffOf({ file, before, after, edits: [] }));
    await previews.show('Set Up for Agents.diff', diffs.join('\n'));
    const files = changes.map(({ file }) => file).join(' and ');
    const note = launcher.isPortable ? '' : ' They hold paths of this machine, since "crosscheck" is not on the PATH.';
    orCancel(await vscode.window.showInformationMessage(`Add these settings to ${files}?${note}`, 'Add Settings'));
  }
  if (!launcher.isPortable) await copyCommandLine(context);
  for (const { file, before, after } of changes) await rewriteFile(root, file, before, after);
  void vscode.window.showInformationMessage(
    changes.length
      ? 'The hook and the MCP server are set up. Claude Code uses them from its next start.'
      : 'The hook and the MCP server are already set up.',
  );
}
