import * as vscode from 'vscode';
import { describeSide, isUnsettled, titleOf } from '../../core/conflicts/describe';
import type { Conflict } from '../../core/conflicts/types';
import { UserError } from '../../core/errors';
import { hasSuggestion } from '../../core/resolution/plan';
import { count } from '../../core/text/words';
import type { SeenChoice } from '../../node/worker/operations/resolution';
import { plainLabel } from '../frame/plainText';
import type { Services } from '../frame/services';
import { chooseRun, orCancel, type Target } from '../frame/targets';
import { applyPlan, seenChoice } from './carryOut';

function suggestedChoice(conflict: Conflict): SeenChoice {
  return seenChoice(conflict, { action: 'resolve', side: conflict.suggestion.side! });
}

async function chooseAmong(conflicts: Conflict[]): Promise<Conflict[]> {
  const items = conflicts.map((conflict) => ({
    conflict,
    picked: true,
    label: plainLabel(titleOf(conflict.subject)),
    description: plainLabel(describeSide(conflict.sides[conflict.suggestion.side!]!)),
    detail: plainLabel(conflict.suggestion.reason),
  }));
  const picked = await vscode.window.showQuickPick(items, {
    title: 'Apply All Suggestions',
    placeHolder: 'The preview shows every edit. Untick what should stay open.',
    canPickMany: true,
    // The person may scroll through the preview before answering.
    ignoreFocusOut: true,
  });
  return orCancel(picked).map(({ conflict }) => conflict);
}

async function closePreview(uri: vscode.Uri): Promise<void> {
  const shows = ({ input }: vscode.Tab): boolean =>
    input instanceof vscode.TabInputText && input.uri.toString() === uri.toString();
  await vscode.window.tabGroups.close(vscode.window.tabGroups.all.flatMap(({ tabs }) => tabs.filter(shows)));
}

/** Shows the diff of a run's suggestions, and applies those that the person leaves ticked, as one undo step. */
export async function applyAllSuggestions({ roots, previews }: Services, target: Target): Promise<void> {
  const { root, run } = await chooseRun(roots, target);
  const suggested = run.conflicts.filter(hasSuggestion);
  if (!suggested.length) throw new UserError(`No open conflict of ${run.id} has a suggested side.`);

  const diff = await root.engine.call('diffOfChoices', run.id, suggested.map(suggestedChoice));
  const preview = previews.add('Suggested edits.diff', diff || 'No file is edited; only the decisions are recorded.\n');
  await vscode.window.showTextDocument(preview, { preview: true });
  const chosen = await chooseAmong(suggested).finally(() => closePreview(preview));
  if (!chosen.length) return;

  await root.refresh();
  const plan = await root.engine.call('planChoices', run.id, chosen.map(suggestedChoice));
  await applyPlan(root, plan);

  const left = root.runs.get(run.id)?.conflicts.filter(isUnsettled).length ?? 0;
  const sentences = [
    `Applied ${count(plan.decisions.length, 'suggestion')}.`,
    plan.skipped.length ? `Left out ${plan.skipped.length} that would change the same text as another.` : '',
    left ? `${count(left, 'conflict is', 'conflicts are')} still open.` : '',
  ];
  void vscode.window.showInformationMessage(sentences.filter(Boolean).join(' '));
}
