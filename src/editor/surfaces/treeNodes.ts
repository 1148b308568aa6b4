import { isUnsettled } from '../../core/conflicts/describe';
import { SEVERITIES, type Claim, type Conflict } from '../../core/conflicts/types';
import { compareText } from '../../core/paths';
import type { Problem } from '../../core/problem';
import { severityOfProblem } from '../../core/reports/checkReport';
import type { RunResult } from '../../core/workspace/results';
import type { Root } from '../frame/root';
import type { Target } from '../frame/targets';

type Content =
  | { kind: 'run'; result: RunResult }
  | { kind: 'otherFiles' }
  | { kind: 'conflict'; detail: Conflict }
  | { kind: 'side'; detail: Conflict; side: number }
  | { kind: 'claim'; claim: Claim }
  | { kind: 'problem'; problem: Problem }
  | { kind: 'more'; parentId: string; left: number };

/** A row of the tree. It is also the target of the commands in its menu. */
export type TreeNode = Target & Content & { id: string };

const isOpen = ({ conflicts, problems }: RunResult): boolean => problems.length > 0 || conflicts.some(isUnsettled);

/** Runs that need attention come first. */
export function topNodes(roots: Root[]): TreeNode[] {
  return roots.flatMap((root): TreeNode[] => {
    const runs = [...root.runs.values()]
      .sort((a, b) => Number(isOpen(b)) - Number(isOpen(a)) || compareText(a.id, b.id))
      .map((result): TreeNode => ({
        kind: 'run',
        id: `${root.id}\n${result.id}`,
        root: root.id,
        run: result.id,
        result,
      }));
    return root.problems.length ? [{ kind: 'otherFiles', id: root.id, root: root.id }, ...runs] : runs;
  });
}

export function childNodes(node: TreeNode, root: Root, showsDecided: boolean): TreeNode[] {
  const within = (name: string | number): Target & { id: string } => ({
    id: `${node.id}\n${name}`,
    root: node.root,
    run: node.run,
    conflict: node.conflict,
  });
  const problemNodes = (problems: Problem[]): TreeNode[] =>
    problems.map((problem, index) => ({ ...within(`problem ${index}`), kind: 'problem', file: problem.file, problem }));

  switch (node.kind) {
    case 'run': {
      const conflicts = node.result.conflicts
        .filter((conflict) => showsDecided || isUnsettled(conflict))
        .map((detail): TreeNode => ({ ...within(detail.id), kind: 'conflict', conflict: detail.id, detail }));
      return byUrgency([...conflicts, ...problemNodes(node.result.problems)]);
    }
    case 'otherFiles':
      return byUrgency(problemNodes(root.problems));
    case 'conflict':
      return node.detail.sides.map((_, side) => ({ ...within(side), kind: 'side', side, detail: node.detail }));
    case 'side':
      return node.detail.sides[node.side]!.claims.map((claim, index) => ({ ...within(index), kind: 'claim', claim }));
    default:
      return [];
  }
}

function byUrgency(nodes: TreeNode[]): TreeNode[] {
  return nodes.sort((a, b) => urgencyOf(b) - urgencyOf(a));
}

function urgencyOf(node: TreeNode): number {
  if (node.kind === 'problem') return SEVERITIES.indexOf(severityOfProblem(node.problem));
  return node.kind === 'conflict' && isUnsettled(node.detail) ? SEVERITIES.indexOf(node.detail.severity) : -1;
}
