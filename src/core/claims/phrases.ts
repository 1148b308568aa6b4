import type { Span } from '../text/positions';
import { clauseEnd, gapBefore, opensClause } from './clauses';
import { COMMON_WORDS } from './lexicon/commonWords';
import { DETERMINERS, PADDING, SORTS, VAGUE_TOPICS } from './lexicon/positions';
import { plainText, termsOf } from './terms';
import type { Statement, Term } from './types';

/** Neighbouring words of a statement. Its span is one of the statement's text. */
export interface Phrase extends Span {
  statement: Statement;
  /** The indexes of its first term and of the term after its last. */
  from: number;
  to: number;
}

const LONGEST_PHRASE = 6;
const LONGEST_LIST = 8;
const JOINER = /^(?:[-_.@]|::)$/;

export function phraseAt(statement: Statement, from: number, to: number): Phrase {
  const terms = termsOf(statement);
  return { statement, from, to, start: terms[from]!.start, end: terms[to - 1]!.end };
}

export function termsIn({ statement, from, to }: Phrase): Term[] {
  return termsOf(statement).slice(from, to);
}

export function textOf({ statement, start, end }: Phrase): string {
  return plainText(statement.text.slice(start, end));
}

export function keyOf(phrase: Phrase): string {
  return termsIn(phrase)
    .map(({ stem }) => stem)
    .join(' ');
}

/** The topics of these terms that can tell one subject from another. */
export function tellingTopics(terms: Term[]): string[] {
  return [...new Set(terms.flatMap(({ topics }) => topics))].filter((topic) => !VAGUE_TOPICS.has(topic));
}

export function isInCode({ statement, start }: Phrase): boolean {
  return statement.kind === 'code' || statement.text.slice(0, start).split('`').length % 2 === 0;
}

/** It is not part of a longer name, as `vite` is of `vite-plugin-wasm`, nor of an address. */
export function standsAlone({ statement: { text }, start, end }: Phrase): boolean {
  if (/\w[-_.]$|\]\([^)\s]*$|:\/\/\S*$/.test(text.slice(Math.max(0, start - 100), start))) return false;
  // A part of another package's name or path, as in `@scope/name` and `host.org/name/tool`.
  if (/@[\w-]+\/$|\.[a-z]+\/$/.test(text.slice(Math.max(0, start - 40), start)) && /^[/'"`]/.test(text.slice(end)))
    return false;
  return !/^[-_.](?!(?:based|backed|powered|driven|only|first|js)\b)\w/i.test(text.slice(end, end + 9));
}

/** It is written as the name of a product or symbol is, and not merely with the capital that opens a sentence. */
export function looksLikeName(phrase: Phrase): boolean {
  const text = textOf(phrase);
  if (isInCode(phrase) || /^\S+[A-Z]|^\S+[._/]\w/.test(text)) return true;
  const opens = phrase.from === 0 || opensClause(phrase.statement, phrase.from);
  return /^[A-Z]/.test(text) && !opens && phrase.statement.kind !== 'heading';
}

/** Whether the term at `index` goes on with the name or noun phrase that the term before it belongs to. */
export function continuesPhrase(statement: Statement, index: number): boolean {
  const term = termsOf(statement)[index];
  if (!term) return false;
  const gap = gapBefore(statement, index);
  if (JOINER.test(gap)) return true;
  // A slash joins the parts of a package's name, and separates capitalised names.
  if (gap === '/') return statement.text[term.start] === term.word[0];
  return /^[*`]*\s+[*`]*$/.test(gap) && !COMMON_WORDS.has(term.word) && !/^\w{4,}ly$/.test(term.word);
}

function withoutSorts(statement: Statement, from: number, to: number): Phrase {
  let end = to;
  for (; end - from > 1 && gapBefore(statement, end - 1).includes(' '); end--) {
    const { word } = termsOf(statement)[end - 1]!;
    // `The serde crate` is serde, but `a date library` is no date.
    if (!PADDING.has(word) && !(SORTS.has(word) && looksLikeName(phraseAt(statement, from, end - 1)))) break;
  }
  return phraseAt(statement, from, end);
}

/** The index of the first term that starts at or after `offset`. */
export function termIndexAt(statement: Statement, offset: number): number {
  const terms = termsOf(statement);
  const index = terms.findIndex(({ start }) => start >= offset);
  return index < 0 ? terms.length : index;
}

/** The words after the phrase, from the first letter on. */
export function textAfter({ statement, end }: Phrase): string {
  return statement.text
    .slice(end, end + 70)
    .replace(/^[\s*`()]+/, '')
    .replaceAll('*', '');
}

export interface PhraseList {
  phrases: Phrase[];
  /** The words that follow in the clause, such as `for large files`. */
  rest: Term[];
}

/** The noun phrase that starts at `index`, and those listed with it. */
export function phrasesFrom(statement: Statement, index: number): PhraseList {
  const terms = termsOf(statement);
  const phrases: Phrase[] = [];
  let next = index;
  while (phrases.length < LONGEST_LIST) {
    let from = next;
    if (phrases.length && ['or', 'and', 'nor'].includes(terms[from]?.word ?? '')) from++;
    else if (phrases.length && !/^[*`()\s]*[,/][*`@\s]*$/.test(gapBefore(statement, from))) break;
    while (DETERMINERS.has(terms[from]?.word)) from++;
    if (!terms[from] || COMMON_WORDS.has(terms[from]!.word) || (phrases.length && opensClause(statement, from))) break;
    let to = from + 1;
    while (continuesPhrase(statement, to)) to++;
    if (to - from > LONGEST_PHRASE) break;
    phrases.push(withoutSorts(statement, from, to));
    next = to;
  }
  return { phrases, rest: terms.slice(next, clauseEnd(statement, Math.max(next - 1, 0))) };
}

/** The noun phrase that ends before the term at `index`. */
export function phraseBefore(statement: Statement, index: number): Phrase | undefined {
  const terms = termsOf(statement);
  if (index < 1 || COMMON_WORDS.has(terms[index - 1]!.word)) return undefined;
  let from = index - 1;
  while (from > 0 && continuesPhrase(statement, from) && !COMMON_WORDS.has(terms[from - 1]!.word)) from--;
  return index - from > LONGEST_PHRASE ? undefined : withoutSorts(statement, from, index);
}

/** Each place where the statement has these stems in a row. */
export function findStems(statement: Statement, stems: readonly string[]): Phrase[] {
  const terms = termsOf(statement);
  const found: Phrase[] = [];
  for (let from = 0; from + stems.length <= terms.length; from++) {
    const isMatch = stems.every(
      (stem, step) =>
        terms[from + step]!.stem === stem && !(step && /[,;(|]|: /.test(gapBefore(statement, from + step))),
    );
    if (isMatch) found.push(phraseAt(statement, from, from + stems.length));
  }
  return found;
}
