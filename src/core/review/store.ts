// What models found in a run: one file a run, only ever appended to, so that any number of writers lose nothing.
import { isRecord } from '../artifacts/dataPath';
import { SEVERITIES } from '../conflicts/types';
import { UserError } from '../errors';
import { fingerprint } from '../text/hash';
import type { Project } from '../workspace/project';
import type { VerifiedConflict } from './verify';

/** Lines of a file that no request had room for. */
export interface Unread {
  file: string;
  lines: number;
}

export type StoreEntry = { model: string } & (
  | { kind: 'report'; conflicts: VerifiedConflict[] }
  // The answer to one request of a deep check. `request` stands for the model and the text that it was given.
  | { kind: 'answer'; conflicts: VerifiedConflict[]; request: string; dropped: number }
  // A deep check has ended. `content` stands for the run as it was read.
  | { kind: 'check'; content: string; dropped: number; unread: Unread[]; withdrawn: string[] }
);

export type StoredEntry = StoreEntry & { version: 1; at: string };

const LARGEST_STORE = 64 * 1024 * 1024;

export function storeFileOf(runId: string): string {
  const readable = runId.replace(/[^a-z\d]+/gi, '-').slice(-60);
  return `.crosscheck/findings/${`${readable}-${fingerprint(runId).slice(0, 8)}`.replace(/^-+/, '')}.jsonl`;
}

/** Passes over lines that are torn, altered or of a later version. */
export function readEntries(runId: string, project: Project): StoredEntry[] {
  const text = project.text(storeFileOf(runId), LARGEST_STORE);
  if (typeof text !== 'string') return [];
  return text.split('\n').flatMap((line) => {
    try {
      const entry: unknown = line && JSON.parse(line);
      return isEntry(entry) ? [entry] : [];
    } catch {
      return [];
    }
  });
}

/** The caller tells its workspace that the file has changed. */
export function appendEntry(runId: string, project: Project, entry: StoreEntry): void {
  const file = storeFileOf(runId);
  const present = project.text(file, LARGEST_STORE);
  if (typeof present === 'object') throw new UserError(`Findings cannot be kept in ${file}. ${present.message}.`);
  const stored: StoredEntry = { version: 1, at: project.host.now().toISOString(), ...entry };
  project.host.files.appendLine(file, JSON.stringify(stored));
}

type Fields = Record<string, unknown>;

const has = (value: unknown, type: 'string' | 'number', ...keys: string[]): value is Fields =>
  isRecord(value) && keys.every((key) => typeof value[key] === type);
const each = (list: unknown, holds: (item: unknown) => boolean): boolean => Array.isArray(list) && list.every(holds);

const isPin = (pin: unknown): boolean =>
  has(pin, 'string', 'file', 'quote', 'before', 'after') && has(pin, 'number', 'line', 'occurrences');
const isUnread = (unread: unknown): boolean => has(unread, 'string', 'file') && has(unread, 'number', 'lines');

function isConflict(conflict: unknown): boolean {
  if (!has(conflict, 'string', 'key', 'subject', 'reason')) return false;
  const isSide = (side: unknown): boolean => has(side, 'string', 'value') && each(side.claims, isPin);
  return SEVERITIES.some((severity) => severity === conflict.severity) && each(conflict.sides, isSide);
}

function isEntry(entry: unknown): entry is StoredEntry {
  if (!has(entry, 'string', 'model', 'at') || entry.version !== 1) return false;
  if (entry.kind === 'report') return each(entry.conflicts, isConflict);
  if (typeof entry.dropped !== 'number') return false;
  if (entry.kind === 'answer') return each(entry.conflicts, isConflict);
  return entry.kind === 'check' && each(entry.unread, isUnread) && Array.isArray(entry.withdrawn);
}
