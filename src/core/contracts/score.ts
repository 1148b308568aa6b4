import { uniqueBy } from '../collections';
import type { Problem } from '../problem';

/** In tenths. Any other error costs one, and any other warning nothing. */
const COSTS = new Map([
  ['CONTENT_TOO_SHORT', 3],
  ['PROHIBITED_CONTENT', 3],
  ['MISSING_SECTION', 2],
  ['CONTENT_TOO_LONG', 1],
  ['NO_CODE_BLOCK', 1],
  ['PLACEHOLDER', 1],
]);

/** These are shown at every place, but break one rule. */
const COUNTED_ONCE = ['PROHIBITED_CONTENT', 'PLACEHOLDER'];

export function scoreOf(problems: Problem[]): number {
  const counted = uniqueBy(problems, (problem) => (COUNTED_ONCE.includes(problem.code) ? problem.expected : problem));
  const cost = counted.reduce(
    (sum, { code, severity }) => sum + (COSTS.get(code) ?? Number(severity !== 'warning')),
    0,
  );
  return Math.max(0, 10 - cost) / 10;
}
