import type { Entry, Files } from '../host';
import { childOf, folderOf, isWithin, nameOf } from '../paths';

/** Dependencies, caches and version control: large, and never an agent's. */
const SKIPPED_FOLDERS = new Set([
  ...['node_modules', 'bower_components', '.yarn', '.pnpm-store', '.next', '.nuxt', '.turbo', '.vscode-test'],
  ...['.git', '.hg', '.svn', '.cache', '.gradle', '.terraform', 'Pods'],
  ...['.venv', 'venv', 'site-packages', '__pycache__', '.tox', '.mypy_cache'],
]);

export function isInSkippedFolder(path: string): boolean {
  return path.split('/').some((name) => SKIPPED_FOLDERS.has(name));
}

/** The workspace's folders, each listed once and again only after it changes. */
export class FolderIndex {
  private readonly listings = new Map<string, Entry[]>();

  constructor(private readonly files: Files) {}

  private entriesOf(folder: string): Entry[] {
    let entries = this.listings.get(folder);
    if (!entries) this.listings.set(folder, (entries = this.files.list(folder)));
    return entries;
  }

  /** The folders listed so far, shallowest first. */
  listed(): string[] {
    const folders = [...this.listings.keys()].map((folder) => ({ folder, depth: folder.split('/').length }));
    return folders.sort((a, b) => a.depth - b.depth).map(({ folder }) => folder);
  }

  namesIn(folder: string): string[] {
    return this.entriesOf(folder).flatMap(({ name, kind }) => (kind === 'file' ? name : []));
  }

  /** Adds the files under `folder` to `found`, leaving out whatever `skips`. */
  collect(folder: string, skips: (path: string, kind: Entry['kind']) => boolean, found: Set<string>): void {
    for (const { name, kind } of this.entriesOf(folder)) {
      const path = childOf(folder, name);
      if (SKIPPED_FOLDERS.has(name) || skips(path, kind)) continue;
      if (kind === 'file') found.add(path);
      else this.collect(path, skips, found);
    }
  }

  /** Notes a change at `path`. True when files may have come or gone; false when only one file's content changed. */
  changed(path: string): boolean {
    const listedAs = this.listings.get(folderOf(path))?.find(({ name }) => name === nameOf(path))?.kind;
    if (listedAs === 'file' && this.files.kindOf(path) === 'file') return false;
    if (this.listings.has(path)) {
      for (const folder of this.listings.keys()) if (isWithin(folder, path)) this.listings.delete(folder);
    }
    // The event may be the only one for a whole chain of folders that came or went.
    for (let folder = path; folder;) this.listings.delete((folder = folderOf(folder)));
    return true;
  }
}
