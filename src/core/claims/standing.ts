import { memoize } from '../collections';
import type { Span } from '../text/positions';
import { CLAUSE_OPENERS, CONDITIONS, EARLIER, HEDGES, LATER, NEGATIONS, REPORTED } from './lexicon/cues';
import { FRAMES, OWN_VOICE } from './lexicon/frames';
import { plainText, termsOf } from './terms';
import type { Standing, Statement, Term } from './types';

const LONGEST_TITLE = 80;
const MOST_REMEMBERED_TITLES = 20_000;
const framesByTitle = new Map<string, Standing | undefined>();

/** What a title makes of the statements under it; undefined when it says nothing about that. */
export function frameOf(title: string | undefined): Standing | undefined {
  if (!title || title.length > LONGEST_TITLE) return undefined;
  if (framesByTitle.has(title)) return framesByTitle.get(title);
  const words = plainText(title)
    .replace(/(?<=[a-z])(?=[A-Z][a-z])|_/g, ' ')
    .replace(/^[^a-z]+|[\s:]+$/gi, '');
  const frame = OWN_VOICE.test(words) ? 'held' : FRAMES.find(([, pattern]) => pattern.test(words))?.[0];
  if (framesByTitle.size >= MOST_REMEMBERED_TITLES) framesByTitle.clear();
  framesByTitle.set(title, frame);
  return frame;
}

function innermostFrame(titles: readonly (string | number)[]): Standing | undefined {
  return titles.reduce<Standing | undefined>((outer, title) => frameOf(String(title)) ?? outer, undefined);
}

// The title of a whole document names its topic, and frames nothing.
const sectionFrame = memoize((headings: readonly string[]) =>
  innermostFrame(headings.length > 1 ? headings.slice(1) : headings),
);

function framed(statement: Statement): Standing | undefined {
  const { row, column, label, parent, leadIn, path, headings } = statement;
  const section = path ? innermostFrame(path) : sectionFrame(headings);
  const own = row ? frameOf(row.columns[column!]) : frameOf(label);
  const above = (parent && frameOf(parent.label ?? parent.text)) ?? (leadIn && frameOf(leadIn.label ?? leadIn.text));
  const frame = own ?? above ?? section;
  return frame === 'held' && section === 'other-scope' ? section : frame;
}

/** The standing of the statement as a whole, from what it stands under and from its form. */
export function standingOf(statement: Statement): Standing {
  if (statement.superseded) return 'superseded';
  const frame = framed(statement);
  if (frame && frame !== 'held') return frame;
  if (statement.kind === 'code') return 'held';
  if (/\?\W{0,3}$|NEEDS CLARIFICATION/.test(statement.text)) return 'question';
  if (statement.quoted) return 'quotation';
  if (statement.text.startsWith('❌')) return 'against';
  return LATER.test(statement.text) ? 'other-scope' : 'held';
}

/** The words before `offset` that belong to its clause. */
export function clauseBefore(statement: Statement, offset: number): Term[] {
  const terms = termsOf(statement);
  const end = terms.findLastIndex((term) => term.end <= offset) + 1;
  let start = end;
  for (let next = offset; start > 0; next = terms[--start]!.start) {
    const term = terms[start - 1]!;
    if (/[;:,(—–|]| -+ /.test(statement.text.slice(term.end, next)) || CLAUSE_OPENERS.has(term.word)) break;
  }
  return terms.slice(start, end);
}

/** The standing of some words of the statement, given as a span of its text: their clause counts too. */
export function standingAt(statement: Statement, { start }: Span): Standing {
  const standing = standingOf(statement);
  if (standing !== 'held' || statement.kind === 'code') return standing;
  const before = statement.text.slice(0, start);
  const clause = clauseBefore(statement, start);
  const clauseText = before.slice(clause[0]?.start ?? start);
  if (REPORTED.test(before)) return 'quotation';
  if (EARLIER.test(clauseText)) return 'before';
  if (clause.some(({ word }) => CONDITIONS.has(word))) return 'condition';
  if (clause.some(({ word }) => HEDGES.has(word))) return 'alternative';
  if (/\b(?:instead of|rather than)\b/i.test(clauseText)) return 'against';
  // `No more than` and `must not exceed` hold their bound.
  if (/\b(?:than|exceeds?)\b/i.test(clauseText)) return 'held';
  return clause.slice(-4).some(({ word }) => NEGATIONS.has(word)) ? 'against' : 'held';
}
