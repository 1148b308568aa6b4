import * as vscode from 'vscode';
import { uniqueBy } from '../../core/collections';
import type { Fix, Problem } from '../../core/problem';
import { describeChoice } from '../../core/reports/wording';
import type { Range } from '../../core/text/positions';
import { excerpt } from '../../core/text/words';
import { applyEdits } from '../frame/edits';
import { toRange } from '../frame/places';
import { plainLabel } from '../frame/plainText';
import type { Root } from '../frame/root';
import type { Services } from '../frame/services';
import { chooseRoot } from '../frame/targets';
import { conflictDiagnostic, problemDiagnostic } from './diagnostics';
import { commandOf, marksIn, problemsIn, targetOf, type RootMark } from './marks';

/** A selection of the whole file should not fill the menu. */
const MOST_FINDINGS = 10;

export function registerQuickFixes({ context, roots, command }: Services): void {
  const provideCodeActions = ({ uri }: vscode.TextDocument, selection: vscode.Range): vscode.CodeAction[] => {
    const isSelected = (range: Range): boolean => toRange(range).intersection(selection) !== undefined;
    const marks = marksIn(roots, uri).filter(({ claim }) => isSelected(claim));
    const problems = problemsIn(roots, uri).filter(({ problem }) => problem.fixes && isSelected(problem));
    return [
      ...uniqueBy(marks, ({ conflict }) => conflict)
        .slice(0, MOST_FINDINGS)
        .flatMap(conflictActions),
      ...problems.slice(0, MOST_FINDINGS).flatMap(({ root, problem }) => problemActions(root, problem)),
    ];
  };
  context.subscriptions.push(
    vscode.languages.registerCodeActionsProvider(
      { scheme: 'file' },
      { provideCodeActions },
      { providedCodeActionKinds: [vscode.CodeActionKind.QuickFix] },
    ),
  );
  // A fix goes through a command, since an edit attached to the action would be applied to whatever text stands there.
  command('applyFix', async (target, _, fix) => applyEdits(await chooseRoot(roots, target), (fix as Fix).edits));
}

function actionOf(command: vscode.Command, diagnostic: vscode.Diagnostic, isPreferred = false): vscode.CodeAction {
  const action = new vscode.CodeAction(plainLabel(command.title), vscode.CodeActionKind.QuickFix);
  return Object.assign(action, { command, diagnostics: [diagnostic], isPreferred });
}

function conflictActions(mark: RootMark): vscode.CodeAction[] {
  const { conflict } = mark;
  const target = targetOf(mark);
  const diagnostic = conflictDiagnostic(mark);
  const sides = conflict.sides.map((_, side) =>
    actionOf(
      commandOf('useSide', describeChoice(conflict, side), { ...target, side }),
      diagnostic,
      side === conflict.suggestion.side,
    ),
  );
  const { resolution } = conflict.suggestion;
  if (resolution !== undefined) {
    const title = `Use the suggested resolution: ${excerpt(resolution, 60)}`;
    sides.push(actionOf(commandOf('useSuggested', title, target), diagnostic, true));
  }
  const others = [
    commandOf('compareSides', 'Compare the sides', { ...target, side: mark.side }),
    commandOf('writeResolution', 'Write a resolution…', target),
    commandOf('dismiss', 'Dismiss this conflict…', target),
  ];
  return [
    ...sides.sort((a, b) => Number(b.isPreferred) - Number(a.isPreferred)),
    ...others.map((other) => actionOf(other, diagnostic)),
  ];
}

function problemActions(root: Root, problem: Problem): vscode.CodeAction[] {
  const { fixes = [] } = problem;
  // Auto Fix applies a preferred fix unseen, and choosing among several is a person's business.
  const isPreferred = fixes.length === 1;
  return fixes.map((fix) =>
    actionOf(commandOf('applyFix', fix.title, { root: root.id }, fix), problemDiagnostic(problem), isPreferred),
  );
}
