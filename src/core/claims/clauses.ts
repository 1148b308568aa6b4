import { CLAUSE_OPENERS, CLAUSE_STARTERS } from './lexicon/cues';
import { termsOf } from './terms';
import type { Statement, Term } from './types';

const LONGEST_LIST_ITEM = 3;

/** What stands between the term at `index` and the one before it. */
export function gapBefore(statement: Statement, index: number): string {
  const terms = termsOf(statement);
  return statement.text.slice(terms[index - 1]?.end ?? 0, terms[index]?.start);
}

/** Whether a clause starts at the term at `index`, by a mark or word that leaves no doubt. */
export function opensClause(statement: Statement, index: number): boolean {
  const terms = termsOf(statement);
  const { word } = terms[index]!;
  const gap = gapBefore(statement, index);
  if (CLAUSE_OPENERS.has(word)) return true;
  if (CLAUSE_STARTERS.has(word) && (gap.includes(',') || terms[index - 1]?.word === 'and')) return true;
  return gap !== ' ' && /[;—–|→]|:[*_]*\s|\s-+>?\s/.test(gap);
}

/** The words before `offset` that belong to its clause. It runs on over a list, and leaves out closed brackets. */
export function clauseBefore(statement: Statement, offset: number): Term[] {
  const terms = termsOf(statement);
  const clause: Term[] = [];
  let index = terms.findLastIndex((term) => term.end <= offset) + 1;
  let itemLength = 0;
  let inBrackets = false;
  for (; index > 0; index--) {
    const gap = gapBefore(statement, index);
    if (gap.includes('(')) inBrackets = false;
    if (gap.includes(')') && !gap.includes('(')) inBrackets = true;
    if (!inBrackets && index < terms.length && opensClause(statement, index)) break;
    if (!inBrackets && gap.includes(',')) {
      if (itemLength >= LONGEST_LIST_ITEM) break;
      itemLength = 0;
    } else if (!inBrackets && gap.includes(' ')) itemLength++;
    if (!inBrackets) clause.push(terms[index - 1]!);
  }
  return clause.reverse();
}

/** The index after the last term of the clause in which the term at `index` stands. */
export function clauseEnd(statement: Statement, index: number): number {
  const { length } = termsOf(statement);
  let end = index + 1;
  while (end < length && !opensClause(statement, end)) end++;
  return Math.min(end, length);
}
