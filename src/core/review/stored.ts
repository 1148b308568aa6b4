// Turns the store back into findings, at the places where their quotes stand now.
import { memoize } from '../collections';
import type { Finding } from '../conflicts/types';
import type { Run } from '../runs/types';
import { fingerprint } from '../text/hash';
import type { Passage } from '../text/passage';
import type { Project } from '../workspace/project';
import { anchorQuote, withForms } from './anchors';
import { followPin } from './quotes';
import { readEntries, type StoredEntry, type Unread } from './store';
import type { VerifiedConflict } from './verify';

export interface DeepCheckState {
  model: string;
  at: string;
  /** The run has changed since the model read it. */
  outdated: boolean;
  /** Findings that were left out because they could not be verified. */
  dropped: number;
  unread: Unread[];
}

export interface StoredFinding {
  finding: Finding;
  /** The text beside one of its quotes has changed since it was found. */
  isDisturbed: boolean;
  /** An agent reported it; otherwise a deep check found it. */
  isReported: boolean;
}

const contentOfBody = memoize(({ text }: Passage) => fingerprint(text.replaceAll('\r\n', '\n')));

/** Stands for all that a model is given of the run. */
export function contentOf(run: Run): string {
  return fingerprint(run.rivals.map(({ file, body }) => `${file}\0${contentOfBody(body)}`).join('\n'));
}

/** Undefined once the quotes that remain no longer set two files against each other. */
export function follow(
  run: Run,
  { sides: pinned, ...conflict }: VerifiedConflict,
  model: string,
): Omit<StoredFinding, 'isReported'> | undefined {
  let isDisturbed = false;
  const sides = pinned
    .map(({ value, claims }) => ({
      value,
      evidence: claims.flatMap((pin) => {
        const artifact = run.rivals.find(({ file }) => file === pin.file);
        const place = artifact && followPin(artifact, pin);
        isDisturbed ||= place?.isDisturbed ?? true;
        return (artifact && place && anchorQuote(artifact, place.span)) ?? [];
      }),
    }))
    .filter(({ evidence }) => evidence.length);
  const files = new Set(sides.flatMap(({ evidence }) => evidence.map(({ artifact }) => artifact.file)));
  if (sides.length < 2 || files.size < 2) return undefined;
  const { key, subject, reason, severity } = conflict;
  return { finding: { rule: 'model', key, subject, reason, severity, model, sides: withForms(sides) }, isDisturbed };
}

export function storedFindings(run: Run, entries: StoredEntry[]): StoredFinding[] {
  const latest = new Map<string, { conflict: VerifiedConflict; entry: StoredEntry }>();
  const withdrawn = new Set<string>();
  for (const entry of entries) {
    if (entry.kind === 'check') entry.withdrawn.forEach((key) => withdrawn.add(key));
    for (const conflict of entry.kind === 'check' ? [] : entry.conflicts) {
      latest.set(conflict.key, { conflict, entry });
      withdrawn.delete(conflict.key);
    }
  }
  return [...latest.values()].flatMap(({ conflict, entry }) => {
    const followed = follow(run, conflict, entry.model);
    // Undoing the edit that made a model withdraw a finding brings the finding back.
    if (!followed || (followed.isDisturbed && withdrawn.has(conflict.key))) return [];
    return { ...followed, isReported: entry.kind === 'report' };
  });
}

export function readStoredReview(run: Run, project: Project): { findings: Finding[]; state?: DeepCheckState } {
  const entries = readEntries(run.id, project);
  const findings = storedFindings(run, entries).map(({ finding }) => finding);
  const checks = entries.filter((entry) => entry.kind === 'check');
  if (!checks.length) return { findings };
  const present = contentOf(run);
  const { model, at, content, dropped, unread } = checks.findLast((one) => one.content === present) ?? checks.at(-1)!;
  return { findings, state: { model, at, outdated: content !== present, dropped, unread } };
}
