import { rankOf, ratingOf } from '../conflicts/reviews/scale';
import { compareNumbers, isNumeric } from './values';

/** Each from lowest to highest; words joined by `/` rank alike. */
const SCALES = [
  'none lowest very-low low medium high very-high highest critical',
  'none info/note/hint warn/warning error critical/fatal',
  'pass/ok warn fail',
  'xs s/small m/medium l/large xl xxl',
].map((scale) => scale.split(' ').map((rank) => rank.split('/')));

/** Orders these values from lowest to highest. Undefined unless all are numbers, or all are words of one scale. */
export function orderOf(values: unknown[]): ((a: unknown, b: unknown) => number) | undefined {
  if (values.every((value) => isNumeric(value) && !Number.isNaN(value)))
    return compareNumbers as (a: unknown, b: unknown) => number;
  if (!values.every((value) => typeof value === 'string')) return undefined;
  const ranksOn =
    (scale: string[][]) =>
    (value: unknown): number => {
      const word = (value as string).trim().toLowerCase().replace(/[ _]/g, '-');
      return scale.findIndex((words) => words.includes(word));
    };
  const rank = [...SCALES.map(ranksOn), severityRank].find((ranks) => values.every((value) => ranks(value) >= 0));
  return rank && ((a, b) => rank(a) - rank(b));
}

/** On the reviewers' scale, which takes P0 to P3, blocker to nit and the like. */
function severityRank(value: unknown): number {
  const rating = ratingOf(value as string);
  return rating ? rankOf(rating.level) : -1;
}
