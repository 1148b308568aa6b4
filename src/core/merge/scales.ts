import { compareNumbers, isNumeric } from './values';

/** Each from lowest to highest; words joined by `/` rank alike. */
const SCALES = [
  'none info/informational/note/nit/trivial low/minor medium/moderate high/major critical/blocker',
  'none info/informational/note/hint warn/warning error critical/fatal',
  'p4 p3 p2 p1 p0',
  'pass/ok warn fail',
  'lowest very-low low medium high very-high highest',
  'xs s/small m/medium l/large xl xxl',
].map((scale) => scale.split(' ').map((rank) => rank.split('/')));

/** Orders these values from lowest to highest. Undefined unless all are numbers, or all are words of one scale. */
export function orderOf(values: unknown[]): ((a: unknown, b: unknown) => number) | undefined {
  if (values.every((value) => isNumeric(value) && !Number.isNaN(value)))
    return compareNumbers as (a: unknown, b: unknown) => number;
  for (const scale of SCALES) {
    const rankOf = (value: unknown): number => {
      const word = typeof value === 'string' ? value.trim().toLowerCase().replace(/[ _]/g, '-') : '';
      return scale.findIndex((words) => words.includes(word));
    };
    if (values.every((value) => rankOf(value) >= 0)) return (a, b) => rankOf(a) - rankOf(b);
  }
  return undefined;
}
