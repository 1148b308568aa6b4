import { extensionOf } from '../paths';
import type { Artifact } from './types';

export type Format = Artifact['format'];

export const FORMATS = new Map<string, Format>([
  ['md', 'markdown'],
  ['markdown', 'markdown'],
  ['mdx', 'markdown'],
  ['json', 'json'],
  ['jsonc', 'json'],
  ['jsonl', 'jsonl'],
  ['ndjson', 'jsonl'],
  ['yaml', 'yaml'],
  ['yml', 'yaml'],
  ['txt', 'text'],
]);

export const ARTIFACT_EXTENSIONS = [...FORMATS.keys()];

export function hasArtifactExtension(file: string): boolean {
  return FORMATS.has(extensionOf(file));
}
