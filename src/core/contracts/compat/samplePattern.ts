// Writes a string that probably matches a regular expression. The caller tests it.
import { toRegExp } from '../schema/ajv';

/** A group's opening, a class, an escape, a quantifier, or one character. */
const TOKEN =
  /\((?:\?(?:<?[=!]|<\w+>|:))?|\[(?:\\.|[^\]\\])*\]|\\(?:[pPu]\{[^}]*\}|u\w{4}|x\w\w|.)|(?:[*+?]|\{\d+,?\d*\})\??|[^]/gu;
const QUANTIFIER = /^(?:[*+?]|\{\d)/;
const ASSERTION = /^(?:[$^]|\\[bB])$/;
const LOOKAROUND = /^\(\?<?[=!]/;

const ALPHABET = [
  ...'abcdefghijklmnopqrstuvwxyz0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_-. !"#$%&\'()*+,/:;<=>?@[\\]^`{|}~\t\né中',
];
const LONGEST = 10_000;

/** `extra` repeats are added wherever the pattern allows; `variant` picks among alternatives and characters. */
export function samplePattern(pattern: string, extra: number, variant: number): string {
  const tokens = pattern.match(TOKEN) ?? [];
  let position = 0;

  const alternatives = (): string => {
    const options = [''];
    for (let token; (token = tokens[position++]) !== undefined && token !== ')';) {
      if (token === '|') options.push('');
      else options[options.length - 1] += repeated(atom(token));
    }
    return options.at(variant % options.length)!;
  };
  const atom = (token: string): string => {
    if (!token.startsWith('(')) return ASSERTION.test(token) ? '' : characterFor(token, variant);
    const inside = alternatives();
    return LOOKAROUND.test(token) ? '' : inside;
  };
  const repeated = (text: string): string => {
    const token = tokens[position] ?? '';
    if (!QUANTIFIER.test(token)) return text;
    position++;
    const [least, most] = boundsOf(token);
    return text.repeat(Math.min(least + extra, most, Math.floor(LONGEST / (text.length || 1))));
  };
  return alternatives();
}

function boundsOf(quantifier: string): [number, number] {
  if (quantifier[0] === '?') return [0, 1];
  if (quantifier[0] !== '{') return [quantifier[0] === '+' ? 1 : 0, Infinity];
  const [, least, comma, most] = /(\d+)(,?)(\d*)/.exec(quantifier)!;
  return [Number(least), comma ? Number(most || Infinity) : Number(least)];
}

function characterFor(token: string, variant: number): string {
  if (!/^[\\[.]/.test(token)) return token;
  try {
    const expression = toRegExp(`^${token}$`);
    const fitting = [...ALPHABET, ...token].filter((character) => expression.test(character));
    // Long strides reach digits, capitals and signs within a few variants.
    return fitting[(variant * 13) % fitting.length] ?? '';
  } catch {
    return '';
  }
}
