import { LETTERS } from '../scan';

const QUOTED = String.raw`(?:"[^"\n]{1,40}"|'[^'\n]{1,40}'|\x60[^\x60\n]{1,40}\x60)`;
const BARE = String.raw`[${LETTERS}_][${LETTERS}\w-]*`;
const SEPARATOR = String.raw`\s{0,12}(?:,(?: or| and)?|\\?\||/| or | and )\s{0,12}`;
const listOf = (value: string): string => `${value}(?:${SEPARATOR}${value}){1,40}`;

const OPENING = String.raw`(?:[eE]num|ENUM|Literal|[oO]ne of|[vV]alues|IN)[\s:]{0,3}[([]{0,2}`;
const ENUM = new RegExp(
  String.raw`^(?:${OPENING}${listOf(`(?:${QUOTED}|${BARE})`)}[)\]]{0,2}|(?:\|\s)?${listOf(QUOTED)})`,
);
const VALUE = new RegExp(`${QUOTED}|${BARE}`, 'g');

/** The values of a list such as `a, b or c`, without their quotes. */
export function valuesOfList(list: string): string[] {
  const values = (list.match(VALUE) ?? []).filter((value) => value !== 'or' && value !== 'and');
  return values.map((value) => value.replace(/^["'`]{1,2}|["'`]{1,2}$/g, ''));
}

/** The values that a type such as `'a' | 'b'` or `enum(a, b)` allows, and where it ends. */
export function enumValuesIn(type: string): { values: string[]; end: number } | undefined {
  const [written] = ENUM.exec(type) ?? [];
  return written
    ? { values: valuesOfList(written.replace(new RegExp(`^${OPENING}`), '')), end: written.length }
    : undefined;
}

/** Matches a list of values in prose. Bare words count only after words that announce a closed set. */
export const VALUE_LIST = { quoted: listOf(QUOTED), any: listOf(`(?:${QUOTED}|${BARE})`) };
