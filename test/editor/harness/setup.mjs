import fs from 'node:fs';
import path from 'node:path';
import { installEditor } from '../../../scripts/editor/install.mjs';
import { installExtension } from '../../../scripts/editor/server.mjs';
import { npm, root } from '../../../scripts/install.mjs';

export const OUTPUT = path.join(root, 'test/output');
/** A profile with the packaged extension installed, from which each test's editor takes its extensions. */
export const PACKAGED = path.join(OUTPUT, 'packaged');

export function setup() {
  installEditor();
  npm('run', '--silent', 'package');
  fs.rmSync(PACKAGED, { recursive: true, force: true });
  installExtension(PACKAGED, path.join(root, 'crosscheck.vsix'));
}
