// Believes nothing that a model says about a run until its quotes are found in the files.
import { isRecord } from '../artifacts/dataPath';
import { readJson } from '../artifacts/findJson';
import type { Artifact } from '../artifacts/types';
import { uniqueBy } from '../collections';
import { DEFAULT_LIMITS } from '../config/types';
import { SEVERITIES, type Severity } from '../conflicts/types';
import { resolvePath } from '../paths';
import type { Run } from '../runs/types';
import { fingerprint } from '../text/hash';
import { excerpt } from '../text/words';
import { anchorQuote, overlaps } from './anchors';
import { followPin, pinQuote, type Pin } from './quotes';

export interface VerifiedConflict {
  key: string;
  subject: string;
  reason: string;
  severity: Severity;
  sides: { value: string; claims: Pin[] }[];
}

const MOST_SIDES = 10;
const MOST_CLAIMS = 12;
const LONGEST_QUOTE = 2000;

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
const fieldsOf = (value: unknown): Record<string, unknown> => (isRecord(value) ? value : {});
const textOf = (value: unknown): string =>
  typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean' ? String(value).trim() : '';

/** The conflicts of a reply, each still unchecked, or why the reply cannot be read. */
export function readReply(text: string): { conflicts: unknown[] } | { fault: string } {
  if (!text.trim()) return { fault: 'The reply is empty' };
  const { data, faults } = readJson(text, DEFAULT_LIMITS.nesting);
  if (!data) return { fault: faults[0]?.message ?? 'The reply is not JSON' };
  const { conflicts } = fieldsOf(data.value);
  return Array.isArray(conflicts) ? { conflicts } : { fault: 'The JSON is not an object with the list "conflicts"' };
}

/** The file of these that `given` names: by its whole path, from the run's folder, or by an ending that only one has. */
export function fileNamed(files: string[], folder: string, given: string): string | undefined {
  const path = resolvePath('', given);
  const exact = [path, resolvePath(folder, given)].find((file) => file !== undefined && files.includes(file));
  const alike = path ? files.filter((file) => file.endsWith(`/${path}`)) : [];
  return exact ?? (alike.length === 1 ? alike[0] : undefined);
}

function verifyClaim(run: Run, claim: unknown): { artifact: Artifact; pin: Pin } | string {
  const { file, line, quote } = fieldsOf(claim);
  const files = run.rivals.map((artifact) => artifact.file);
  const artifact = run.rivals[files.indexOf(fileNamed(files, run.folder, textOf(file)) ?? '')];
  if (!artifact) return `"${excerpt(textOf(file), 120)}" is not among the files that take a side in the run ${run.id}`;
  const words = textOf(quote);
  if (words.length > LONGEST_QUOTE) return `a quote from ${artifact.file} is longer than ${LONGEST_QUOTE} characters`;
  const pin = pinQuote(artifact, words, Number(line) || undefined);
  return pin ? { artifact, pin } : `${artifact.file} does not say "${excerpt(words, 120)}"`;
}

/** One element of a reply with its quotes pinned, or why it is dropped. A side needs one quote that holds. */
export function verifyConflict(run: Run, reported: unknown): VerifiedConflict | { rejection: string } {
  const fields = fieldsOf(reported);
  const subject = excerpt(textOf(fields.subject), 100);
  const given = listOf(fields.sides).map(fieldsOf);
  if (!subject) return { rejection: 'it has no subject' };
  if (given.length < 2 || given.length > MOST_SIDES) return { rejection: `it needs 2 to ${MOST_SIDES} sides` };

  const sides = [];
  for (const side of given) {
    const checked = listOf(side.claims)
      .slice(0, MOST_CLAIMS)
      .map((claim) => verifyClaim(run, claim));
    const found = checked.filter((claim) => typeof claim !== 'string');
    if (!found.length)
      return { rejection: checked.find((claim) => typeof claim === 'string') ?? 'a side has no quote' };
    const held = found
      .map((claim) => ({ ...claim, span: followPin(claim.artifact, claim.pin)!.span }))
      .filter(({ artifact, span }) => anchorQuote(artifact, span));
    if (!held.length) return { rejection: `the statement in ${found[0]!.pin.file} is struck out or superseded` };
    const claims = uniqueBy(held, ({ pin, span }) => `${pin.file}\0${span.start}`);
    sides.push({ value: excerpt(textOf(side.value) || claims[0]!.pin.quote, 120), claims });
  }

  const all = sides.flatMap(({ claims }, side) => claims.map((claim) => ({ ...claim, side })));
  if (new Set(all.map(({ artifact }) => artifact)).size < 2) return { rejection: 'all of its sides are in one file' };
  if (all.some((a) => all.some((b) => a.side < b.side && a.artifact === b.artifact && overlaps(a.span, b.span))))
    return { rejection: 'two of its sides quote the same words' };

  const places = sides.map(({ claims: [first] }) => `${first!.pin.file}\0${first!.pin.quote}`).sort();
  return {
    key: fingerprint([subject.toLowerCase(), ...places].join('\n')),
    subject,
    reason: excerpt(textOf(fields.reason), 400) || 'A model found that these statements cannot all hold.',
    severity: SEVERITIES.find((severity) => severity === textOf(fields.severity).toLowerCase()) ?? 'medium',
    sides: sides.map(({ value, claims }) => ({ value, claims: claims.map(({ pin }) => pin) })),
  };
}
