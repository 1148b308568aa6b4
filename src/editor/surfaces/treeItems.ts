import * as vscode from 'vscode';
import { agentsOf, describeConflict, isUnsettled, titleOf } from '../../core/conflicts/describe';
import type { Claim, Conflict, Severity } from '../../core/conflicts/types';
import { folderOf, nameOf } from '../../core/paths';
import type { Problem } from '../../core/problem';
import { severityOfProblem } from '../../core/reports/checkReport';
import { describeDeepCheck, describeTally, tallyOf } from '../../core/reports/wording';
import { printable } from '../../core/text/terminal';
import type { Place } from '../../core/text/positions';
import { count, excerpt } from '../../core/text/words';
import type { RunResult } from '../../core/workspace/results';
import type { Root } from '../frame/root';
import { commandOf } from './marks';
import type { TreeNode } from './treeNodes';

const { None, Collapsed, Expanded } = vscode.TreeItemCollapsibleState;

const icon = (name: string, colour?: string): vscode.ThemeIcon =>
  new vscode.ThemeIcon(name, colour ? new vscode.ThemeColor(colour) : undefined);

const SEVERITY_ICONS: Record<Severity, vscode.ThemeIcon> = {
  critical: icon('flame', 'problemsErrorIcon.foreground'),
  high: icon('error', 'problemsErrorIcon.foreground'),
  medium: icon('warning', 'problemsWarningIcon.foreground'),
  low: icon('info', 'problemsInfoIcon.foreground'),
};

export interface ItemOptions {
  namesRoot: boolean;
  expandsRuns: boolean;
  showsDecided: boolean;
}

const line = (text: string): string => printable(excerpt(text, 160));
const notes = (...parts: (string | false | undefined)[]): string => line(parts.filter(Boolean).join(' · '));
const at = ({ file, line }: Place): string => `${nameOf(file)}:${line}`;
const goTo = (root: Root, place: Place): vscode.Command => commandOf('revealPlace', 'Go to', { root: root.id }, place);

export function itemOf(node: TreeNode, root: Root, options: ItemOptions): vscode.TreeItem {
  switch (node.kind) {
    case 'run':
      return runItem(node.result, root, options);
    case 'otherFiles':
      return {
        label: 'Other files',
        description: notes(count(root.problems.length, 'problem'), options.namesRoot && root.folder.name),
        iconPath: icon('files'),
        collapsibleState: Expanded,
      };
    case 'conflict':
      return conflictItem(node.detail, root);
    case 'side':
      return sideItem(node.detail, node.side, root);
    case 'claim':
      return claimItem(node.claim, root);
    case 'problem':
      return problemItem(node.problem, root);
    case 'more':
      return {
        label: 'Show more',
        description: `${count(node.left, 'row')} left`,
        iconPath: icon('ellipsis'),
        command: commandOf('showMore', 'Show more', {}, node.parentId),
      };
  }
}

function runItem(run: RunResult, root: Root, { namesRoot, expandsRuns, showsDecided }: ItemOptions): vscode.TreeItem {
  const tally = tallyOf([run]);
  const isOpen = tally.conflicts + tally.problems > 0;
  const hasRows = isOpen || (showsDecided && run.conflicts.length > 0);
  const foldedState = expandsRuns ? Expanded : Collapsed;
  return {
    label: line(nameOf(run.id).replace(/^\.(?=#|$)/, () => root.folder.name)),
    description: notes(
      describeTally(tally),
      run.deepCheck?.outdated && 'deep check out of date',
      namesRoot && root.folder.name,
      folderOf(run.id),
    ),
    tooltip: [run.id, line(run.artifacts.map(({ agent }) => agent).join(', ')), describeDeepCheck(run)]
      .filter(Boolean)
      .join('\n'),
    iconPath: isOpen ? icon('layers') : icon('pass', 'testing.iconPassed'),
    contextValue: 'run',
    collapsibleState: hasRows ? foldedState : None,
    command: hasRows ? undefined : commandOf('openReport', 'Open Report', { root: root.id, run: run.id }),
  };
}

function conflictItem(conflict: Conflict, root: Root): vscode.TreeItem {
  const { status, decision, model, sides, severity } = conflict;
  const state = status === 'open' ? decision && 'reopened' : status;
  const decidedIcon = icon(status === 'resolved' ? 'check' : 'circle-slash', 'descriptionForeground');
  return {
    label: line(titleOf(conflict.subject)),
    description: notes(state, sides.map(({ value }) => excerpt(value, 40)).join(' ↔ '), model && `found by ${model}`),
    iconPath: isUnsettled(conflict) ? SEVERITY_ICONS[severity] : decidedIcon,
    accessibilityInformation: { label: `${describeConflict(conflict)}, ${severity}, ${state ?? status}` },
    contextValue: isUnsettled(conflict) ? 'conflict' : 'decided',
    collapsibleState: Collapsed,
    command: goTo(root, sides[0]!.claims[0]!),
  };
}

function sideItem(conflict: Conflict, index: number, root: Root): vscode.TreeItem {
  const side = conflict.sides[index]!;
  const first = side.claims[0]!;
  const isSuggested = isUnsettled(conflict) && conflict.suggestion.side === index;
  const hasSeveralPlaces = side.claims.length > 1;
  return {
    label: line(`${agentsOf(side).join(', ')}: ${side.value}`),
    description: notes(isSuggested && 'suggested', hasSeveralPlaces ? count(side.claims.length, 'place') : at(first)),
    tooltip: excerpt(first.quote, 400),
    iconPath: icon(isSuggested ? 'star-full' : 'quote'),
    contextValue: isUnsettled(conflict) ? 'side' : undefined,
    collapsibleState: hasSeveralPlaces ? Collapsed : None,
    command: goTo(root, first),
  };
}

function claimItem(claim: Claim, root: Root): vscode.TreeItem {
  const tooltip = excerpt(claim.quote, 400);
  return { label: line(at(claim)), description: line(claim.quote), tooltip, command: goTo(root, claim) };
}

function problemItem(problem: Problem, root: Root): vscode.TreeItem {
  return {
    label: line(problem.message),
    description: line(at(problem)),
    tooltip: `${problem.message}\n${problem.file}:${problem.line} · ${problem.code}`,
    iconPath: SEVERITY_ICONS[severityOfProblem(problem)],
    contextValue: 'problem',
    command: goTo(root, problem),
  };
}
