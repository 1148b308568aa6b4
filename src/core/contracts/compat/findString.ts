import { FORMAT_SAMPLES } from './formatSamples';
import { conditionsOf, type Literal } from './formulas';
import { samplePattern } from './samplePattern';
import { firstFitting, inconclusive, range, sizeLimits, type Found } from './search';

const PLAIN = ['example', '', 'a', 'b', 'A', '0', '-', ' ', 'é'];
const LONGEST_EXAMPLE = 100_000;
const VARIANTS = 8;

/** Patterns are only sampled, so beyond lengths and equal patterns nothing is proven about strings. */
export function findString(literals: Literal[]): Found {
  const { least, most } = sizeLimits(literals);
  if (least > most) return 'none';
  if (most === 0) return firstFitting([''], literals);
  return least > LONGEST_EXAMPLE ? 'unknown' : inconclusive(firstFitting(candidates(literals, least, most), literals));
}

function* candidates(literals: Literal[], least: number, most: number): Iterable<string> {
  const taken = conditionsOf(literals, 'enum', false).reduce((total, { values }) => total + values.length, 0);
  const fitted = (text: string): string => text.padEnd(least, text.at(-1) ?? 'x').slice(0, most);
  for (const text of starts(literals, least)) yield* [fitted(text), text.padStart(least, 'x'), `${text}x`, `x${text}`];
  for (const serial of range(0, taken + 1)) yield* [fitted(`example${serial + 2}`), fitted(serial.toString(36))];
}

function* starts(literals: Literal[], least: number): Iterable<string> {
  yield* conditionsOf(literals, 'opaque', true).flatMap(({ identity }) => FORMAT_SAMPLES.get(identity) ?? []);
  const patterns = conditionsOf(literals, 'pattern', true);
  if (!patterns.length) yield* PLAIN;
  for (const extra of patterns.length ? new Set([0, 1, 2, 5, least - 1, least, 40]) : []) {
    for (const variant of range(0, VARIANTS)) {
      const samples = patterns.map(({ pattern }) => samplePattern(pattern, Math.max(0, extra), variant));
      yield* new Set([...samples, samples.join(''), samples.toReversed().join('')]);
    }
  }
}
