import fs from 'node:fs';
import path from 'node:path';
import { messageOf, UserError } from '../../core/errors';
import { decode } from '../../core/text/encoding';
import type { Store } from '../../core/workflow/store';
import { diskFiles } from '../diskFiles';

export function diskStore(root: string): Store {
  const files = diskFiles(root);
  const into = (file: string, write: (target: string) => void): void => {
    try {
      const target = files.locate(file);
      fs.mkdirSync(path.dirname(target), { recursive: true });
      write(target);
    } catch (error) {
      throw new UserError(`Could not write ${file}: ${messageOf(error)}.`);
    }
  };
  return {
    read(file) {
      const read = files.read(file, Infinity);
      const decoded = read.kind === 'bytes' ? decode(read.bytes) : {};
      return 'text' in decoded ? (decoded.text as string) : undefined;
    },
    write: (file, text) => files.write([{ file, bytes: Buffer.from(text) }]),
    append: (file, text) => into(file, (target) => fs.appendFileSync(target, text)),
    move(file, to) {
      if (files.kindOf(file) === 'file') into(to, (target) => fs.renameSync(files.locate(file), target));
    },
  };
}
