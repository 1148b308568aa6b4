// When two spellings are likely to be one name.
import { stemOf } from '../../../claims/terms';
import { OPTIONAL_WORDS, synonymOf, UNIT_SUFFIXES } from './lexicon/nameWords';

const PLEONASMS = new Set(['secret key', 'phon number', 'email address']);
const SHORTEST_WITH_TYPO = 9;

/** In lower case: `HTTPStatus_code` has `http`, `status` and `code`. */
export function wordsOfName(name: string): string[] {
  const spaced = name.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})/g, ' ');
  return spaced.toLowerCase().match(/[a-z\d\u00c0-\u1fff\u3040-\ud7ff]+/g) ?? [];
}

/** Equal for names that differ only in case, accents and separators. */
export const lettersOf = (name: string): string =>
  name
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\s_.-]|[\u0300-\u036f]/g, '');

/** Equal for names that differ only in abbreviations, synonyms, unit, number or the order of their words. */
export function senseOf(name: string): string {
  const words = wordsOfName(name).filter((word) => !OPTIONAL_WORDS.has(word));
  if (words.length > 1 && UNIT_SUFFIXES.has(words.at(-1))) words.pop();
  const senses = words.map((word) => stemOf(synonymOf().get(word) ?? word));
  // A `SECRET_KEY` is a `SECRET`, and a `phoneNumber` a `phone`.
  return senses
    .filter((word, index) => !PLEONASMS.has(`${senses[index - 1]} ${word}`))
    .sort()
    .join(' ');
}

/** One letter is missing from the shorter of two long names. */
export function differByTypo(a: string, b: string): boolean {
  const [short, long] = [lettersOf(a), lettersOf(b)].sort((one, other) => one.length - other.length) as [
    string,
    string,
  ];
  if (short.length < SHORTEST_WITH_TYPO || long.length !== short.length + 1) return false;
  let same = 0;
  while (same < short.length && short[same] === long[same]) same++;
  return same < short.length && short.slice(same) === long.slice(same + 1);
}
