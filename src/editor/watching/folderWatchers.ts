import fs from 'node:fs';
import path from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { childOf, folderOf, isWithin } from '../../core/paths';

/** Linux needs one watch a folder, out of a limited stock. Elsewhere one recursive watch is native and cheap. */
const IS_RECURSIVE = process.platform === 'win32' || process.platform === 'darwin';
const WATCHES_PER_TURN = 50;

/**
 * Watches the folders that the engine uses. The editor's own watcher is not enough: `files.watcherExclude` silences it,
 * and it does not say when it has started, so a write just after the first scan could be missed.
 */
export class FolderWatchers {
  private readonly watchers = new Map<string, fs.FSWatcher>();
  private isDisposed = false;

  constructor(
    private readonly root: string,
    private readonly onChange: (path: string) => void,
  ) {}

  covers(file: string): boolean {
    return this.watchers.has(IS_RECURSIVE ? '' : folderOf(file));
  }

  /** Watches these folders and no others. Returns the topmost new ones, which may have changed unseen until now. */
  async watchOnly(folders: Set<string>): Promise<string[]> {
    const wanted = IS_RECURSIVE ? new Set(['']) : folders;
    for (const folder of this.watchers.keys()) if (!wanted.has(folder)) this.stop(folder);
    const added = new Set<string>();
    for (const folder of wanted) {
      if (this.isDisposed || this.watchers.has(folder) || !this.start(folder)) continue;
      if (added.add(folder).size % WATCHES_PER_TURN === 0) await nextTurn();
    }
    return [...added].filter((folder) => folder === '' || !added.has(folderOf(folder)));
  }

  dispose(): void {
    this.isDisposed = true;
    for (const folder of this.watchers.keys()) this.stop(folder);
  }

  /** False when the folder is missing or the system has no watch left; the editor's watcher then stands in. */
  private start(folder: string): boolean {
    try {
      const watcher = fs.watch(path.join(this.root, folder), { recursive: IS_RECURSIVE }, (event, name) =>
        this.report(event, name ? childOf(folder, name.split(path.sep).join('/')) : folder),
      );
      this.watchers.set(
        folder,
        watcher.on('error', () => this.report('rename', folder)),
      );
      return true;
    } catch {
      return false;
    }
  }

  private report(event: fs.WatchEventType, changed: string): void {
    // A watch stays with a folder that is moved or deleted, and would miss a new folder of the same name.
    if (event === 'rename' && this.watchers.has(changed))
      for (const folder of this.watchers.keys()) if (isWithin(folder, changed)) this.stop(folder);
    this.onChange(changed);
  }

  private stop(folder: string): void {
    this.watchers.get(folder)?.close();
    this.watchers.delete(folder);
  }
}
