// What a measure is the measure of, from the words around it.
import { stemOf, tokenise } from '../../../claims/terms';
import type { Statement } from '../../../claims/types';
import { once } from '../../../collections';
import { siblingOf } from '../names/scan';
import { attributeOf, FILLERS, impliedBy, ORDINAL_NOUNS, PHRASES, synonymOf } from './lexicon/subjectWords';
import type { Measure, Subject } from './types';

interface Word {
  stem: string;
  spelling: string;
  /** It follows the previous word directly, as in a compound. */
  joined: boolean;
}

const MOST_BEFORE = 8;
const MOST_AFTER = 3;
const LONGEST_CONTEXT = 300;
const isLatin = (text: string): boolean => text < '\u0370';
const UNSPACED_SCRIPT = /^[\u3040-\u9fff]/;

/** The words that say something. Identifiers are split, and scripts without spaces are read in pairs of characters. */
function wordsOf(written: string): Word[] {
  if (written.length < 2) return [];
  const text = written.replace(/https?:\/\/\S+/g, ' ').replace(/_|(?<=[a-z])(?=[A-Z][a-z])/g, ' ');
  const terms = tokenise(text);
  const words: Word[] = [];
  let lastEnd = -Infinity;
  for (let index = 0; index < terms.length; index++) {
    const term = terms[index]!;
    const previous = terms[index - 1];
    // `Queue 2` is another thing than `queue 1`.
    if (
      previous &&
      /^\d+$/.test(term.word) &&
      text.slice(previous.end, term.start) === ' ' &&
      (previous.end === lastEnd || ORDINAL_NOUNS().has(previous.stem))
    ) {
      words.push({ stem: `${previous.stem} ${term.word}`, spelling: term.word, joined: previous.end === lastEnd });
      continue;
    }
    if (UNSPACED_SCRIPT.test(term.word)) {
      const characters = term.word.replace(/\d/g, '');
      for (let at = 0; at + 1 < characters.length; at++)
        words.push({ stem: characters.slice(at, at + 2), spelling: characters, joined: false });
      continue;
    }
    const phrase = PHRASES().get(`${term.stem} ${terms[index + 1]?.stem}`);
    if (phrase) index++;
    const stem = phrase ?? term.stem;
    // A `valid proof` has no lifetime.
    if (term.word === 'valid' && !['for', 'until'].includes(terms[index + 1]?.word ?? 'for')) continue;
    const says = attributeOf().has(stem) || phrase || (term.topics.length && !FILLERS().has(stem));
    if (!says || /^[a-z]{1,3}\d{3}/.test(stem)) continue;
    const { end } = terms[index]!;
    const joined = term.start - lastEnd === 1;
    words.push({ stem: synonymOf().get(stem) ?? stem, spelling: text.slice(term.start, end), joined });
    lastEnd = end;
  }
  return words;
}

const CLAUSE_END =
  /[;,(|—–]|\s-\s|\)|\s(?:and|or|but|with|while|whereas|then|so|because|to (?:prevent|avoid|ensure))\s/i;

/** The text before and after the measure, up to its neighbours and to the ends of its clause. */
export function surroundingsOf(text: string, measures: Measure[], index: number): { from: number; to: number } {
  const { start, end } = measures[index]!;
  const previousEnd = measures[index - 1]?.end ?? 0;
  const between = text.slice(previousEnd, start);
  // What follows the previous measure directly belongs to that one.
  const previousClause = index ? CLAUSE_END.exec(between) : null;
  const following = text.slice(end, measures[index + 1]?.start);
  return {
    from: previousEnd + (previousClause ? previousClause.index + previousClause[0].length : 0),
    to: end + (CLAUSE_END.exec(following)?.index ?? following.length),
  };
}

/** The nearest clauses before a measure, as many as it takes to name a thing. */
function wordsBefore(text: string): Word[] {
  let words: Word[] = [];
  for (const clause of text.slice(-LONGEST_CONTEXT).split(CLAUSE_END).reverse()) {
    words = [...wordsOf(clause), ...words];
    if (words.some(isThing) && isLatin(clause.trim())) break;
  }
  return words.slice(-MOST_BEFORE);
}

const isThing = ({ stem }: Word): boolean => !attributeOf().has(stem);

