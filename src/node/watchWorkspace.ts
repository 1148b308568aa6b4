import path from 'node:path';
import { watch } from 'chokidar';
import { isInSkippedFolder } from '../core/workspace/folderIndex';
import type { OpenWorkspace } from './openWorkspace';

/** Writers truncate first, so a file is read only once writes have paused. */
const QUIET_MS = 200;

/** Tells the workspace of changes on disk, and calls `onChange` after each burst. Resolves once it is watching. */
export function watchWorkspace(
  { root, workspace }: OpenWorkspace,
  onChange: () => void,
  onError: (error: unknown) => void,
): Promise<void> {
  const inside = (file: string): string => path.relative(root, file).split(path.sep).join('/');
  const changed = new Set<string>();
  const timer = setTimeout(() => {
    if (!changed.size) return;
    workspace.changed([...changed]);
    changed.clear();
    onChange();
  }, QUIET_MS);
  const watcher = watch(root, {
    ignoreInitial: true,
    followSymlinks: false,
    ignorePermissionErrors: true,
    ignored: (file) => isInSkippedFolder(inside(file)),
  });
  watcher.on('error', onError).on('all', (_event, file) => {
    changed.add(inside(file));
    timer.refresh();
  });
  return new Promise((resolve) => watcher.once('ready', resolve));
}
