import fs from 'node:fs';
import path from 'node:path';
import { threadId } from 'node:worker_threads';

/**
 * Replaces each target by a rename, once all new contents are safely on disk. The old contents are set aside first, so
 * that undoing a half-done batch needs no free space.
 */
export function writeAllOrNone(files: { target: string; bytes: Uint8Array }[]): void {
  const beside = (target: string, role: string): string =>
    path.join(path.dirname(target), `.${path.basename(target)}.${process.pid}-${threadId}.${role}`);
  const steps = files.map(({ target, bytes }) => ({
    target,
    bytes,
    fresh: beside(target, 'new'),
    old: beside(target, 'old'),
    before: fs.statSync(target, { throwIfNoEntry: false }),
  }));
  const done: typeof steps = [];
  try {
    for (const { target, bytes, fresh, old, before } of steps) {
      // A rename would replace a read-only file without a word.
      if (before) fs.accessSync(target, fs.constants.W_OK);
      fs.mkdirSync(path.dirname(target), { recursive: true });
      fs.writeFileSync(fresh, bytes, { flush: true, flag: 'wx' });
      if (before) fs.chmodSync(fresh, before.mode);
      if (before && steps.length > 1) fs.copyFileSync(target, old, fs.constants.COPYFILE_EXCL);
    }
    for (const step of steps) {
      fs.renameSync(step.fresh, step.target);
      done.push(step);
    }
  } catch (error) {
    for (const { target, old, before } of done) {
      if (before) fs.renameSync(old, target);
      else fs.rmSync(target);
    }
    throw error;
  } finally {
    for (const leftover of steps.flatMap(({ fresh, old }) => [fresh, old]))
      if (fs.existsSync(leftover)) fs.rmSync(leftover);
  }
}
