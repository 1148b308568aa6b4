import type { Files } from '../host';
import { compareText } from '../paths';
import { FolderIndex } from './folderIndex';

/** Every file of the workspace as it is now, in order, without dependencies and caches. */
export function allFiles(files: Files): string[] {
  const found = new Set<string>();
  new FolderIndex(files).collect('', () => false, found);
  return [...found].sort(compareText);
}
