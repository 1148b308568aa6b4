import path from 'node:path';
import { UserError } from '../core/errors';
import type { ToolContext } from '../core/tools/types';
import type { Workspace } from '../core/workspace/workspace';
import { diskFiles, isInside } from './diskFiles';

/** For the workspace at `root`. Agents give paths from the root, or absolute ones. */
export function toolContext(workspace: Workspace, root: string, caller: string): ToolContext {
  const files = diskFiles(root);
  function inside(given: string): string {
    try {
      const real = files.locate(given);
      const written = path.resolve(root, given);
      // A linked file belongs where its link is; the real path serves when the root itself was reached by a link.
      const relative = isInside(root, written) ? path.relative(root, written) : path.relative(files.locate(''), real);
      return relative.split(path.sep).join('/');
    } catch {
      throw new UserError(`${given} is outside the workspace.`);
    }
  }
  return { workspace, inside, caller };
}
