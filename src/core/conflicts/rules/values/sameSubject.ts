// Decides whether two measures are of one thing.
import {
  CONTRASTS,
  impliedBy,
  NEAR_ATTRIBUTES,
  SELF_CONTAINED,
  SPECIAL_CASES,
  WEAK_MODIFIERS,
} from './lexicon/subjectWords';
import { countedBy } from './subjects';
import type { Stated, Subject } from './types';

export type Weigh = (word: string) => number;

/** How much of two subjects' words must be shared, by how much else speaks for their being one. */
const WITH_SAME_ATTRIBUTE = 0.5;
const WITHOUT_ATTRIBUTE = 0.75;
const RARE = 0.85;
/** Values farther apart than this factor are more likely of two things than in dispute. */
const FARTHEST = 50;

/** `a` speaks of a special case, such as admins, tests or phase 2, and `b` does not. */
const isSpecialCase = (a: Subject, b: Subject): boolean =>
  a.things.some((word) => (SPECIAL_CASES().has(word) || / \d/.test(word)) && !b.context().has(word));

function contrast(a: Subject, b: Subject): boolean {
  if (isSpecialCase(a, b) || isSpecialCase(b, a)) return true;
  return CONTRASTS().some((rivals) => {
    const named = ({ things, context }: Subject): string[] => {
      const own = rivals.filter((word) => things.includes(word));
      return own.length ? own : rivals.filter((word) => context().has(word));
    };
    const [ofA, ofB] = [named(a), named(b)];
    return ofA.length && ofB.length && !ofA.some((word) => ofB.includes(word));
  });
}

/** `a` narrows a shared word by one that `b` knows nothing of: a `reset token` is not any `token`. */
function narrows(a: Subject, b: Subject): boolean {
  return a.compounds.some(
    (compound) =>
      compound.some((word) => b.things.includes(word)) &&
      compound.some((word) => !b.context().has(word) && !WEAK_MODIFIERS().has(word)),
  );
}

function attributesAgree(a: Subject, b: Subject): boolean {
  const isNear = (one: string, other: string): boolean =>
    one === other || NEAR_ATTRIBUTES.some((near) => near.includes(one) && near.includes(other));
  return a.attributes.some((one) => b.attributes.some((other) => isNear(one, other)));
}

/** What one number counts, the other's subject must name. */
function countAlike(a: Stated, b: Stated): boolean {
  const isNamedIn = (counted: string | undefined, { things, attributes }: Subject): boolean =>
    !counted ||
    things.includes(counted) ||
    attributes.some((attribute) => attribute === counted || impliedBy().get(attribute)?.includes(counted));
  return isNamedIn(countedBy(a.measure), b.subject) && isNamedIn(countedBy(b.measure), a.subject);
}

/** The share of both subjects' weight that the other one has too, in its own words or around them. */
function sharedWeight(a: Subject, b: Subject, weigh: Weigh): number {
  const weightOf = (words: string[]): number =>
    words.reduce((sum, word) => sum + weigh(word) * (WEAK_MODIFIERS().has(word) ? 0.3 : 1), 0);
  const known = ({ things }: Subject, { context }: Subject): string[] => things.filter((word) => context().has(word));
  return (weightOf(known(a, b)) + weightOf(known(b, a))) / (weightOf(a.things) + weightOf(b.things));
}

const classOf = ({ measure }: Stated): number => Math.floor(measure.amount / 100);

export const sharedThings = (a: Subject, b: Subject): string[] => a.things.filter((word) => b.things.includes(word));

export function haveSameWords(a: Subject, b: Subject): boolean {
  const shared = sharedThings(a, b);
  return [...a.things, ...b.things].every((word) => shared.includes(word) || WEAK_MODIFIERS().has(word));
}

