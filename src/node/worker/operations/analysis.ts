import { withWatchedFolder } from '../../../core/config/editConfig';
import { CONFIG_FILE } from '../../../core/config/types';
import { UserError } from '../../../core/errors';
import type { Workspace } from '../../../core/workspace/workspace';
import { sliceChange, type SlicedChange } from '../slices';

/** The system's stock of watches is shared with every other program. The editor's own watcher covers the rest. */
const MOST_WATCHED_FOLDERS = 2000;

export const analysisOperations = {
  changed: (workspace: Workspace, paths: string[]): void => workspace.changed(paths),
  setBuffer: (workspace: Workspace, file: string, text: string | undefined): void => workspace.setBuffer(file, text),
  takeChanges: (workspace: Workspace): SlicedChange => sliceChange(workspace.takeChanges()),
  foldersToWatch: (workspace: Workspace): string[] => workspace.foldersInUse().slice(0, MOST_WATCHED_FOLDERS),

  configWithWatchedFolder(workspace: Workspace, folder: string): { before?: string; after: string } {
    const before = workspace.project.text(CONFIG_FILE);
    if (typeof before === 'object') throw new UserError(`${CONFIG_FILE} cannot be changed. ${before.message}.`);
    return { before, after: withWatchedFolder(before, folder) };
  },
};
