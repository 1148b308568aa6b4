// What a piece of advice is about, and whether two are about the same.
import { plainText, tokenise } from '../../../claims/terms';
import { isSameFile, isSamePlace, locationsIn, symbolsIn } from '../../reviews/locations';
import type { CodeLocation } from '../../reviews/types';
import { CLAUSE_ENDS, CODE_THINGS, EPITHETS, GUARDS, PLACE_WORDS } from './words';

export interface Target {
  /** For people, such as `null check`. */
  name: string;
  /** The topics of the thing: `null check` of `the null check in parse()`. */
  thing: string[];
  /** The topics of where it stands. */
  place: string[];
  /** The thing is an identifier, or a kind of thing that only code has. */
  isCode: boolean;
  locations: CodeLocation[];
}

const PHRASE_END = /[,;!?—–]|[.:](?:\s|$)|\s\(|\s-+\s/;
const FILE =
  /[\w@./-]{1,200}\.[a-z]{1,7}:\d+(?:-\d+)?|[\w@.-]{0,60}\/[\w@./-]{1,200}\.\w+|\b[\w-]{1,60}\.(?:[jt]sx?|py|go|rs|rb|java)\b|\blines? \d+/g;
const LONGEST_PHRASE = 160;

/** The noun phrase that `text` opens with. `isMoved`: what follows `to` or `into` is where the thing is to go. */
export function targetIn(text: string, isMoved = false): Target {
  const clause = text.slice(0, LONGEST_PHRASE).split(PHRASE_END)[0]!;
  const phrase = clause.replace(FILE, (file) => ' '.repeat(file.length));
  const all = tokenise(phrase);
  const endsAt = all.findIndex(
    ({ word }, index) => index > 0 && (CLAUSE_ENDS.has(word) || (isMoved && /^(?:in)?to$/.test(word))),
  );
  const terms = endsAt < 0 ? all : all.slice(0, endsAt);
  const placeAt = terms.findIndex(({ word, start }) => PLACE_WORDS.has(word) && !/[_-]/.test(phrase[start - 1] ?? ''));
  const telling = (from: number, to: number): typeof terms =>
    terms.slice(from, to).filter(({ word, topics }) => topics.length && !EPITHETS.has(word));
  const topicsOf = (some: typeof terms): string[] => [
    ...new Set(some.map(({ stem }) => (GUARDS().has(stem) ? 'check' : stem))),
  ];

  let thing = telling(0, placeAt < 0 ? terms.length : placeAt);
  let place = placeAt < 0 ? [] : telling(placeAt, terms.length);
  // In `the result of parse()`, the thing is named by its place.
  if (!thing.length) [thing, place] = [place, []];
  const written = thing.length ? phrase.slice(thing[0]!.start, thing.at(-1)!.end) : '';
  const marked = thing.length ? phrase.slice(Math.max(0, thing[0]!.start - 1), thing.at(-1)!.end + 3) : '';
  const topics = topicsOf(thing);
  return {
    name: plainText(written),
    thing: topics,
    place: topicsOf(place),
    isCode: symbolsIn(marked).length > 0 || topics.some((topic) => CODE_THINGS().has(topic)),
    locations: locationsIn(text.slice(0, LONGEST_PHRASE)),
  };
}

const isWithin = (part: string[], whole: string[]): boolean => part.every((topic) => whole.includes(topic));
const meet = (a: string[], b: string[]): boolean => a.some((topic) => b.includes(topic));

/** What their locations say: the same lines, elsewhere, or nothing. */
export function compareLocations(a: Target, b: Target): 'same' | 'other' | undefined {
  if (!a.locations.length || !b.locations.length) return undefined;
  const pairs = a.locations.flatMap((one) =>
    b.locations.filter((other) => isSameFile(one, other)).map((other) => [one, other] as const),
  );
  if (pairs.some(([one, other]) => isSamePlace(one, other))) return 'same';
  return pairs.every((pair) => pair.every(({ line }) => line)) ? 'other' : undefined;
}

/** `isBrief`: the artifacts say so little that a bare `the check` can only mean one thing. */
export function isSameTarget(a: Target, b: Target, isBrief: boolean): boolean {
  const located = compareLocations(a, b);
  if (located === 'other') return false;
  const [vaguer, fuller] = a.thing.length <= b.thing.length ? [a, b] : [b, a];
  const namesTheSame =
    isWithin(vaguer.thing, [...fuller.thing, ...fuller.place]) && (meet(a.thing, b.thing) || isBrief);
  if (located === 'same')
    return namesTheSame || !vaguer.thing.length || (a.thing.includes('check') && b.thing.includes('check'));
  if (!vaguer.thing.length || !namesTheSame) return false;
  // `Keep the handlers thin` ends in how to keep them.
  const last = fuller.thing.at(-1)!;
  if (!vaguer.thing.includes(last) && !CODE_THINGS().has(last)) return false;
  if (a.place.length && b.place.length) return meet(a.place, b.place);
  const isSpecific =
    vaguer.thing.length === fuller.thing.length && (vaguer.thing.length > 1 || !CODE_THINGS().has(vaguer.thing[0]!));
  return isBrief || isSpecific;
}
