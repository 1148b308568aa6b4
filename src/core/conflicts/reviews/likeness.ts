// How alike two findings are, by their places and by their words, rare words counting most.
import { topicsIn } from '../../claims/terms';
import { isSameFile, isSamePlace } from './locations';
import { gistOf } from './newRemark';
import type { ReviewFinding } from './types';
import { FACETS, REVIEW_FILLER, SYNONYMS } from './matchWords';

/** Topics with their weights, scaled to a length of 1. */
type Vector = Map<string, number>;

export interface Profile {
  finding: ReviewFinding;
  /** Whether it is about tests or docs: a missing test for a bug is another finding than the bug. */
  facet: number;
  title: Vector;
  whole: Vector;
}

/** Few findings say nothing about rarity, so they are weighed as if there were this many more. */
const ASSUMED_FINDINGS = 30;
const TITLE_WEIGHT = 2;
const PATH = /(?<![\w@./-])(?:[\w@.-]{0,60}\/[\w@./-]{1,200}\.\w+|[\w.-]{1,60}\.\w{1,5}:\d+)/g;
const NAME = /[\w\u00c0-\ud7ff]+(?:\.\w+)*/g;

interface Meaning {
  topics: string[];
  share: number;
}

const MOST_REMEMBERED_WORDS = 50_000;
const meanings = new Map<string, Meaning>();

/** The topics of a text. Those of one identifier share the weight of one word, or a shared name would outweigh the fault. */
export function subjectWords(text: string): Map<string, number> {
  const shares = new Map<string, number>();
  for (const word of text.replace(PATH, '').match(NAME) ?? []) {
    const { topics, share } = meaningOf(word);
    for (const topic of topics) if (share > (shares.get(topic) ?? 0)) shares.set(topic, share);
  }
  return shares;
}

function meaningOf(word: string): Meaning {
  let meaning = meanings.get(word);
  if (!meaning) {
    const topics = topicsIn(word).map((topic) => SYNONYMS().get(topic) ?? topic);
    meaning = { topics: topics.filter((topic) => !REVIEW_FILLER().has(topic)), share: topics.length ** -0.5 };
    if (meanings.size >= MOST_REMEMBERED_WORDS) meanings.clear();
    meanings.set(word, meaning);
  }
  return meaning;
}

/** Names a finding for an id, whatever its number, rating and place in the review. */
export function findingKey(title: string): string {
  return [...subjectWords(title).keys()].sort().join(' ');
}

export function profilesOf(findings: ReviewFinding[]): Profile[] {
  const words = findings.map(({ title, text, restatements }) => {
    const inTitle = subjectWords(title);
    const all = new Map([...inTitle].map(([topic, share]) => [topic, share * TITLE_WEIGHT]));
    const rest = [...restatements.map((restatement) => restatement.title), gistOf(text)].join('\n');
    for (const [topic, share] of subjectWords(rest)) if (!all.has(topic)) all.set(topic, share);
    return { inTitle, all };
  });
  const counts = new Map<string, number>();
  for (const { all } of words) for (const topic of all.keys()) counts.set(topic, (counts.get(topic) ?? 0) + 1);
  const rarity = (topic: string): number =>
    Math.log((findings.length + ASSUMED_FINDINGS) / Math.max(2, counts.get(topic)!));
  return words.map(({ inTitle, all }, index) => ({
    finding: findings[index]!,
    facet: FACETS.findIndex((facet) => facet.test(findings[index]!.title)),
    title: vectorOf(inTitle, rarity),
    whole: vectorOf(all, rarity),
  }));
}

function vectorOf(shares: Map<string, number>, rarity: (topic: string) => number): Vector {
  const weights = [...shares].map(([topic, share]) => [topic, share * rarity(topic)] as const);
  const length = Math.hypot(...weights.map(([, weight]) => weight));
  return new Map(weights.map(([topic, weight]) => [topic, weight / length]));
}

/** The share of a title that the other finding says anywhere. */
function coverage(title: Vector, other: Vector): number {
  let sum = 0;
  for (const [topic, weight] of title) if (other.has(topic)) sum += weight * weight;
  return sum;
}

function cosine(a: Vector, b: Vector): number {
  if (a.size > b.size) return cosine(b, a);
  let sum = 0;
  for (const [topic, weight] of a) sum += weight * (b.get(topic) ?? 0);
  return sum;
}

/** A finding of so few topics cannot show much likeness by its words, and its place counts double. */
const TERSE = 12;
const SAME_FUNCTION_LINES = 30;

function placeBonus(a: Profile, b: Profile): number {
  const [here, there] = [a.finding.locations.slice(0, 6), b.finding.locations.slice(0, 6)];
  if (!here.length || !there.length) return 0;
  const isTerse = Math.max(a.whole.size, b.whole.size) <= TERSE;
  if (here.some((one) => there.some((other) => isSamePlace(one, other)))) return isTerse ? 0.28 : 0.14;
  const inSameFile = here.flatMap((one) =>
    there.filter((other) => isSameFile(one, other)).map((other) => [one, other]),
  );
  if (inSameFile.some((pair) => pair.some(({ line }) => !line))) return 0.03;
  // The same few words about another place are another case of the same kind of fault.
  if (isTerse) return -1;
  // Reviewers point at different lines of one function.
  const isNear = inSameFile.some(([one, other]) => Math.abs(one!.line! - other!.line!) <= SAME_FUNCTION_LINES);
  return isNear ? 0.07 : -0.1;
}

/** From 0 to a little over 1. */
export function likeness(a: Profile, b: Profile): number {
  if (a.facet !== b.facet) return 0;
  const covered = Math.sqrt(coverage(a.title, b.whole) * coverage(b.title, a.whole));
  return covered && 0.55 * covered + 0.45 * cosine(a.whole, b.whole) + placeBonus(a, b);
}
