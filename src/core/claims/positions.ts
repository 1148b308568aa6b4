import { clauseBefore, gapBefore } from './clauses';
import { CONDITIONS } from './lexicon/cues';
import {
  ADOPTED_AFTER,
  ADOPTING_VERBS,
  CHOOSING_TITLE,
  COMPARED_AFTER,
  COMPARED_BEFORE,
  DEPENDENCY_LINE,
  DETERMINERS,
  DIRECTING_VERBS,
  EXPLAINING_TITLE,
  MEANS,
  OPEN_AFTER,
  OPEN_BEFORE,
  OPEN_ROW,
  STACK_TITLE,
} from './lexicon/positions';
import { tellingTopics, termIndexAt, textAfter, type Phrase } from './phrases';
import { standingAt } from './standing';
import { termsOf } from './terms';
import type { Statement } from './types';

/**
 * What an author does with a thing by naming it.
 * - `adopts`: says to use, build or have it.
 * - `relies`: names it as the means of something else, as in `stored in X`.
 * - `assumes`: speaks of it as part of the work.
 * - `allows`: leaves it open, as one of several, an example or under a condition.
 */
export type Position = 'adopts' | 'relies' | 'assumes' | 'allows' | 'rejects' | 'mentions';

/** How many words may stand between a verb and the thing that it takes up. */
const VERB_REACH = 4;
/** How many other words a value may have and still just name the thing. */
const SHORT_VALUE = 4;
/** How many characters before a thing are searched for a cue. */
const CUE_REACH = 45;

const SURVEYS_OPTIONS = /\bare (?:\w+ ){0,3}(?:options|choices|alternatives|candidates)\b/;
const MISTAKE_TITLE = /mistake|gotcha|anti-?pattern/i;

export function isHeld(position: Position): boolean {
  return position === 'adopts' || position === 'relies' || position === 'assumes';
}

function titleOf({ row, column, label }: Statement): string {
  return (row ? row.columns[column!] : label) ?? '';
}

/** It stands in a column, or after a label, such as `Technology` or `Decision`. */
export function namesChoice(statement: Statement): boolean {
  return CHOOSING_TITLE.test(titleOf(statement).replaceAll('_', ' '));
}

/** It is an item of a list such as `Dependencies:`. */
function listsChoices({ listItem, parent, leadIn, headings }: Statement): boolean {
  return listItem && STACK_TITLE.test((parent ?? leadIn)?.text.slice(0, CUE_REACH) ?? headings.at(-1) ?? '');
}

function textBefore({ statement, start }: Phrase): string {
  return statement.text.slice(Math.max(statement.valueStart, start - CUE_REACH), start);
}

/** As the slash does in `Redis / Valkey` and `SQLite/MySQL`, but not in `spf13/cobra`. */
function separatesNames(statement: Statement, index: number): boolean {
  const gap = gapBefore(statement, index);
  const pair = termsOf(statement).slice(Math.max(0, index - 1), index + 1);
  return gap.includes(' / ') || (gap === '/' && pair.every(({ start }) => /[A-Z]/.test(statement.text[start]!)));
}

function isOneOfSeveral({ statement, from, to }: Phrase): boolean {
  const terms = termsOf(statement);
  const near = [...terms.slice(Math.max(0, from - 2), from), ...terms.slice(to, to + 3)];
  return near.some(({ word }) => word === 'or') || [from, to].some((index) => separatesNames(statement, index));
}

function isLeftOpen(phrase: Phrase): boolean {
  const { statement } = phrase;
  return (
    isOneOfSeveral(phrase) ||
    SURVEYS_OPTIONS.test(statement.text) ||
    OPEN_BEFORE.test(textBefore(phrase)) ||
    OPEN_AFTER.test(textAfter(phrase)) ||
    termsOf(statement).some(({ word }) => CONDITIONS.has(word)) ||
    (statement.column === 0 && statement.row!.cells.some((cell) => OPEN_ROW.test(`${cell} |`)))
  );
}

