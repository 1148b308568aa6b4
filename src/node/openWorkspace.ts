import fs from 'node:fs';
import path from 'node:path';
import { groupBy } from '../core/collections';
import { CONFIG_FILE } from '../core/config/types';
import { UserError } from '../core/errors';
import { Workspace, type WorkspaceOptions } from '../core/workspace/workspace';
import { isInside } from './diskFiles';
import { nodeHost } from './host';

/** A workspace as seen from a working directory. */
export interface OpenWorkspace {
  root: string;
  workspace: Workspace;
  /** The workspace path of a path that a person gave. */
  inside(this: void, given: string): string;
  /** A workspace path or run id as a person should see it: from the working directory, with `/`. */
  shown(this: void, file: string): string;
}

export interface OpenOptions extends Pick<WorkspaceOptions, 'agreements'> {
  cwd?: string;
  trusted?: boolean;
}

const ROOT_MARKS = [CONFIG_FILE, '.git', '.crosscheck'];

const slashed = (file: string): string => file.split(path.sep).join('/');

/** The real path of a folder, or the path itself when there is none. */
function realFolder(folder: string): string {
  return fs.existsSync(folder) ? fs.realpathSync.native(folder) : folder;
}

/** The real path of the file's folder, with its own name: a linked file belongs where its link is. */
function absolute(cwd: string, given: string, realFolderOf = realFolder): string {
  const target = path.resolve(cwd, given);
  return path.join(realFolderOf(path.dirname(target)), path.basename(target));
}

/** The same for a path that may be a folder, or a link to one. */
function absoluteTarget(cwd: string, given: string): string {
  const target = path.resolve(cwd, given);
  return isFolder(target) ? realFolder(target) : absolute(cwd, given);
}

function isFolder(target: string): boolean {
  return fs.existsSync(target) && fs.statSync(target).isDirectory();
}

/** The nearest folder above that is marked as a root; else the working directory, if it holds the target; else the target's folder. */
function rootOf(target: string, cwd: string): string {
  let own = target;
  while (!isFolder(own)) own = path.dirname(own);
  for (let folder = own; ; folder = path.dirname(folder)) {
    if (ROOT_MARKS.some((mark) => fs.existsSync(path.join(folder, mark)))) return folder;
    if (path.dirname(folder) === folder) return isInside(cwd, target) ? cwd : own;
  }
}

function open(
  root: string,
  cwd: string,
  { trusted, agreements }: OpenOptions,
  scopes?: WorkspaceOptions['scopes'],
): OpenWorkspace {
  // A thousand named files mostly share a few folders.
  const realFolders = new Map<string, string>();
  const realFolderOf = (folder: string): string =>
    realFolders.get(folder) ?? realFolders.set(folder, realFolder(folder)).get(folder)!;
  return {
    root,
    workspace: new Workspace(nodeHost(root, { trusted }), { agreements, scopes }),
    inside(given) {
      const target = absolute(cwd, given, realFolderOf);
      return slashed(
        target.startsWith(root + path.sep)
          ? target.slice(root.length + 1)
          : path.relative(root, absoluteTarget(cwd, given)),
      );
    },
    shown(file) {
      if (root === cwd) return file;
      // In a run's id, what follows `#` is no part of the path.
      const [, folder = file, label = ''] = fs.existsSync(path.join(root, file))
        ? []
        : (/^(.*)(#[^/]*)$/.exec(file) ?? []);
      return (slashed(path.relative(cwd, path.join(root, folder))) || '.') + label;
    },
  };
}

const workingDirectory = ({ cwd = process.cwd() }: OpenOptions): string => fs.realpathSync.native(cwd);

/** The workspaces that hold these paths, each narrowed to them. With no path, what lies under the working directory. */
export function openScopes(paths: string[], options: OpenOptions = {}): OpenWorkspace[] {
  const cwd = workingDirectory(options);
  const missing = paths.find((given) => !fs.existsSync(path.resolve(cwd, given)));
  if (missing !== undefined) throw new UserError(`${missing} does not exist.`);
  const targets = paths.length ? paths.map((given) => absoluteTarget(cwd, given)) : [cwd];
  return [...groupBy(targets, (target) => rootOf(target, cwd))].map(([root, inRoot]) => {
    const scopes = inRoot.map((target) => ({
      path: slashed(path.relative(root, target)),
      otherwiseOneRun: paths.length > 0 && !fs.existsSync(path.join(target, '.git')),
    }));
    return open(root, cwd, options, scopes);
  });
}

/** One whole workspace that holds all of these files, which need not exist; with none, the working directory's. */
export function openAround(files: string[], options: OpenOptions = {}): OpenWorkspace {
  const cwd = workingDirectory(options);
  const folders = new Set(files.map((given) => path.dirname(path.resolve(cwd, given))));
  const roots = [...folders].map((folder) => rootOf(realFolder(folder), cwd));
  let root = roots[0] ?? rootOf(cwd, cwd);
  while (!roots.every((other) => isInside(root, other)) && path.dirname(root) !== root) root = path.dirname(root);
  return open(root, cwd, options);
}
