// Writes one side's value in the way that another place writes its own.
import { writeDateLike } from './dates';
import { STATUS_PHRASES } from './lexicon/statusCodes';
import { unitsBySpelling } from './lexicon/units';
import type { Measure, Stated, Unit } from './types';

export const writtenAs = ({ statement, measure }: Stated): string => statement.text.slice(measure.start, measure.end);

const digitsOf = (amount: number): string => String(Number(amount.toPrecision(15)));

function isRange({ readings: [first], unit }: Measure, written: string): boolean {
  return (
    first![0] !== first![1] &&
    (!unit?.sizes || /\d\D+\d/.test(written)) &&
    /\d\s?(?:[-–—~]|to|and|\.\.)\s?\D?\d/.test(written)
  );
}

/** The largest unit in which the amount is a whole number. */
function roundUnitOf({ dimension, amount, unit }: Measure): Unit {
  const whole = [...unitsBySpelling().values()].filter(
    (known) =>
      known.dimension === dimension && known.name !== 'week' && /^[1-9]\d*$/.test(digitsOf(amount / known.size)),
  );
  return whole.findLast(({ sizes }) => dimension !== 'time' || !sizes) ?? unit!;
}

function inWords(amount: number, { size, name = '' }: Unit): string {
  const digits = digitsOf(amount / size);
  if (name === '%') return `${digits}%`;
  return `${digits} ${name}${/^[a-z]{3,}$/.test(name) && !/ps$|rpm|baud/.test(name) && digits !== '1' ? 's' : ''}`;
}

/** The value as it completes "plan says ...": with its unit, or with what it counts. */
export function shown(stated: Stated): string {
  const { measure } = stated;
  if (measure.bare && measure.unit?.name) return inWords(measure.amount, measure.unit);
  return writtenAs(stated).replace(/\s+/g, ' ');
}

/** Undefined when the winner's value cannot stand in the loser's place. */
export function rewrite(loser: Stated, winner: Stated): string | undefined {
  const [own, theirs] = [writtenAs(loser), writtenAs(winner)];
  const { dimension, amount, bare, unit } = winner.measure;
  const isInData = loser.statement.kind === 'code' || loser.statement.node?.kind === 'number';
  if (dimension === 'date') return writeDateLike(own, winner.measure) ?? theirs;
  if (dimension === 'status') return /\D/.test(own) ? `${amount} ${STATUS_PHRASES[amount]}` : String(amount);
  if (isRange(winner.measure, theirs)) return isInData || loser.measure.bare ? undefined : theirs;
  if (loser.measure.bare) return digitsOf(amount / loser.measure.unit!.size);
  if (!unit) return isInData || theirs.includes('*') ? digitsOf(amount) : theirs;
  if (!unit.name) return bare ? own.replace(/^[\d,.]+/, digitsOf(amount / loser.measure.unit!.size)) : theirs;

  // `(7200 s)` is there to give the value in that unit.
  const isRestated =
    loser.statement.text[loser.measure.start - 1] === '(' && Number.isInteger(amount / loser.measure.unit!.size);
  if (isRestated && /^[\d,.]+ ?[a-z]+$/i.test(own))
    return own.replace(/^[\d,.]+/, digitsOf(amount / loser.measure.unit!.size));
  const target = bare ? roundUnitOf(winner.measure) : unit;
  const digits = digitsOf(amount / target.size);
  // `a 2-hour session` and `expiresIn: "2h"`.
  if (/^\w+-[a-z]/i.test(own)) return `${digits}-${target.name}`;
  if (/^[\d.]+[a-z]+$/i.test(own)) return /^[\d.]+[a-z]+$/i.test(theirs) ? theirs : `${digits}${target.symbol}`;
  return bare || /^\w+-[a-z]/i.test(theirs) ? inWords(amount, target) : theirs;
}