/** The phrase is all that a heading, cell, label or key gives, or is in the value of one that names a choice. */
function isChosenValue({ statement, from, to }: Phrase): boolean {
  const { kind, label, valueStart, previous, listItem } = statement;
  const terms = termsOf(statement);
  const first = termIndexAt(statement, valueStart);
  if (from < first) return first === to - from;
  const others = [...terms.slice(first, from), ...terms.slice(to)];
  if (kind === 'heading') return tellingTopics(others).length === 0;
  if (listItem && label === undefined)
    return tellingTopics(others).length === 0 || (from === 0 && listsChoices(statement));
  if (previous || (kind !== 'cell' && label === undefined)) return false;
  return (
    namesChoice(statement) ||
    (listsChoices(statement) && others.length <= SHORT_VALUE * 3) ||
    (from === first && others.length <= SHORT_VALUE)
  );
}

/** A verb, or the words after it, say to take it. */
export function isTakenUp(phrase: Phrase): boolean {
  const before = clauseBefore(phrase.statement, phrase.start).filter(({ word }) => !DETERMINERS.has(word));
  return (
    before.slice(-VERB_REACH).some(({ word }) => ADOPTING_VERBS.has(word)) ||
    before.some(({ word }) => word === 'must' || word === 'shall') ||
    ((before.length <= 1 || gapBefore(phrase.statement, phrase.from).includes(',')) &&
      /^[*`]* (?:\w+ )?for\b/.test(phrase.statement.text.slice(phrase.end, phrase.end + 30))) ||
    ADOPTED_AFTER.test(textAfter(phrase))
  );
}

/** The author says in so many words to take it: `use X`, `X is required`, `Decision: X`. */
export function isDirected(phrase: Phrase): boolean {
  const before = clauseBefore(phrase.statement, phrase.start).filter(({ word }) => !DETERMINERS.has(word));
  return (
    before.slice(-2).some(({ word }) => DIRECTING_VERBS.has(word)) ||
    ADOPTED_AFTER.test(textAfter(phrase)) ||
    (before.length <= 1 && /^(?:decision|chosen|choice|selected|recommend)/i.test(titleOf(phrase.statement)))
  );
}

/** As in `stored in X`, `the loader (X)` and `X 4.2`. */
function isMeans({ statement, start, end }: Phrase): boolean {
  const around = statement.text.slice(Math.max(0, start - 2), start) + statement.text.slice(end, end + 5);
  if (/\(`?`?\)|^.{0,2} v?\d+\.\d/.test(around)) return true;
  const before = clauseBefore(statement, start).filter(({ word }) => !DETERMINERS.has(word));
  return MEANS.test(
    before
      .slice(-2)
      .map(({ word }) => word)
      .join(' '),
  );
}

export function positionOf(phrase: Phrase): Position {
  const { statement } = phrase;
  const standing = standingAt(statement, phrase);
  if (standing === 'against') return 'rejects';
  if (standing === 'condition' || standing === 'question') return 'allows';
  if (standing !== 'held') return 'mentions';
  // The first cell of a table of mistakes only says where they are made.
  if (statement.column === 0 && statement.row!.columns.some((title) => MISTAKE_TITLE.test(title))) return 'mentions';
  if (statement.kind === 'code') return DEPENDENCY_LINE.test(statement.text) ? 'adopts' : 'assumes';
  const after = textAfter(phrase).replace(/^-/, '');
  if (COMPARED_BEFORE.test(textBefore(phrase)) || COMPARED_AFTER.test(after)) return 'mentions';
  if (/^(?:recommended|preferred)\b/.test(after)) return 'adopts';
  if (isLeftOpen(phrase)) return 'allows';
  if (EXPLAINING_TITLE.test(titleOf(statement))) return 'assumes';
  if (isChosenValue(phrase) || isTakenUp(phrase)) return 'adopts';
  return isMeans(phrase) ? 'relies' : 'assumes';
}
