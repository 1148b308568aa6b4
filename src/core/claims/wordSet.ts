import { once } from '../collections';

export interface WordSet {
  has(word: string | undefined): boolean;
}

/** The words of a list that white space separates, read on first use. */
export function wordSet(list: string): WordSet {
  const words = once(() => new Set<string | undefined>(list.trim().split(/\s+/)));
  return { has: (word) => words().has(word) };
}

/** Matches any pattern of a list that commas or line ends separate, as whole words in either case. */
export function anyOf(list: string): RegExp {
  return new RegExp(`\\b(?:${list.trim().replace(/,\s+|\s*\n\s*/g, '|')})\\b`, 'i');
}
