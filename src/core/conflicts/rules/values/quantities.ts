// Pairs measures through an index on their subjects, and gathers each disagreement into sides.
import { indexOf } from '../../../claims/claimIndex';
import { evidenceOf } from '../../../claims/statements';
import { plainText } from '../../../claims/terms';
import { groupBy } from '../../../collections';
import type { Run } from '../../../runs/types';
import type { Evidence, Finding } from '../../types';
import { canBothHold, overlap } from './bounds';
import { rewrite, shown, writtenAs } from './rewrite';
import { haveSameWords, sameSubject, sharedThings, type Weigh } from './sameSubject';
import { isHeld, statedBy } from './stated';
import type { Stated } from './types';

/** A word that more measures of one file share tells none of them apart. */
const MOST_IN_ONE_FILE = 30;
/** A measure is tried against this many others at most, so that a large run costs linear time. */
const MOST_TRIED = 200;
const MOST_SIDES = 12;
const MOST_LABEL_WORDS = 4;

function indexKeysOf({ measure: { dimension }, subject }: Stated): string[] {
  const words = [...subject.things, ...subject.attributes];
  return words.map((word) => `${dimension} ${word}`);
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
    postings.set(key, [...byFile.values()].filter(({ length }) => length <= MOST_IN_ONE_FILE).flat());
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

function subjectNameOf(a: Stated, b: Stated): string {
  const shared = sharedThings(a.subject, b.subject);
  const things = shared.length ? shared : [...a.subject.things, ...b.subject.things];
  const labelled = [a, b].find(({ statement: { label, path }, subject }) => {
    const words = label?.toLowerCase().split(/\s+/) ?? [];
    const spellings = things.map((thing) => subject.spellings.get(thing)?.toLowerCase());
    const isSentenceLabel = !path && words.length > 1 && words.length <= MOST_LABEL_WORDS;
    return isSentenceLabel && spellings.every((spelling) => words.includes(spelling!));
  });
  const { dimension } = a.measure;
  const attribute = a.subject.attributes.find((one) => b.subject.attributes.includes(one)) ?? a.subject.attributes[0];
  const kind = { status: 'status code', port: 'port', date: 'date' }[dimension] ?? attribute ?? '';
  const spellings = new Set(things.map((thing) => a.subject.spellings.get(thing) ?? b.subject.spellings.get(thing)!));
  const nouns = [...spellings].slice(0, MOST_LABEL_WORDS).join(' ');
  const name = labelled?.statement.label ?? `${kind ? nouns.replace(/(?<=[^su])s$/, '') : nouns} ${kind}`;
  return plainText(name).replace(/\b[A-Z](?=[a-z]+\b)/g, (letter) => letter.toLowerCase());
}

function evidenceFor(stated: Stated, sides: Stated[][]): Evidence {
  const rewrites: Record<number, string> = {};
  let form: Evidence['form'] = 'token';
  sides.forEach((side, index) => {
    if (side.includes(stated)) return;
    const text = rewrite(stated, side[0]!);
    if (text === undefined) form = 'prose';
    else if (text !== writtenAs(side[0]!)) rewrites[index] = text;
  });
  const evidence = evidenceOf(stated.artifact, stated.statement, stated.measure, form);
  return Object.keys(rewrites).length ? { ...evidence, rewrites } : evidence;
}

function findingOf(sides: Stated[][]): Finding {
  const [a, b] = [sides[0]![0]!, sides[1]![0]!];
  const subject = subjectNameOf(a, b);
  const attributes = a.subject.attributes.filter((attribute) => b.subject.attributes.includes(attribute));
  const boundsDiffer = a.bound?.side !== b.bound?.side;
  const valueOf = (stated: Stated): string => {
    const bound = boundsDiffer && stated.bound && (stated.bound.side === 'upper' ? 'at most' : 'at least');
    return bound ? `${bound} ${shown(stated)}` : shown(stated);
  };
  return {
    rule: 'value',
    subject,
    key: [a.measure.dimension, ...[...sharedThings(a.subject, b.subject), ...attributes].sort()].join(' '),
    severity: a.subject.attributes.length || b.subject.attributes.length ? 'high' : 'medium',
    reason: `Each statement gives a value for "${subject}", and no one value satisfies them all.`,
    sides: sides.map((side) => ({
      value: valueOf(side[0]!),
      evidence: side.map((stated) => evidenceFor(stated, sides)),
    })),
  };
}

/** The two sides, with every restatement and every further value. */
function sidesOf(a: Stated, b: Stated, onSubject: Stated[]): Stated[][] {
  const sides = [[a], [b]];
  for (const stated of onSubject) {
    if (stated === a || stated === b) continue;
    const side = sides.find(([first]) => haveSameValue(first!, stated));
    const isNewVoice = (): boolean =>
      sides.every(
        (known) => !canBothHold(known[0]!, stated) && known.every(({ artifact }) => artifact !== stated.artifact),
      );
    if (side) side.push(stated);
    else if (sides.length < MOST_SIDES && isNewVoice()) sides.push([stated]);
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