/** A long document names many ports, and a bare `localhost:8080` may be any of them. */
function areOnePort(a: Stated, b: Stated): boolean {
  const isInAddress = ({ statement, measure }: Stated): boolean => statement.text[measure.start - 1] === ':';
  return haveSameWords(a.subject, b.subject) && (a.subject.things.length > 0 || !(isInAddress(a) || isInAddress(b)));
}

/** The share of `a`'s things that `b` names too, in its own words or around them. */
function coveredBy(a: Subject, b: Subject): number {
  const things = a.things.filter((word) => !WEAK_MODIFIERS().has(word));
  return things.length && things.filter((word) => b.context().has(word)).length / things.length;
}

/** `a` names one of several kinds, as `refresh token` does, and `b` does not. */
function namesOwnKind(a: Subject, b: Subject): boolean {
  return a.things.some((word) => !b.context().has(word) && CONTRASTS().some((kinds) => kinds.includes(word)));
}

/** Among a few measures, one that covers the other's subject is about it, whatever else its sentence says. */
function coversSubject(one: Stated, other: Stated): boolean {
  const [a, b] = [one.subject, other.subject];
  const { dimension, amount } = one.measure;
  const ratio = amount / other.measure.amount;
  if (dimension === 'status' || dimension === 'port' || !(ratio <= FARTHEST && ratio >= 1 / FARTHEST)) return false;
  const covered = Math.max(coveredBy(a, b), coveredBy(b, a));
  // A thing has many times and counts, but seldom two percentages.
  const needed =
    attributesAgree(a, b) || sharedThings(a, b).length > 1 || dimension === 'percent' ? WITH_SAME_ATTRIBUTE : 1;
  if (covered < needed || (dimension === 'number' && !countAlike(one, other))) return false;
  const [aNarrows, bNarrows] = [narrows(a, b), narrows(b, a)];
  if ((aNarrows && bNarrows) || (aNarrows && namesOwnKind(a, b)) || (bNarrows && namesOwnKind(b, a))) return false;
  return !contrast(a, b);
}

export function sameSubject(one: Stated, other: Stated, weigh: Weigh): boolean {
  const [a, b] = [one.subject, other.subject];
  const { dimension } = one.measure;
  const hasSameAttribute = attributesAgree(a, b);
  if (!hasSameAttribute && a.attributes.length && b.attributes.length) return false;

  if (a.owner && b.owner && a.owner !== b.owner) return false;

  const areAmongFew = one.isAmongFew && other.isAmongFew;
  if (areAmongFew && coversSubject(one, other)) return true;
  if (!areAmongFew && !hasSameAttribute && !(one.isPrescribed && other.isPrescribed)) return false;
  const isSelfContained = dimension !== 'time' && a.attributes.some((attribute) => SELF_CONTAINED.includes(attribute));
  if (!areAmongFew && !isSelfContained && !(a.things.length + b.things.length)) return false;
  if (!areAmongFew && dimension === 'port' && !areOnePort(one, other)) return false;

  const shared = sharedThings(a, b);
  // A time that is given to a thing without more ado is its lifetime: `a 30-day trial`.
  const measureAlike =
    a.attributes.length === b.attributes.length || [...a.attributes, ...b.attributes].join() === 'lifetime';
  const isNamedAlike = haveSameWords(a, b) && measureAlike;
  const isOneRareWord = isNamedAlike && shared.length === 1 && weigh(shared[0]!) >= RARE;
  if (!hasSameAttribute && shared.length < 2 && !isOneRareWord) return false;
  if (a.things.length + b.things.length) {
    if (sharedWeight(a, b, weigh) < (hasSameAttribute ? WITH_SAME_ATTRIBUTE : WITHOUT_ATTRIBUTE)) return false;
    if (!shared.length && a.things.length && b.things.length) return false;
  }
  // Success and failure are answers to different cases.
  if (dimension === 'status' && !isNamedAlike && classOf(one) !== classOf(other)) return false;
  if (dimension === 'number' && !countAlike(one, other)) return false;
  return !narrows(a, b) && !narrows(b, a) && !contrast(a, b);
}
