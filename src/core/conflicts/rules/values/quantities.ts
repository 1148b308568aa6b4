// Pairs measures through an index on their subjects, and gathers each disagreement into sides.
import { indexOf } from '../../../claims/claimIndex';

import { groupBy } from '../../../collections';
import type { Run } from '../../../runs/types';
import type { Finding } from '../../types';
import { canBothHold, overlap } from './bounds';
import { findingOf } from './finding';
import { haveSameWords, sameSubject, type Weigh } from './sameSubject';
import { isHeld, statedBy } from './stated';
import type { Stated } from './types';

/** A word that more subjects of one file share tells none of them apart. */
const MOST_IN_ONE_FILE = 30;
/** A measure is tried against this many others at most, so that a large run costs linear time. */
const MOST_TRIED = 200;
const MOST_SIDES = 12;

function indexKeysOf({ measure: { dimension }, subject }: Stated): string[] {
  const words = [...subject.things, ...subject.attributes];
  return words.map((word) => `${dimension} ${word}`);
}

function tellsApart(inOneFile: Stated[]): boolean {
  const restatements = groupBy(inOneFile, ({ measure, subject }) => `${measure.amount} ${subject.things.join()}`);
  return restatements.size <= MOST_IN_ONE_FILE;
}

/** Returns the look-up of the measures that share a dimension and a word with a given one, itself included. */
function indexBySubject(all: Stated[]): (stated: Stated, most?: number) => Stated[] {
  const entries = all.flatMap((stated) => indexKeysOf(stated).map((key) => ({ key, stated })));
  const postings = new Map<string, Stated[]>();
  for (const [key, group] of groupBy(entries, ({ key }) => key)) {
    const byFile = groupBy(
      group.map(({ stated }) => stated),
      ({ artifact }) => artifact,
    );
    postings.set(key, [...byFile.values()].filter(tellsApart).flat());
  }
  return (stated, most) => [...new Set(indexKeysOf(stated).flatMap((key) => postings.get(key)!.slice(0, most)))];
}

const haveSameValue = (a: Stated, b: Stated): boolean => overlap(a.measure.readings, b.measure.readings);

/**
 * The author of `own` gives the other's value too, for something of the kind. Then there are two things, such as two
 * tokens with a lifetime each, and the statements only looked alike.
 */
function knowsOf(own: Stated, other: Stated, related: Stated[], weigh: Weigh): boolean {
  const isPlainlyOneThing = haveSameWords(own.subject, other.subject) && own.subject.things.length > 0;
  return related.some(
    (stated) =>
      stated.artifact === own.artifact &&
      stated !== own &&
      haveSameValue(stated, other) &&
      (!isPlainlyOneThing || sameSubject(stated, other, weigh)),
  );
}

/** The two sides, with every restatement and every further value. */
function sidesOf(a: Stated, b: Stated, onSubject: Stated[]): Stated[][] {
  const sides = [[a], [b]];
  const voices = new Set([a.artifact, b.artifact]);
  for (const stated of onSubject) {
    if (stated === a || stated === b) continue;
    const side = sides.find(([first]) => haveSameValue(first!, stated));
    const isNewVoice = !voices.has(stated.artifact) && sides.every(([first]) => !canBothHold(first!, stated));
    if (side) side.push(stated);
    else if (isNewVoice && sides.length < MOST_SIDES) sides.push([stated]);
    voices.add(stated.artifact);
  }
  return sides;
}

export function findQuantityConflicts(run: Run): Finding[] {
  const all = run.rivals.flatMap(statedBy);
  const relatedTo = indexBySubject(all);
  const weigh: Weigh = (word) => indexOf(run).weight(word);
  const reported = new Set<Stated>();
  const findings: Finding[] = [];

  const conflicts = (a: Stated, b: Stated): boolean =>
    a.artifact !== b.artifact &&
    !reported.has(b) &&
    !canBothHold(a, b) &&
    sameSubject(a, b, weigh) &&
    isHeld(a) &&
    isHeld(b) &&
    !knowsOf(a, b, relatedTo(b, MOST_TRIED), weigh) &&
    !knowsOf(b, a, relatedTo(a, MOST_TRIED), weigh);

  for (const a of all) {
    const b = reported.has(a) ? undefined : relatedTo(a, MOST_TRIED).find((other) => conflicts(a, other));
    if (!b) continue;
    const onSubject = [...new Set([...relatedTo(a), ...relatedTo(b)])].filter(
      (stated) =>
        !reported.has(stated) && (sameSubject(stated, a, weigh) || sameSubject(stated, b, weigh)) && isHeld(stated),
    );
    for (const stated of [a, b, ...onSubject]) reported.add(stated);
    findings.push(findingOf(sidesOf(a, b, onSubject)));
  }
  return findings;
}
