import * as vscode from 'vscode';
import { uniqueBy } from '../../core/collections';
import { titleOf } from '../../core/conflicts/describe';
import { describeChoice } from '../../core/reports/wording';
import { excerpt } from '../../core/text/words';
import { toRange } from '../frame/places';
import { plainLabel } from '../frame/plainText';
import type { Services } from '../frame/services';
import { commandOf, marksIn, targetOf, type RootMark } from './marks';

/** Beyond these, the quick fixes remain. */
const MOST_ROWS = 100;
const MOST_SIDES = 3;

export function registerLenses({ context, roots }: Services): void {
  const changes = new vscode.EventEmitter<void>();
  const provideCodeLenses = ({ uri }: vscode.TextDocument): vscode.CodeLens[] =>
    // A line has room for one conflict's lenses: those of its most severe.
    uniqueBy(marksIn(roots, uri), ({ claim }) => claim.line)
      .slice(0, MOST_ROWS)
      .flatMap((mark) => commandsOf(mark).map((command) => new vscode.CodeLens(toRange(mark.claim), command)));
  context.subscriptions.push(
    changes,
    roots.onDidChange(() => changes.fire()),
    vscode.languages.registerCodeLensProvider(
      { scheme: 'file' },
      { provideCodeLenses, onDidChangeCodeLenses: changes.event },
    ),
  );
}

function commandsOf(mark: RootMark): vscode.Command[] {
  const { conflict, claim } = mark;
  const target = targetOf(mark);
  const useSide = (side: number): vscode.Command => {
    const star = side === conflict.suggestion.side ? '$(star-full)\u00a0' : '';
    const title = star + plainLabel(describeChoice(conflict, side, { isBrief: true }));
    return { ...commandOf('useSide', title, { ...target, side }), tooltip: describeChoice(conflict, side) };
  };
  const choices =
    conflict.sides.length > MOST_SIDES
      ? [commandOf('useSide', 'Use a side…', target)]
      : conflict.sides.map((_, side) => useSide(side));
  const here = { ...target, file: claim.file };
  return [
    {
      ...commandOf('openReport', plainLabel(excerpt(titleOf(conflict.subject), 40)), target),
      tooltip: 'Show in the report',
    },
    ...choices,
    commandOf('compareSides', 'Compare', { ...target, side: mark.side }),
    commandOf('previousConflict', 'Previous', here, claim),
    commandOf('nextConflict', 'Next', here, claim),
  ];
}
