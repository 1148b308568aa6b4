import fs from 'node:fs';
import path from 'node:path';
import { messageOf, UserError } from '../core/errors';
import type { Entry, FileRead, Files } from '../core/host';
import { writeAllOrNone } from './writeAllOrNone';

const REASONS: Record<string, string> = {
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  ELOOP: 'its symbolic links form a loop',
  EISDIR: 'it is a folder',
  ENOSPC: 'the disk is full',
  EROFS: 'the file system is read-only',
};

const OUTSIDE = 'it lies outside the workspace';

function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException).code ?? '';
}

function reasonOf(error: unknown): string {
  return REASONS[codeOf(error)] ?? messageOf(error);
}

function isMissing(error: unknown): boolean {
  return codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR';
}

export function isInside(folder: string, target: string): boolean {
  const relative = path.relative(folder, target);
  return relative !== '..' && !relative.startsWith(`..${path.sep}`) && !path.isAbsolute(relative);
}

/** The files under `root` on this machine's disk. */
export function diskFiles(root: string): Required<Files> {
  const realRoot = fs.realpathSync.native(root);

  /** The real path of a file, which need not exist yet. Throws when it is outside the root. */
  const locate = (file: string): string => {
    const real = realPathOf(path.resolve(realRoot, file));
    if (!real.startsWith(realRoot + path.sep) && !isInside(realRoot, real)) throw new Error(OUTSIDE);
    return real;
  };
  const writing = (file: string, write: () => void): void => {
    try {
      write();
    } catch (error) {
      throw new UserError(`Could not write ${file}: ${reasonOf(error)}.`);
    }
  };

  return {
    locate,
    read(file, maxBytes) {
      try {
        return readRegularFile(locate(file), maxBytes);
      } catch (error) {
        return isMissing(error) ? { kind: 'missing' } : { kind: 'unreadable', reason: reasonOf(error) };
      }
    },
    list(folder) {
      try {
        const real = locate(folder);
        return fs.readdirSync(real, { withFileTypes: true }).flatMap((entry): Entry | [] => {
          if (entry.isDirectory()) return { name: entry.name, kind: 'folder' };
          // A broken link is listed, so that reading it can say what is wrong.
          const isFile = entry.isFile() || (entry.isSymbolicLink() && kindAt(path.join(real, entry.name)) !== 'folder');
          return isFile ? { name: entry.name, kind: 'file' } : [];
        });
      } catch {
        return [];
      }
    },
    kindOf(file) {
      try {
        return kindAt(locate(file));
      } catch {
        return undefined;
      }
    },
    write: (files) =>
      writing(files.map(({ file }) => file).join(', '), () =>
        writeAllOrNone(files.map(({ file, bytes }) => ({ target: locate(file), bytes }))),
      ),
    appendLine: (file, line) => writing(file, () => appendLine(locate(file), line)),
  };
}

function realPathOf(target: string): string {
  try {
    return fs.realpathSync.native(target);
  } catch (error) {
    if (!isMissing(error) || path.dirname(target) === target) throw error;
    const parent = realPathOf(path.dirname(target));
    const unresolved = path.join(parent, path.basename(target));
    // Writing through a dangling link would create its target, wherever that is.
    const isLink = kindAt(parent) === 'folder' && fs.lstatSync(unresolved, { throwIfNoEntry: false })?.isSymbolicLink();
    return isLink ? realPathOf(path.resolve(parent, fs.readlinkSync(unresolved))) : unresolved;
  }
}

function kindAt(target: string): Entry['kind'] | undefined {
  try {
    const stats = fs.statSync(target, { throwIfNoEntry: false });
    return stats?.isDirectory() ? 'folder' : stats?.isFile() ? 'file' : undefined;
  } catch {
    return undefined;
  }
}

function readRegularFile(target: string, maxBytes: number): FileRead {
  // Without O_NONBLOCK, opening a named pipe would wait for a writer.
  const descriptor = fs.openSync(target, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
  try {
    const stats = fs.fstatSync(descriptor);
    if (!stats.isFile()) return { kind: 'unreadable', reason: 'it is not a regular file' };
    return stats.size > maxBytes
      ? { kind: 'tooLarge', size: stats.size }
      : { kind: 'bytes', bytes: fs.readFileSync(descriptor) };
  } finally {
    fs.closeSync(descriptor);
  }
}

function appendLine(target: string, line: string): void {
  fs.mkdirSync(path.dirname(target), { recursive: true });
  const descriptor = fs.openSync(target, 'a+');
  try {
    const { size } = fs.fstatSync(descriptor);
    const last = Buffer.from('\n');
    if (size) fs.readSync(descriptor, last, 0, 1, size - 1);
    fs.writeFileSync(descriptor, `${last.toString() === '\n' ? '' : '\n'}${line}\n`);
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}
