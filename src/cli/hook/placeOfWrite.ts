import fs from 'node:fs';
import path from 'node:path';
import { CONFIG_FILE } from '../../core/config/types';
import { mayBeArtifact } from '../../core/runs/discover';
import { LAYOUTS } from '../../core/runs/layouts';
import { openAround } from '../../node/openWorkspace';

export interface WrittenFile {
  root: string;
  file: string;
}

/** Undefined when the path alone shows that the file is no artifact. Reads no file. */
export function placeOfWrite(cwd: string, written: string): WrittenFile | undefined {
  if (!mayBeArtifact(path.basename(written)) || !fs.existsSync(path.resolve(cwd, written))) return undefined;
  const { root, inside } = openAround([written], { cwd });
  const file = inside(written);
  const mayBeTaken = LAYOUTS.some(({ pattern }) => pattern.test(file)) || fs.existsSync(path.join(root, CONFIG_FILE));
  return mayBeTaken ? { root, file } : undefined;
}
