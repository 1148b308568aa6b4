import * as vscode from 'vscode';
import { version } from '../../../package.json';
import type { Services } from '../frame/services';
import { editorLauncher } from './commandLine';

/** Since VS Code 1.101, which is newer than the types that the extension is built against. */
interface McpApi {
  McpStdioServerDefinition?: new (
    label: string,
    command: string,
    args: string[],
    env: unknown,
    version: string,
  ) => object;
  lm?: {
    registerMcpServerDefinitionProvider?(
      id: string,
      provider: { onDidChangeMcpServerDefinitions: vscode.Event<void>; provideMcpServerDefinitions(): object[] },
    ): vscode.Disposable;
  };
}

/** Offers one server for each folder of a trusted workspace. The editor starts it when an agent needs it. */
export function registerMcpProvider({ context }: Services): void {
  const { lm, McpStdioServerDefinition: Definition } = vscode as McpApi;
  // 1.100 has a draft of the API under the same names, which throws.
  if (vscode.version.startsWith('1.100.') || !Definition || !lm?.registerMcpServerDefinitionProvider) return;
  const { command, env } = editorLauncher(context.asAbsolutePath('dist/cli.js'));
  const [program = '', ...script] = command;

  const provideMcpServerDefinitions = (): object[] => {
    const folders = vscode.workspace.isTrusted ? (vscode.workspace.workspaceFolders ?? []) : [];
    return folders.map(({ name, uri }) => {
      const label = folders.length > 1 ? `Crosscheck (${name})` : 'Crosscheck';
      return new Definition(label, program, [...script, 'mcp', uri.fsPath, '--trust'], env, version);
    });
  };
  const changes = new vscode.EventEmitter<void>();
  context.subscriptions.push(
    changes,
    vscode.workspace.onDidChangeWorkspaceFolders(() => changes.fire()),
    vscode.workspace.onDidGrantWorkspaceTrust(() => changes.fire()),
    lm.registerMcpServerDefinitionProvider('crosscheck', {
      onDidChangeMcpServerDefinitions: changes.event,
      provideMcpServerDefinitions,
    }),
  );
}
