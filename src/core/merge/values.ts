// Plain data, except that a number which a double would bend keeps its digits.
import { isRecord } from '../artifacts/dataPath';
import type { Data, DataNode } from '../artifacts/types';
import { UserError } from '../errors';
import { compareText } from '../paths';

export class ExactNumber {
  constructor(readonly digits: string) {}
}

export type Numeric = number | bigint | ExactNumber;

export function isNumeric(value: unknown): value is Numeric {
  return typeof value === 'number' || typeof value === 'bigint' || value instanceof ExactNumber;
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return isRecord(value) && !(value instanceof ExactNumber);
}

export function digitsOf(value: Numeric): string {
  return value instanceof ExactNumber ? value.digits : String(value);
}

/** A decimal as its significant digits times a power of ten, so that one amount has one form. */
export function decimalOf(digits: string): { units: bigint; exponent: number } | undefined {
  const [, sign, whole, fraction = '', power = '0'] = /^([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i.exec(digits) ?? [];
  if (whole === undefined) return undefined;
  const all = whole + fraction;
  let length = all.length;
  while (all[length - 1] === '0') length--;
  if (!length) return { units: 0n, exponent: 0 };
  return { units: BigInt(sign + all.slice(0, length)), exponent: Number(power) + whole.length - length };
}

export function compareNumbers(a: Numeric, b: Numeric): number {
  const [first, second] = [Number(digitsOf(a)), Number(digitsOf(b))];
  if (first !== second) return first < second ? -1 : 1;
  const [x, y] = [decimalOf(digitsOf(a)), decimalOf(digitsOf(b))];
  if (!x || !y) return 0;
  // Amounts that one double stands for differ by few powers of ten, unless both overflow it.
  const gap = Math.max(-5000, Math.min(5000, x.exponent - y.exponent));
  const difference = x.units * 10n ** BigInt(Math.max(gap, 0)) - y.units * 10n ** BigInt(Math.max(-gap, 0));
  return Number(difference > 0n) - Number(difference < 0n);
}

function numberKey(digits: string): string {
  const decimal = decimalOf(digits);
  return decimal ? `${decimal.units}e${decimal.exponent}` : digits;
}

/** The number as a double where that is exact, a bigint where it is a longer integer, and else by its digits. */
export function exactNumber(digits: string): Numeric {
  if (/^[+-]?\d+$|^0[xo][\da-f]+$/i.test(digits))
    return Number.isSafeInteger(Number(digits)) ? Number(digits) : BigInt(digits);
  if (numberKey(String(Number(digits))) === numberKey(digits)) return Number(digits);
  // YAML allows `+.5` and `5.`, which JSON does not.
  return new ExactNumber(
    digits
      .replace(/^\+/, '')
      .replace(/^(-?)\./, '$10.')
      .replace(/\.(?!\d)/, ''),
  );
}

const LONG_NUMBER = /\d[\d.]{15}|\de[+-]?\d{3}|0x[\da-f]{14}/i;

/** The data's value with every number as it was written. `text` is what it was read from. */
export function exactValue(data: Data, text: string): unknown {
  return LONG_NUMBER.test(text) ? valueOfNode(data.tree()) : data.value;
}

function valueOfNode(node: DataNode): unknown {
  if (node.kind === 'array') return node.items.map(valueOfNode);
  if (node.kind === 'object')
    return Object.fromEntries(node.entries.map(({ key, value }) => [key, valueOfNode(value)]));
  return node.kind === 'number' && LONG_NUMBER.test(node.digits) ? exactNumber(node.digits) : node.value;
}

/** Equal for values that mean the same, whatever the order of their keys. */
export function meaningOf(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'number' && Math.abs(value) <= Number.MAX_SAFE_INTEGER) return String(value);
  if (isNumeric(value)) return numberKey(digitsOf(value));
  if (Array.isArray(value)) return `[${value.map(meaningOf).join()}]`;
  if (!isObject(value)) return String(value);
  const keys = Object.keys(value).sort(compareText);
  return `{${keys.map((key) => `${JSON.stringify(key)}:${meaningOf(value[key])}`).join()}}`;
}

/** The steps of a path such as `$.items[2].name` or `items.*.name`. */
export function parsePath(path: string): string[] {
  const step = /\.?([^.[\]]+)|\[(\d+|\*)\]|\[("(?:[^"\\]|\\["\\])*")\]/y;
  const rest = path.replace(/^\$(?=$|[.[])/, '');
  const steps: string[] = [];
  while (step.lastIndex < rest.length) {
    const match = step.exec(rest);
    if (!match) throw new UserError(`${path} is not a path; write one like $.items[0].name.`);
    steps.push(match[1] ?? match[2] ?? (JSON.parse(match[3]!) as string));
  }
  return steps;
}

/** Undefined when the path leads nowhere. Only a value's own keys count. */
export function valueAt(value: unknown, steps: string[]): unknown {
  let current = value;
  for (const step of steps) {
    const isContainer = Array.isArray(current) ? /^\d+$/.test(step) : isObject(current);
    if (!isContainer || !Object.hasOwn(current as object, step)) return undefined;
    current = (current as Record<string, unknown>)[step];
  }
  return current;
}

export function kindOf(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  if (isNumeric(value)) return 'a number';
  if (isObject(value)) return 'an object';
  return typeof value === 'string' ? 'text' : String(value);
}
