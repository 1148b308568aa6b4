import { frameAround, frameOf, isTurnedDownInRow, preferredColumn } from './frames';
import { phrasesFrom, termIndexAt, type PhraseList } from './phrases';
import { rejectionsOf, type Rejection } from './rejection';
import type { Statement } from './types';

const CHOICE_LABEL = /^(?:decision|chosen|choice|selected|recommend)/i;
const SCOPE_TITLE = /scope|non-?goals/i;
const ALTERNATIVES_TITLE = /^\W*(?:rejected[ _]?)?alternative/i;

/** The things that a cell, list item or value names first. */
function headOf(statement: Statement): PhraseList {
  const labelNamesTheList = frameOf(statement.label) !== undefined;
  const head = phrasesFrom(statement, termIndexAt(statement, labelNamesTheList ? statement.valueStart : 0));
  // In a list, a bracket gives the reason; in a cell of its own it says which sort is meant.
  const last = head.phrases.at(-1);
  const givesReason = !statement.row && last && /^\W*\(/.test(statement.text.slice(last.end));
  return givesReason ? { ...head, rest: [] } : head;
}

/** The title of the list, column or value that the statement is an entry of. */
function listTitleOf(statement: Statement): string | undefined {
  const { row, column, kind, label, valueStart, previous, listItem, parent, leadIn, headings, path } = statement;
  if (previous && !valueStart) return undefined;
  if (row) {
    const hasOwnColumn = row.columns.some(
      (title) =>
        frameOf(title) === 'against' || (ALTERNATIVES_TITLE.test(title) && frameOf(headings.at(-1)) !== 'against'),
    );
    return column === 0 && !hasOwnColumn ? headings.at(-1) : row.columns[column!];
  }
  if (frameOf(label)) return label;
  if (path) return /^(?:name|title|option|feature|technology)$/i.test(label ?? '') ? String(path.at(-3)) : undefined;
  // Under `Out of scope`, a heading groups what is left out; under other titles it names it.
  const groups = SCOPE_TITLE.test(headings.at(kind === 'heading' ? -1 : -2) ?? '');
  if (kind === 'heading') return groups ? undefined : headings.at(-1);
  const above = parent ?? leadIn;
  if (!listItem) return undefined;
  return above ? (above.label ?? above.text) : headings.at(groups ? -2 : -1);
}

function scopeOf({ row, record, headings }: Statement): unknown {
  return row ?? record ?? headings;
}

function statesChoice({ row, column, label, headings }: Statement): boolean {
  return row ? column === preferredColumn(row, headings) : CHOICE_LABEL.test(label ?? '');
}

/** What lists, tables and keys turn down by their titles: `What not to use`, `Out of scope`, `Alternatives`. */
export function listedRejections(statements: Statement[]): Rejection[] {
  const entries = statements.filter((statement) => {
    if (statement.kind === 'code' || statement.superseded) return false;
    if (statement.row && isTurnedDownInRow(statement)) return !statement.previous;
    const title = listTitleOf(statement);
    const frame = frameOf(title);
    const turnsDown = frame === 'against' || (frame === 'alternative' && ALTERNATIVES_TITLE.test(title!));
    return turnsDown && frameAround(statement) === frame;
  });
  const scopes = new Set(entries.map(scopeOf));
  const choices = new Map<unknown, Statement>();
  for (const statement of statements) {
    const scope = scopeOf(statement);
    if (scopes.has(scope) && !choices.has(scope) && statesChoice(statement)) choices.set(scope, statement);
  }
  return entries.flatMap((entry) => {
    const choice = choices.get(scopeOf(entry));
    const instead = choice && chosenIn(choice);
    if (frameAround(entry) === 'against') return rejectionsOf(headOf(entry), 'listed', instead);
    return instead ? rejectionsOf(headOf(entry), 'passed-over', instead) : [];
  });
}

function chosenIn(choice: Statement): Rejection['instead'] {
  const value = choice.text.slice(choice.valueStart);
  const verb = /^\W*(?:(?:we will |we )?(?:use|adopt|keep|choose|go with) )?/i.exec(value)![0];
  return phrasesFrom(choice, termIndexAt(choice, choice.valueStart + verb.length)).phrases[0];
}
