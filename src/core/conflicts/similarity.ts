import { isRecord } from '../artifacts/dataPath';

type CompareTexts = (a: string, b: string) => number;

/** The share of all members that both sets have; 0 when both are empty. */
export function jaccard<T>(a: ReadonlySet<T>, b: ReadonlySet<T>): number {
  let shared = 0;
  for (const member of a) if (b.has(member)) shared++;
  return shared && shared / (a.size + b.size - shared);
}

const wordSetOf = (text: string): Set<string> => new Set(text.toLowerCase().match(/\S+/g));

function compare(a: unknown, b: unknown, compareTexts: CompareTexts): number {
  if (typeof a === 'string' && typeof b === 'string') return compareTexts(a, b);
  if (Array.isArray(a) && Array.isArray(b)) {
    const longer = Math.max(a.length, b.length);
    const total = a.reduce<number>((sum, item, index) => sum + compare(item, b[index], compareTexts), 0);
    return longer ? total / longer : 1;
  }
  if (isRecord(a) && isRecord(b)) {
    // Sorted, so that rounding does not depend on the order of keys or arguments.
    const keys = [...new Set([...Object.keys(a), ...Object.keys(b)])].sort();
    const shared = keys.filter((key) => Object.hasOwn(a, key) && Object.hasOwn(b, key));
    const total = shared.reduce((sum, key) => sum + compare(a[key], b[key], compareTexts), 0);
    return keys.length ? total / keys.length : 1;
  }
  return Number(a !== null && a !== undefined && a === b);
}

/**
 * How alike two answers are, from 0 to 1. Strings score the Jaccard index of their lower-cased words; objects, the mean
 * over all their keys; lists, the mean by position over the longer one; numbers and booleans, 1 or 0. Null, an empty
 * string, a missing key and differing types score 0.
 */
export function computeSimilarity(a: unknown, b: unknown): number {
  return similarityMeter()(a, b);
}

/** `computeSimilarity` for many comparisons: each text is split into words once. */
export function similarityMeter(): (a: unknown, b: unknown) => number {
  const wordSets = new Map<string, Set<string>>();
  const wordsOf = (text: string): Set<string> => wordSets.get(text) ?? wordSets.set(text, wordSetOf(text)).get(text)!;
  return (a, b) => compare(a, b, (one, other) => jaccard(wordsOf(one), wordsOf(other)));
}
