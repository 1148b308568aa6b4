import { COMMON_WORDS } from './lexicon/commonWords';
import type { Statement, Term } from './types';

type Word = Pick<Term, 'word' | 'stem' | 'topics'>;

const LONGEST_WORD = 60;
/** Twice the longest statement. What a longer text is about shows in its start. */
const LONGEST_TEXT = 2400;
const MOST_REMEMBERED_WORDS = 100_000;
const words = new Map<string, Word>();

/** Strips inflection only. A full stemmer would make `optional` of `option` and `general` of `generate`. */
export function stemOf(word: string): string {
  let stem = word.endsWith("'s") ? word.slice(0, -2) : word;
  if (stem.length < 4) return stem;
  if (stem.length > 4 && (stem.endsWith('ies') || stem.endsWith('ied'))) return `${stem.slice(0, -3)}y`;
  if (stem.endsWith('s') && !'su'.includes(stem.at(-2)!) && !stem.endsWith('sis')) stem = stem.slice(0, -1);
  if (stem.length > 3 && stem.endsWith('ie')) return `${stem.slice(0, -2)}y`;
  if (stem.length > 5 && stem.endsWith('ing') && !stem.endsWith('tring')) return undoubled(stem.slice(0, -3));
  if (stem.length > 4 && stem.endsWith('ed') && !stem.endsWith('eed')) return undoubled(stem.slice(0, -2));
  return stem.length > 3 && stem.endsWith('e') ? stem.slice(0, -1) : stem;
}

function undoubled(stem: string): string {
  const last = stem.at(-1)!;
  return stem.length > 3 && last === stem.at(-2) && !'lsfz'.includes(last) ? stem.slice(0, -1) : stem;
}

function isTopic(word: string): boolean {
  return word.length > 1 && word.charCodeAt(0) > 57 && !COMMON_WORDS.has(word);
}

function wordOf(spelling: string): Word {
  const known = words.get(spelling);
  if (known) return known;
  const lowerCase = spelling.toLowerCase();
  const word = lowerCase.replace('’', "'").normalize();
  const stem = stemOf(word);
  const topics = isTopic(word) ? [stem] : [];
  if (lowerCase !== spelling && /[a-z][A-Z][a-z]/.test(spelling)) {
    const parts = spelling.split(/(?<=[a-z])(?=[A-Z])/).map((part) => part.toLowerCase());
    topics.push(...parts.filter(isTopic).map(stemOf));
  }
  if (words.size >= MOST_REMEMBERED_WORDS) words.clear();
  const entry = { word, stem, topics };
  words.set(spelling, entry);
  return entry;
}

// Letters and digits of any script; the gaps leave out punctuation, symbols, box drawing and emoji.
const WORD = /[a-zA-Z\d\u00c0-\u1fff\u3040-\ud7ff]+(?:['’][a-zA-Z]{1,2}\b|\+\+|#(?!\w))?/g;

/** Every match of a global pattern. Unlike `matchAll`, it does not copy the pattern, which costs more than matching does. */
export function matchesOf(pattern: RegExp, text: string): RegExpExecArray[] {
  const matches: RegExpExecArray[] = [];
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) matches.push(match);
  return matches;
}

export function tokenise(text: string): Term[] {
  const terms: Term[] = [];
  WORD.lastIndex = 0;
  for (let match = WORD.exec(text); match; match = WORD.exec(text)) {
    if (match[0].length > LONGEST_WORD) continue;
    const { word, stem, topics } = wordOf(match[0]);
    terms.push({ start: match.index, end: WORD.lastIndex, word, stem, topics });
  }
  return terms;
}

/** The distinct stems that say what a text is about. */
export function topicsIn(text: string): string[] {
  const topics: string[] = [];
  for (const spelling of text.slice(0, LONGEST_TEXT).match(WORD) ?? []) {
    if (spelling.length > LONGEST_WORD) continue;
    for (const topic of wordOf(spelling).topics) if (!topics.includes(topic)) topics.push(topic);
  }
  return topics;
}

/** Every word of the statement, in order. */
export function termsOf(statement: Statement): Term[] {
  return (statement.terms ??= tokenise(statement.text));
}

/** The topics of the statement's own words and of its label. */
export function topicsOf(statement: Statement): string[] {
  const { text, label, valueStart } = statement;
  return (statement.topics ??= topicsIn(label && !valueStart ? `${label} ${text}` : text));
}

/** The text without Markdown's emphasis, code and link marks. */
export function plainText(text: string): string {
  return text
    .replace(/\]\([^()\s]{0,300}\)|[*`[\]]|~~/g, '')
    .replace(/\s+/g, ' ')
    .trim();
}