/** What the statement stands under, the nearest first. */
function titlesOver(statement: Statement): string[] {
  const { path, parent, leadIn, headings, row, column } = statement;
  const keys = path?.filter((step) => typeof step === 'string').slice(0, -1) ?? [];
  const name = siblingOf(statement, /^(?:name|title|metric|setting|key)$/i);
  const titles = [row?.columns[column!], name, ...keys.reverse(), parent?.text, leadIn?.text, headings.at(-1)];
  return titles.flatMap((title) => title?.slice(0, LONGEST_CONTEXT) ?? []);
}

function compoundsOf(words: Word[]): string[][] {
  const compounds: string[][] = [];
  words.forEach((word, index) => {
    if (!isThing(word)) return;
    if (word.joined && index && isThing(words[index - 1]!)) compounds.at(-1)!.push(word.stem);
    else compounds.push([word.stem]);
  });
  return compounds;
}

/** `5 minutes before the session expires` and `takes 3 days` give no lifetime, whatever stands around them. */
function attributesByPosition({ dimension }: Measure, before: string, after: string): string[] | undefined {
  if (dimension !== 'time') return undefined;
  if (/^\W{0,3} (?:before|ahead|prior|in advance)\b/.test(after)) return ['lead time'];
  return /\btakes?\W{1,3}$/.test(before) ? ['latency'] : undefined;
}

function attributesOf({ dimension }: Measure, words: Word[]): string[] {
  if (dimension === 'port' || dimension === 'size') return [dimension];
  if (dimension === 'rate') return ['rate limit'];
  return [...new Set(words.flatMap(({ stem }) => attributeOf().get(stem) ?? []))];
}

/** A status code answers a condition, which may stand anywhere in its sentence or row. */
function conditionOf({ label = '', row }: Statement, before: string, after: string): Word[] {
  return wordsOf(row ? row.cells.join(' | ').slice(0, LONGEST_CONTEXT) : `${label} | ${before} | ${after}`).filter(
    isThing,
  );
}

/** The measure's own words, completed from its label, and then from its record, parent key or column. */
function namingWords(statement: Statement, before: string, after: string): Word[] {
  const isComplete = (words: Word[]): boolean => words.some(isThing) && !words.every(isThing);
  const own = [...wordsBefore(before), ...wordsOf(after).slice(0, MOST_AFTER)];
  const words = isComplete(own) ? own : [...wordsOf(statement.label ?? ''), ...own];
  if (isComplete(words) || !(statement.path ?? statement.row)) return words;
  const title = wordsOf(titlesOver(statement)[0] ?? '');
  const lacksThing = statement.path && !words.some(isThing);
  return [...(lacksThing ? title.slice(-MOST_AFTER) : title.filter((word) => !isThing(word))), ...words];
}

/** `before` and `after` are the measure's own words on either side. */
export function subjectOf(statement: Statement, measure: Measure, before: string, after: string): Subject {
  const all = (measure.dimension === 'status' ? conditionOf : namingWords)(statement, before, after);
  const attributes = attributesByPosition(measure, before, after) ?? attributesOf(measure, all);
  const implied = attributes.flatMap((attribute) => impliedBy().get(attribute) ?? []);
  // Beside English words, a gloss in another script repeats them.
  const isEnglish = attributes.length > 0 && all.some((word) => isThing(word) && isLatin(word.stem));
  const words = all.filter(({ stem }) => !implied.includes(stem) && (!isEnglish || isLatin(stem)));
  const around = (): string[] => [statement.label ?? '', statement.text, ...titlesOver(statement)];
  return {
    attributes,
    things: [...new Set(words.filter(isThing).map(({ stem }) => stem))],
    compounds: compoundsOf(words),
    context: once(() => new Set([...around().flatMap(wordsOf), ...words].map(({ stem }) => stem))),
    owner: statement.node?.kind === 'number' ? siblingOf(statement, /^id$|_id$|Id$/) : undefined,
    spellings: new Map(words.map(({ stem, spelling }) => [stem, spelling])),
  };
}

/** The word for what a number counts, as subjects hold it. */
export function countedBy({ noun }: Measure): string | undefined {
  const [word] = wordsOf(noun ?? '');
  return word && (attributeOf().get(stemOf(word.spelling.toLowerCase())) ?? word.stem);
}
