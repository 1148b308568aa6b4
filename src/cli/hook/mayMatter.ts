import fs from 'node:fs';
import path from 'node:path';
import { CONFIG_FILE } from '../../core/config/types';
import { matchesGlob } from '../../core/globs';
import { LAYOUTS } from '../../core/runs/layouts';
import { hasArtifactExtension } from '../../core/artifacts/formats';
import { recall } from './memory';

const slashed = (file: string): string => file.split(path.sep).join('/');

function configAbove(folder: string): string | undefined {
  const config = path.join(folder, CONFIG_FILE);
  if (fs.existsSync(config)) return config;
  return path.dirname(folder) === folder ? undefined : configAbove(path.dirname(folder));
}

/** Changes with the file, without reading it. */
export function stampOf(config: string): string {
  const { ino, size, ctimeMs } = fs.statSync(config);
  return `${ino} ${size} ${ctimeMs}`;
}

/** False when the path alone shows that the file is no artifact. */
export function mayMatter(written: string): boolean {
  if (!hasArtifactExtension(slashed(written)) || !fs.existsSync(written)) return false;
  const folder = fs.realpathSync.native(path.dirname(written));
  const target = path.join(folder, path.basename(written));
  if (LAYOUTS.some(({ pattern }) => pattern.test(slashed(target)))) return true;
  const config = configAbove(folder);
  if (!config) return false;
  // Reading the configuration takes the engine, so its globs are remembered from the last time.
  const watched = recall('watched', [config]);
  if (watched?.stamp !== stampOf(config)) return true;
  const parts = path.relative(path.dirname(config), target).split(path.sep);
  return ['', ...parts].some((_, depth) => matchesGlob(parts.slice(0, depth).join('/'), watched.globs));
}
