// Writes one side's name, type or values as another declaration would.
import { TYPE_NAMES } from '../lexicon/typeWords';
import { wordsOfName } from '../spelling';
import type { FieldType, Notation } from './types';

export function nameLike(own: string, theirs: string): string {
  const words = wordsOfName(theirs);
  if (own.includes('_')) return own === own.toUpperCase() ? words.join('_').toUpperCase() : words.join('_');
  if (own === own.toLowerCase()) return theirs;
  const joined = words.map((word) => word[0]!.toUpperCase() + word.slice(1)).join('');
  return own[0] === own[0]!.toLowerCase() ? words[0]! + joined.slice(words[0]!.length) : joined;
}

/** Undefined for lists and objects, and in a language whose types are not known: there the author has to change it. */
export function typeLike(notation: Notation | undefined, own: FieldType, theirs: FieldType): string | undefined {
  const areScalars = [own, theirs].every(({ kind }) => kind !== 'list' && kind !== 'object');
  // A schema's `format` stands apart from its type, and would be left behind.
  if (!notation || !areScalars || own.written.length !== own.end - own.start) return undefined;
  return notation === 'prose' ? theirs.written : TYPE_NAMES[notation][theirs.kind!];
}

/** Their values in place of those of the list `written`, with its quotes, separators and case. */
export function listLike(written: string, own: string[], theirs: string[]): string | undefined {
  const first = written.indexOf(own[0]!);
  const second = written.indexOf(own[1] ?? '', first + own[0]!.length);
  const last = written.lastIndexOf(own.at(-1)!);
  if (own.length < 2 || first < 0 || second < 0 || written.includes('\n')) return undefined;
  const separator = written.slice(first + own[0]!.length, second).replace(/ (?:or|and) /, ', ');
  const isUpperCase = own.every((value) => value !== value.toLowerCase() && value === value.toUpperCase());
  const values = theirs.map((value) => (isUpperCase ? value.toUpperCase() : value));
  return written.slice(0, first) + values.join(separator) + written.slice(last + own.at(-1)!.length);
}
