import * as vscode from 'vscode';
import { messageOf } from '../../core/errors';
import { LAYOUTS } from '../../core/runs/layouts';
import type { AnalysisChange, RunResult } from '../../core/workspace/results';
import { Root } from './root';

export interface RootChange extends AnalysisChange {
  root: Root;
}

/** The folders of the workspace, and news of their results. */
export class Roots implements vscode.Disposable {
  private readonly changes = new vscode.EventEmitter<RootChange>();
  /** Fires once a root's `runs` and `problems` hold the change. */
  readonly onDidChange = this.changes.event;
  all: Root[] = [];
  /** Settles when each root has had its first check. */
  readonly firstCheck: Promise<void>;
  private readonly subscriptions = vscode.Disposable.from(
    vscode.workspace.onDidChangeWorkspaceFolders(() => this.open()),
    vscode.workspace.onDidGrantWorkspaceTrust(() => this.check((root) => root.restart())),
  );

  constructor(
    private readonly workerFile: string,
    private readonly log: vscode.LogOutputChannel,
  ) {
    this.firstCheck = this.open();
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
    this.subscriptions.dispose();
    this.changes.dispose();
    for (const root of this.all) root.dispose();
  }

  /** Keeps the roots that are still open. All are checked, since a new root may take over runs of an old one. */
  private open(): Promise<void> {
    const before = this.all;
    const folders = (vscode.workspace.workspaceFolders ?? []).filter(({ uri }) => uri.scheme === 'file');
    this.all = folders.map((folder) => this.withId(folder.uri.toString()) ?? this.create(folder));
    for (const root of before) if (!this.all.includes(root)) root.dispose();
    return this.check((root) => root.recheck());
  }

  private async check(perform: (root: Root) => Promise<void>): Promise<void> {
    const report = (root: Root, error: unknown): void => this.log.error(`${root.folder.name}: ${messageOf(error)}`);
    await Promise.all(this.all.map((root) => perform(root).catch((error) => report(root, error))));
  }

  private create(folder: vscode.WorkspaceFolder): Root {
    const root: Root = new Root(folder, {
      workerFile: this.workerFile,
      log: this.log,
      shows: (run) => !this.isFoundByInnerRoot(root, run),
      onChange: (change) => this.changes.fire({ root, ...change }),
    });
    return root;
  }

  /** A root that lies inside another finds the same runs, and they are shown once. */
  private isFoundByInnerRoot(root: Root, { artifacts: [first], layout }: RunResult): boolean {
    const inner = first && this.all.length > 1 ? this.locate(root.uriOf(first.file)) : undefined;
    if (!inner || inner.root === root) return false;
    return LAYOUTS.some(({ name, pattern }) => name === layout && pattern.test(inner.file));
  }
}
