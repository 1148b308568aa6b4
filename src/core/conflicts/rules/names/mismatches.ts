// What fields, endpoints, paths and variables share: finding two names of which each file knows only its own.
import type { Artifact } from '../../../artifacts/types';
import { standingAt } from '../../../claims/standing';
import { evidenceOf } from '../../../claims/statements';
import { topicsIn } from '../../../claims/terms';
import { groupBy, uniqueBy } from '../../../collections';
import { jaccard } from '../../similarity';
import type { Evidence, Finding } from '../../types';
import { isShort } from './scan';
import type { Mismatch, Named } from './types';

/** More names than this under one key are a family, such as the files of a folder, and no misspellings. */
const MOST_NAMES = 6;
const LONGEST_DESCRIPTION = 160;
const SAME_DESCRIPTION = 0.7;

export const isHeld = (named: Named): boolean => standingAt(named.statement, named) === 'held';

/** The places of each name, by its id. */
export type Uses<T> = Map<string, T[]>;

const filesOf = (uses: Named[]): Set<Artifact> => new Set(uses.map(({ artifact }) => artifact));

/** Both as sides, unless one author uses both names: then they name two things, or the author relates them itself. */
export function asRivals<T extends Named>(a: T[], b: T[]): T[][] | undefined {
  const filesOfA = filesOf(a);
  if (b.some(({ artifact }) => filesOfA.has(artifact))) return undefined;
  const sides = [a.filter(isHeld), b.filter(isHeld)];
  return sides.every(({ length }) => length) ? sides : undefined;
}

/** Pairs the names that share a key and pass `explain`, which says why they are one thing. A name is paired once. */
export function pairByKey<T extends Named>(
  uses: Uses<T>,
  keyOf: (named: T) => string | undefined,
  explain: (a: T[], b: T[]) => string | undefined,
): Mismatch<T>[] {
  const mismatches: Mismatch<T>[] = [];
  for (const [about, names] of groupBy(uses.values(), ([first]) => keyOf(first!))) {
    if (!about || names.length < 2 || names.length > MOST_NAMES) continue;
    const [first, ...others] = names as [T[], ...T[][]];
    const isApart = names.reduce((sum, name) => sum + filesOf(name).size, 0) === filesOf(names.flat()).size;
    const reason = isApart && others.map((other) => explain(first, other)).reduce((all, one) => all && one);
    const sides = reason ? names.map((name) => name.filter(isHeld)).filter(({ length }) => length) : [];
    if (!reason || sides.length < 2) continue;
    mismatches.push({ sides, reason, about });
    for (const [named] of names) uses.delete(named!.id);
  }
  return mismatches;
}

function descriptionOf({ statement: { text, kind, label, valueStart }, start, end }: Named): string[] {
  if (kind === 'code' || text.length > LONGEST_DESCRIPTION) return [];
  return topicsIn(`${valueStart ? '' : (label ?? '')} ${text.slice(0, start)} ${text.slice(end)}`);
}

/** Pairs names that have nothing in common but what is said of them: `The key is read from A`, `... from B`. */
export function pairByDescription<T extends Named>(uses: Uses<T>, fit: (a: T, b: T) => boolean): Mismatch<T>[] {
  // In a long document, many things are described in the same few words.
  const inShortFiles = [...uses.values()].flat().filter(({ artifact }) => isShort(artifact));
  const byStatement = groupBy(inShortFiles, ({ statement }) => statement);
  const alone = [...byStatement.values()].flatMap((names) => (names.length === 1 ? names : []));
  const described = alone
    .map((named) => ({ named, topics: descriptionOf(named) }))
    .filter(({ topics }) => topics.length > 1);
  const entries = described.flatMap((entry) => entry.topics.map((topic) => ({ topic, entry })));

  const mismatches: Mismatch<T>[] = [];
  for (const group of groupBy(entries, ({ topic }) => topic).values()) {
    if (group.length < 2) continue;
    // A word that is said of only two names is what ties them together.
    const candidates = uniqueBy(group, ({ entry }) => entry.named.id).map(({ entry }) => entry);
    if (candidates.length !== 2) continue;
    const [a, b] = candidates as [(typeof described)[0], (typeof described)[0]];
    const [usesOfA, usesOfB] = [uses.get(a.named.id), uses.get(b.named.id)];
    if (!usesOfA || !usesOfB || jaccard(new Set(a.topics), new Set(b.topics)) < SAME_DESCRIPTION) continue;
    const sides = fit(a.named, b.named) && isHeld(a.named) && isHeld(b.named) && asRivals(usesOfA, usesOfB);
    if (!sides) continue;
    const about = a.topics.filter((topic) => b.topics.includes(topic)).sort();
    mismatches.push({ sides, about: about.join(' '), reason: 'The statements say the same of two different names.' });
    uses.delete(a.named.id);
    uses.delete(b.named.id);
  }
  return mismatches;
}

export const writtenAs = ({ statement, start, end }: Named): string => statement.text.slice(start, end);

/** `rewrite` gives the winner's name as the loser's place would write it, or undefined where it cannot stand there. */
export function findingOf<T extends Named>(
  kind: string,
  { sides, reason, about }: Mismatch<T>,
  rewrite: (loser: T, winner: T, winningSide: T[]) => string | undefined = (_loser, winner) => winner.name,
): Finding {
  const evidenceFor = (named: T, own: number): Evidence => {
    const texts = sides.map((side, index) => (index === own ? '' : rewrite(named, side[0]!, side)));
    const form = texts.includes(undefined) ? 'prose' : 'token';
    const evidence = evidenceOf(named.artifact, named.statement, named, form);
    const rewrites = [...texts.entries()].filter(([index, text]) => text && text !== writtenAs(sides[index]![0]!));
    return form === 'token' && rewrites.length
      ? { ...evidence, rewrites: Object.fromEntries(rewrites) as Record<number, string> }
      : evidence;
  };
  return {
    rule: 'name',
    subject: kind,
    key: `${kind} ${about}`,
    severity: 'medium',
    reason,
    sides: sides.map((side, own) => ({ value: side[0]!.name, evidence: side.map((named) => evidenceFor(named, own)) })),
  };
}
