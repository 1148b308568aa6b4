// What the hook has told agents. It matters only while they run, so it is kept outside the workspace.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fingerprint } from '../../core/text/hash';

export interface Writer {
  session: string;
  agent: string;
}

interface Notes {
  /** Who last wrote a file. */
  writer: Writer;
  /** The conflicts and problems that one agent knows of in one file. */
  told: string[];
  /** The content of a file on which one agent has been stopped. */
  blocked: string;
  /** The globs of runs and contracts in one configuration. */
  watched: { stamp: string; globs: string[] };
}

function noteFile(kind: keyof Notes, about: string[]): string {
  const user = process.getuid?.();
  const folder = path.join(os.tmpdir(), `crosscheck-hook-${user ?? 'notes'}`);
  fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
  // Anyone can make a folder of this name first.
  const stats = fs.lstatSync(folder);
  if (!stats.isDirectory() || stats.uid !== (user ?? stats.uid)) throw new Error(`${folder} is another user's.`);
  return path.join(folder, `${kind}-${fingerprint(about.join('\0'))}.json`);
}

export function recall<Kind extends keyof Notes>(kind: Kind, about: string[]): Notes[Kind] | undefined {
  try {
    const { version, note } = JSON.parse(fs.readFileSync(noteFile(kind, about), 'utf8')) as Record<string, unknown>;
    return version === 1 ? (note as Notes[Kind]) : undefined;
  } catch {
    return undefined;
  }
}

export function remember<Kind extends keyof Notes>(kind: Kind, about: string[], note: Notes[Kind]): void {
  try {
    fs.writeFileSync(noteFile(kind, about), JSON.stringify({ version: 1, note }));
  } catch {
    // Without a memory the hook repeats itself, which is better than saying nothing.
  }
}
