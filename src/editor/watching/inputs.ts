import * as vscode from 'vscode';
import { hasArtifactExtension } from '../../core/artifacts/formats';
import { folderOf } from '../../core/paths';
import { isInSkippedFolder } from '../../core/workspace/folderIndex';
import type { Engine } from '../../node/worker/engine';
import { FolderWatchers } from './folderWatchers';

export interface InputListener {
  pathOf(uri: vscode.Uri): string | undefined;
  /** There is something new to send. `written` is the path, when it changed on disk. */
  onInput(written?: string): void;
}

/** Gathers what changes in one root, on disk and in unsaved buffers, until it is sent to the engine. */
export class Inputs implements vscode.Disposable {
  private readonly written = new Set<string>();
  private readonly edited = new Map<string, vscode.TextDocument>();
  private readonly buffered = new Set<string>();
  private foldersInUse = new Set<string>();
  private readonly folders: FolderWatchers;
  private readonly subscriptions: vscode.Disposable;

  constructor(
    folder: vscode.WorkspaceFolder,
    private readonly listener: InputListener,
  ) {
    this.folders = new FolderWatchers(folder.uri.fsPath, (path) => this.noteWritten(path));
    const everything = vscode.workspace.createFileSystemWatcher(new vscode.RelativePattern(folder, '**'));
    const noteUncovered = (uri: vscode.Uri): void => {
      const path = listener.pathOf(uri);
      if (path !== undefined && !this.folders.covers(path)) this.noteWritten(path);
    };
    this.subscriptions = vscode.Disposable.from(
      this.folders,
      everything,
      everything.onDidCreate(noteUncovered),
      everything.onDidChange(noteUncovered),
      everything.onDidDelete(noteUncovered),
      vscode.workspace.onDidChangeTextDocument(({ document }) => this.noteEdited(document)),
      vscode.workspace.onDidOpenTextDocument((document) => this.noteEdited(document)),
      vscode.workspace.onDidCloseTextDocument((document) => this.noteEdited(document)),
    );
    for (const document of vscode.workspace.textDocuments) this.noteEdited(document);
  }

  /** Tells the engine all that has changed, and watches whatever it now uses. */
  async sendTo(engine: Engine, alsoWritten: string[]): Promise<void> {
    let paths = [...alsoWritten, ...this.written];
    this.written.clear();
    for (const [file, document] of this.edited) {
      this.edited.delete(file);
      if (isUnsaved(document)) {
        this.buffered.add(file);
        await engine.setBuffer(file, document.getText());
      } else if (this.buffered.delete(file)) {
        await engine.setBuffer(file, undefined);
      }
    }
    do {
      await engine.changed(paths);
      paths = await this.watchFoldersOf(engine);
    } while (paths.length);
  }

  /** An analysis may read files in folders that were not in use before it, such as a schema's. */
  async followReads(engine: Engine): Promise<void> {
    const unseen = await this.watchFoldersOf(engine);
    for (const folder of unseen) this.written.add(folder);
    if (unseen.length) this.listener.onInput();
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private async watchFoldersOf(engine: Engine): Promise<string[]> {
    this.foldersInUse = new Set(await engine.call('foldersToWatch'));
    return this.folders.watchOnly(this.foldersInUse);
  }

  private noteWritten(path: string): void {
    if (isInSkippedFolder(path) && !this.foldersInUse.has(folderOf(path))) return;
    this.written.add(path);
    this.listener.onInput(path);
  }

  private noteEdited(document: vscode.TextDocument): void {
    const file = this.listener.pathOf(document.uri);
    if (file === undefined || !hasArtifactExtension(file)) return;
    // A document's first change is announced before it counts as unsaved, so that is decided when sending.
    this.edited.set(file, document);
    this.listener.onInput();
  }
}

function isUnsaved({ isDirty, isClosed }: vscode.TextDocument): boolean {
  return isDirty && !isClosed;
}
