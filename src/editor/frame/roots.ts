import * as vscode from 'vscode';
import type { AnalysisChange } from '../../core/workspace/results';
import { Root } from './root';

export interface RootChange extends AnalysisChange {
  root: Root;
}

/** The folders of the workspace, and news of their results. */
export class Roots implements vscode.Disposable {
  private readonly changes = new vscode.EventEmitter<RootChange>();
  /** Fires once a root's `runs` and `problems` hold the change. */
  readonly onDidChange = this.changes.event;
  all: Root[];

  constructor(workerFile: string, log: vscode.LogOutputChannel) {
    this.all = (vscode.workspace.workspaceFolders ?? []).map((folder) => {
      const root: Root = new Root(folder, {
        workerFile,
        log,
        onChange: (change) => this.changes.fire({ root, ...change }),
      });
      return root;
    });
  }

  withId(id: string | undefined): Root | undefined {
    return this.all.find((root) => root.id === id);
  }

  /** The innermost root that holds `uri`, and the path inside it. */
  locate(uri: vscode.Uri): { root: Root; file: string } | undefined {
    const root = this.withId(vscode.workspace.getWorkspaceFolder(uri)?.uri.toString());
    const file = root?.pathOf(uri);
    return root && file !== undefined ? { root, file } : undefined;
  }

  dispose(): void {
    for (const root of this.all) root.dispose();
  }
}
