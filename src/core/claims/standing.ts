import type { Span } from '../text/positions';
import { clauseBefore } from './clauses';
import { frameAround } from './frames';
import { CONDITIONS, DISMISSAL, DISPLACED, EARLIER, HEDGES, LATER, NEGATIONS, REPORTED } from './lexicon/cues';
import type { Standing, Statement, Term } from './types';

export { clauseBefore } from './clauses';
export { frameOf } from './frames';

/** How many words a negation reaches over. */
const NEGATION_REACH = 6;

/** A line of a diagram or file tree, whose notes are words and not code. */
export function isSketch({ language }: Statement): boolean {
  return language === '' || language === 'text' || language === 'mermaid';
}

function readStanding(statement: Statement): Standing {
  const { text, kind, superseded, quoted } = statement;
  if (superseded) return 'superseded';
  const frame = frameAround(statement);
  if (frame && frame !== 'held') return frame;
  if (kind === 'code') return 'held';
  if (/\?\W{0,3}$|NEEDS CLARIFICATION/.test(text)) return 'question';
  if (quoted) return 'quotation';
  if (text.startsWith('❌')) return 'against';
  return LATER.test(text) ? 'other-scope' : 'held';
}

/** The standing of the statement as a whole, from what it stands under and from its form. */
export function standingOf(statement: Statement): Standing {
  return (statement.standing ??= readStanding(statement));
}

/** The words that dismiss what ends at `offset`, when they come straight after it: `is overkill`, `(rejected)`. */
export function dismissalAfter({ text }: Statement, offset: number): string | undefined {
  const rest = text.slice(offset, offset + 70);
  const match = DISMISSAL.exec(rest);
  const link =
    /^[^\w/,]*(?:(?:is|are|was|were|remains?|must|should|shall|will|also|explicitly|deliberately|\w+ly)\W+){0,3}$/i;
  return match && link.test(rest.slice(0, match.index)) ? match[0] : undefined;
}

/** `It would help` is a guess, but `I would use it` is advice. */
export function isHedged(clause: Term[]): boolean {
  return clause.some(({ word }, index) => HEDGES.has(word) && !(word === 'would' && clause[index - 1]?.word === 'i'));
}

/** The standing of some words of the statement, given as a span of its text: their clause counts too. */
export function standingAt(statement: Statement, { start, end }: Span): Standing {
  const standing = standingOf(statement);
  if (standing !== 'held' || (statement.kind === 'code' && !isSketch(statement))) return standing;
  const before = statement.text.slice(0, start);
  const clause = clauseBefore(statement, start);
  const clauseText = before.slice(clause[0]?.start ?? start);
  if (REPORTED.test(before)) return 'quotation';
  if (EARLIER.test(clauseText)) return 'before';
  if (clause.some(({ word }) => CONDITIONS.has(word))) return 'condition';
  if (isHedged(clause)) return 'alternative';
  if (DISPLACED.test(clauseText) || dismissalAfter(statement, end)) return 'against';
  // `No more than` and `must not exceed` hold their bound.
  if (/\b(?:than|exceeds?)\b/i.test(clauseText)) return 'held';
  return clause.slice(-NEGATION_REACH).some(({ word }) => NEGATIONS.has(word)) ? 'against' : 'held';
}
