import { conditionsOf, type Literal } from './formulas';
import { firstFitting, inconclusive, range, type Found } from './search';

const MOST_STEPS = 500;
const FRACTIONS = [0.5, 0.25, 0.37, 0.613, 0.0917, 0.7712345];

export function findNumber(literals: Literal[]): Found {
  const low = Math.max(...conditionsOf(literals, 'above', true).map(({ limit }) => limit));
  const high = Math.min(...conditionsOf(literals, 'above', false).map(({ limit }) => limit));
  if (low > high) return 'none';
  if (low === high) return firstFitting([low], literals);

  const multiples = conditionsOf(literals, 'multiple', true).map(({ of }) => of);
  const nearest = Math.min(Math.max(0, low), high);
  if (multiples.length) return findMultiple(literals, multiples, low, high, nearest);
  const width = Math.min(1, high - low);
  const offsets = [...range(0, 20), ...FRACTIONS.map((fraction) => fraction * width), Math.abs(nearest)];
  const candidates = offsets.flatMap((offset) => [nearest + offset, nearest - offset]).filter(Number.isFinite);
  return inconclusive(firstFitting(candidates, literals));
}

function findMultiple(literals: Literal[], multiples: number[], low: number, high: number, nearest: number): Found {
  const forbidden = conditionsOf(literals, 'multiple', false).map(({ of }) => of);
  // In units of the smallest decimal place, all of them are whole numbers.
  const scale = 10 ** Math.max(...[...multiples, ...forbidden].map(decimalPlaces));
  const inUnits = (number: number): number => Math.round(number * scale);
  if (![...multiples, ...forbidden].map(inUnits).every(Number.isSafeInteger)) return 'unknown';
  const step = multiples.map(inUnits).reduce((a, b) => (a / greatestDivisor(a, b)) * b);
  if (!Number.isSafeInteger(step)) return 'unknown';
  if (forbidden.some((of) => step % inUnits(of) === 0)) return 'none';

  const start = Math.round((nearest * scale) / step);
  const valueAt = (times: number): number => (times * step) / scale + 0;
  function* candidates(): Iterable<number> {
    for (let away = 0; away <= MOST_STEPS; away++) {
      const pair = [valueAt(start + away), valueAt(start - away)] as const;
      if (pair[0] > high && pair[1] < low) return;
      yield* pair;
    }
  }
  const found = firstFitting(candidates(), literals);
  const isExact = Number.isSafeInteger((Math.abs(start) + MOST_STEPS) * step);
  const triedAll = isExact && valueAt(start + MOST_STEPS) > high && valueAt(start - MOST_STEPS) < low;
  return triedAll ? found : inconclusive(found);
}

function decimalPlaces(number: number): number {
  const [digits = '', exponent = '0'] = String(number).split('e');
  return Math.max(0, (digits.split('.')[1]?.length ?? 0) - Number(exponent));
}

function greatestDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestDivisor(b, a % b);
}
