import path from 'node:path';
import * as vscode from 'vscode';
import type { Problem } from '../../core/problem';
import type { AnalysisChange, RunResult } from '../../core/workspace/results';
import { isInside } from '../../node/diskFiles';
import { Engine } from '../../node/worker/engine';

export interface RootOptions {
  workerFile: string;
  log: vscode.LogOutputChannel;
  onChange(change: AnalysisChange): void;
}

/** One folder of the workspace, with its engine and its latest results. */
export class Root implements vscode.Disposable {
  /** Names the root in a command's target. */
  readonly id: string;
  readonly runs = new Map<string, RunResult>();
  /** Problems of files in no run. */
  problems: Problem[] = [];
  private startedEngine?: Engine;

  constructor(
    readonly folder: vscode.WorkspaceFolder,
    private readonly options: RootOptions,
  ) {
    this.id = folder.uri.toString();
  }

  /** Do not keep it: it is replaced when trust is granted. */
  get engine(): Engine {
    return (this.startedEngine ??= new Engine({
      root: this.folder.uri.fsPath,
      workerFile: this.options.workerFile,
      trusted: vscode.workspace.isTrusted,
      log: (message) => this.options.log.warn(message),
    }));
  }

  uriOf(file: string): vscode.Uri {
    return vscode.Uri.joinPath(this.folder.uri, file);
  }

  /** The workspace path of something inside this root. */
  pathOf(uri: vscode.Uri): string | undefined {
    const { scheme, fsPath } = this.folder.uri;
    if (uri.scheme !== scheme || !isInside(fsPath, uri.fsPath)) return undefined;
    return path.relative(fsPath, uri.fsPath).split(path.sep).join('/');
  }

  /** Brings the engine and the results up to date with every edit so far, and with `written`, paths just changed on disk. */
  async refresh(written: string[] = []): Promise<void> {
    await this.engine.changed(written);
    const change = await this.engine.takeChanges();
    for (const id of change.removed) this.runs.delete(id);
    for (const run of change.changed) this.runs.set(run.id, run);
    this.problems = change.problems;
    this.options.onChange(change);
  }

  dispose(): void {
    void this.startedEngine?.dispose();
  }
}
