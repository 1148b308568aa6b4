// Reviewers rate on many scales: P0 to P3, blocker to nit, critical to low. They are read as one.
import { once } from '../../collections';
import { RATING_WORDS } from './words';

/** From the least to the most severe. */
export const LEVELS = ['info', 'low', 'medium', 'high', 'critical'] as const;
export type Level = (typeof LEVELS)[number];

export interface Rating {
  /** As the reviewer wrote it. */
  word: string;
  level: Level;
  /** A word such as `major` means high on one scale and medium on another. */
  lowest: Level;
  highest: Level;
}

const meanings = once(
  () =>
    new Map(
      RATING_WORDS.flatMap(([words, level, lowest = level, highest = level]) =>
        words.split('|').map((word) => [word, { level, lowest, highest }] as const),
      ),
    ),
);

/** The source of a regular expression that matches any rating. */
export const ratingPattern = once(() =>
  [...meanings().keys()]
    .sort((a, b) => b.length - a.length)
    .map((word) => word.replaceAll(' ', '[ _-]'))
    .join('|'),
);

/** The meaning of one rating, such as `P1`, `Must-fix` or `nit`. */
export function ratingOf(word: string): Rating | undefined {
  const meaning = meanings().get(word.trim().toLowerCase().replace(/[_-]/g, ' '));
  return meaning && { word: word.trim(), ...meaning };
}

export function rankOf(level: Level): number {
  return LEVELS.indexOf(level);
}

/** `rating`, allowing for all that `other` can mean too. */
export function widened<T extends Rating>(rating: T, other: Pick<Rating, 'lowest' | 'highest'>): T {
  return {
    ...rating,
    lowest: rankOf(other.lowest) < rankOf(rating.lowest) ? other.lowest : rating.lowest,
    highest: rankOf(other.highest) > rankOf(rating.highest) ? other.highest : rating.highest,
  };
}

/** No reading of the two makes them the same. */
export function ratingsDiffer(a: Rating, b: Rating): boolean {
  return rankOf(a.highest) < rankOf(b.lowest) || rankOf(b.highest) < rankOf(a.lowest);
}
