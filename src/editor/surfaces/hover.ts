import * as vscode from 'vscode';
import { agentsOf, isUnsettled } from '../../core/conflicts/describe';
import type { Conflict, Side } from '../../core/conflicts/types';
import { nameOf } from '../../core/paths';
import { describeHistory, describeSuggestion, inQuotingOrder } from '../../core/reports/wording';
import { printable } from '../../core/text/terminal';
import { count, excerpt } from '../../core/text/words';
import { toRange } from '../frame/places';
import type { Root } from '../frame/root';
import type { Services } from '../frame/services';
import { marksIn } from './marks';

const MOST_CONFLICTS = 3;
const MOST_SIDES = 5;

export function registerHover({ context, roots }: Services): void {
  const provideHover = (document: vscode.TextDocument, position: vscode.Position): vscode.Hover | undefined => {
    const marks = marksIn(roots, document.uri)
      .filter(({ claim }) => toRange(claim).contains(position))
      .slice(0, MOST_CONFLICTS);
    if (!marks[0]) return undefined;
    const contents = marks.map(({ root, conflict, side }) => explain(root, conflict, side));
    return new vscode.Hover(contents, toRange(marks[0].claim));
  };
  context.subscriptions.push(vscode.languages.registerHoverProvider({ scheme: 'file' }, { provideHover }));
}

/** Quotes every side but `ownSide`, and says why they were paired. */
export function explain(root: Root, conflict: Conflict, ownSide?: number): vscode.MarkdownString {
  const others = conflict.sides.filter((_, index) => index !== ownSide).slice(0, MOST_SIDES);
  const notes = [`*${conflict.model ? `Found by ${text(conflict.model)}` : 'Why paired'}:* ${text(conflict.reason)}`];
  if (isUnsettled(conflict)) notes.push(text(describeSuggestion(conflict)));
  if (conflict.decision) notes.push(text(describeHistory(conflict, conflict.decision)));
  return new vscode.MarkdownString([...others.map((side) => quoted(root, side)), ...notes].join('\n\n'));
}

function quoted(root: Root, side: Side): string {
  const { file, line, column, quote } = inQuotingOrder(side)[0]!;
  const address = root.uriOf(file).with({ fragment: `L${line},${column}` });
  const link = `[${text(`${nameOf(file)}:${line}`)}](${address.toString()})`;
  const more = side.claims.length > 1 ? ` and ${count(side.claims.length - 1, 'more place')}` : '';
  return `**${text(agentsOf(side).join(', '))}** in ${link}${more}\n\n> ${text(excerpt(quote, 400))}`;
}

/** `MarkdownString.appendText` would leave addresses as links, and stop lines from wrapping. */
function text(raw: string): string {
  return printable(raw).replace(/[!-/:-@[-`{-~]/g, '\\$&');
}
