import { UserError } from '../errors';
import { areEqual, combineFields, whole } from './combine';
import type { Candidate, Merged } from './types';
import { decimalOf, digitsOf, exactNumber, isNumeric, isObject, kindOf, type Numeric } from './values';

/** Significant digits that a quotient gets beyond those of its terms. */
const EXTRA_DIGITS = 20;
const WIDEST_EXPONENT = 1000;

/** Numbers, or objects of numbers. A field that only some inputs have is averaged over those. */
export function weightedAverage(candidates: Candidate[], place: string[] = []): Merged {
  if (candidates.every(({ value }) => isObject(value))) {
    return combineFields(candidates, (fields, key) => weightedAverage(fields, [...place, key]));
  }
  if (areEqual(candidates)) return whole(candidates);
  const where = ['$', ...place].join('.');
  const terms = candidates.map(({ input, value }) => {
    const amount = isNumeric(value) ? decimalOf(digitsOf(value)) : undefined;
    if (!amount || Math.abs(amount.exponent) > WIDEST_EXPONENT) {
      throw new UserError(
        `weighted-average needs finite numbers, but ${input.agent} has ${kindOf(value)} at ${where}. Name the numbers' field.`,
      );
    }
    return { amount, weight: decimalOf(String(input.weight ?? 1))! };
  });
  if (terms.every(({ weight }) => weight.units === 0n))
    throw new UserError(`The inputs that have ${where} all weigh 0.`);
  const areDoubles = candidates.every(({ value }) => typeof value === 'number');
  return { kind: 'whole', value: mean(terms, areDoubles), from: candidates.filter(({ input }) => input.weight !== 0) };
}

type Decimal = NonNullable<ReturnType<typeof decimalOf>>;

function sum(decimals: Decimal[]): Decimal {
  const exponent = Math.min(...decimals.map((decimal) => decimal.exponent));
  return {
    units: decimals.reduce((total, decimal) => total + decimal.units * 10n ** BigInt(decimal.exponent - exponent), 0n),
    exponent,
  };
}

/** In decimal arithmetic, so that the order of the inputs and the size of the numbers bend nothing. */
function mean(terms: { amount: Decimal; weight: Decimal }[], asDouble: boolean): Numeric {
  const total = sum(
    terms.map(({ amount, weight }) => ({
      units: amount.units * weight.units,
      exponent: amount.exponent + weight.exponent,
    })),
  );
  const weights = sum(terms.map(({ weight }) => weight));
  const extra = EXTRA_DIGITS + String(weights.units).length;
  const quotient = `${(total.units * 10n ** BigInt(extra)) / weights.units}e${total.exponent - weights.exponent - extra}`;
  if (asDouble) return Number(quotient);
  const { units, exponent } = decimalOf(quotient)!;
  if (exponent >= 0) return exactNumber(String(units * 10n ** BigInt(exponent)));
  const digits = String(units < 0n ? -units : units).padStart(1 - exponent, '0');
  return exactNumber(`${units < 0n ? '-' : ''}${digits.slice(0, exponent)}.${digits.slice(exponent)}`);
}
