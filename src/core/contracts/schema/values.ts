import { distance } from 'fastest-levenshtein';
import { isRecord } from '../../artifacts/dataPath';
import type { DataPath } from '../../artifacts/types';
import { excerpt } from '../../text/words';

export type JsonType = 'null' | 'boolean' | 'number' | 'string' | 'array' | 'object';

export function typeOf(value: unknown): JsonType {
  if (value === null) return 'null';
  return Array.isArray(value) ? 'array' : (typeof value as JsonType);
}

const TYPE_WORDS: Record<string, string> = {
  null: 'null',
  boolean: 'true or false',
  integer: 'a whole number',
  number: 'a number',
  string: 'a string',
  array: 'a list',
  object: 'an object',
};

/** Such as `a string or a list`. */
export function typesInWords(types: string[]): string {
  return types.map((type) => TYPE_WORDS[type] ?? type).join(' or ');
}

/** A value as JSON, cut to fit in a message. */
export function shown(value: unknown): string {
  const json = typeof value === 'number' ? String(value) : (JSON.stringify(value) ?? 'nothing');
  return excerpt(json.slice(0, 200), 60);
}

const MOST_LISTED = 12;

/** Such as `pass, warn, fail`. Only plain words go without quotes, so that "1" is not taken for 1. */
export function listed(values: unknown[]): string {
  const isWord = (value: unknown): value is string =>
    typeof value === 'string' && /^(?!(?:true|false|null)$)\p{L}[\p{L}\p{N}_ ./-]{0,40}$/u.test(value);
  const first = values.slice(0, MOST_LISTED).map((value) => (isWord(value) ? value : shown(value)));
  return first.join(', ') + (values.length > MOST_LISTED ? ` and ${values.length - MOST_LISTED} more` : '');
}

/** A keyword's value as a list, whether it was written as one, as a single item, or not at all. */
export function listOf<T>(value: unknown): T[] {
  if (value === undefined) return [];
  return (Array.isArray(value) ? value : [value]) as T[];
}

export function recordOf(value: unknown): Record<string, unknown> {
  return isRecord(value) ? value : {};
}

/** The steps of a JSON Pointer into `root`, with the indexes of lists as numbers. */
export function pathOfPointer(pointer: string, root: unknown): DataPath {
  let value = root;
  return pointer
    .split('/')
    .slice(1)
    .map((part) => {
      const key = part.replaceAll('~1', '/').replaceAll('~0', '~');
      const step = Array.isArray(value) ? Number(key) : key;
      value = valueAt(value, [step]);
      return step;
    });
}

export function valueAt(root: unknown, path: DataPath): unknown {
  let value = root;
  for (const step of path) {
    if (typeof value !== 'object' || value === null || !Object.hasOwn(value, step)) return undefined;
    value = (value as Record<string, unknown>)[step];
  }
  return value;
}

/** The option that `written` is most likely a slip for: the same but for case, an ending, or a letter or two. */
export function nearest(written: string, options: string[]): string | undefined {
  const plain = (word: string): string => word.toLowerCase().replace(/[\s_-]/g, '');
  const word = plain(written.slice(0, 200));
  const gapTo = (option: string): number => {
    const [shorter, longer] = [word, plain(option)].sort((a, b) => a.length - b.length) as [string, string];
    if (shorter === longer) return 0;
    if (shorter.length >= 3 && longer.startsWith(shorter) && longer.length - shorter.length <= 4) return 1;
    const gap = distance(shorter, longer);
    const isSwap = gap === 2 && [...shorter].sort().join('') === [...longer].sort().join('');
    return isSwap || gap <= Math.min(3, longer.length / 3) ? gap : Infinity;
  };
  return options
    .map((option) => ({ option, gap: gapTo(option) }))
    .filter(({ gap }) => gap < Infinity)
    .sort((a, b) => a.gap - b.gap)[0]?.option;
}
