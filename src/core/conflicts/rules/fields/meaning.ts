import type { DataNode } from '../../../artifacts/types';
import { readDates } from '../values/dates';
import { readMeasures } from '../values/measures';
import type { Interval } from '../values/types';
import { plainKey } from './ownFields';

const DECIMAL = /^([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;
const LONGEST_MEASURE = 40;
const ANSWERS = new Map([
  ['yes', 'true'],
  ['no', 'false'],
]);

/** A number's significant digits and exponent, exact however many there are: `1.50` and `15e-1` are one. */
function exactNumber(written: string): string | undefined {
  const [, sign, whole = '', fraction = '', exponent = '0'] = DECIMAL.exec(written) ?? [];
  if (!whole && !fraction) return undefined;
  const digits = (whole + fraction).replace(/^0+/, '');
  let length = digits.length;
  while (digits[length - 1] === '0') length--;
  if (!length) return '0';
  const power = Number(exponent) - fraction.length + digits.length - length;
  return `${sign === '-' ? '-' : ''}${digits.slice(0, length)}e${power}`;
}

function meaningOfText(written: string): string {
  const text = written.normalize('NFKC').replace(/\s+/g, ' ').trim();
  // In a string, `3.10` may be a version and `007` a code, so only plain numbers count as numbers.
  if (/^-?[1-9]\d{0,2}(?:,?\d{3})*$|^-?\d+\.\d*[1-9]$|^0$/.test(text)) return exactNumber(text.replace(/,/g, ''))!;
  const [measure] = text.length <= LONGEST_MEASURE ? readMeasures(text) : [];
  const isOneMeasure = measure?.start === 0 && measure.end === text.length && measure.dimension !== 'number';
  if (isOneMeasure) return `${measure.dimension} ${measure.amount}`;
  const plain = text.toLowerCase().replace(/(?<=\p{L})[ _-](?=\p{L})|(?<=\p{L})[.!]$/gu, '');
  return ANSWERS.get(plain) ?? plain;
}

/** The days that a value may mean, when all of it is a date. */
export function readingsOfDate(node: DataNode): Interval[] {
  const text = node.kind === 'string' && node.value.length <= LONGEST_MEASURE ? node.value.trim() : '';
  return readDates(text).find(({ start, end }) => end - start === text.length)?.readings ?? [];
}

/** Equal for values that say the same, whatever their case, spacing, unit, or order of keys and items. */
export function meaningOf(node: DataNode): string {
  switch (node.kind) {
    case 'object': {
      const entries = node.entries.map(({ key, value }) => `${plainKey(key)}:${meaningOf(value)}`);
      return `{${entries.sort().join()}}`;
    }
    case 'array':
      return `[${node.items.map(meaningOf).sort().join()}]`;
    case 'string':
      return meaningOfText(node.value);
    case 'number':
      return exactNumber(node.digits) ?? exactNumber(String(node.value)) ?? String(node.value);
    default:
      return String(node.value);
  }
}
