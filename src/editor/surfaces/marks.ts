import type * as vscode from 'vscode';
import { groupBy, memoize } from '../../core/collections';
import { isUnsettled } from '../../core/conflicts/describe';
import type { Claim, Conflict } from '../../core/conflicts/types';
import type { Problem } from '../../core/problem';
import type { RunResult } from '../../core/workspace/results';
import type { Root } from '../frame/root';
import type { Roots } from '../frame/roots';
import type { Target } from '../frame/targets';

/** One place where an unsettled conflict shows in a file. */
export interface Mark {
  conflict: Conflict;
  side: number;
  claim: Claim;
}

export interface RootMark extends Mark {
  root: Root;
}

/** In each file, the most severe first. */
export const marksByFile = memoize((run: RunResult): Map<string, Mark[]> => {
  const marks: Mark[] = [];
  for (const conflict of run.conflicts.filter(isUnsettled))
    conflict.sides.forEach(({ claims }, side) => claims.forEach((claim) => marks.push({ conflict, side, claim })));
  return groupBy(marks, ({ claim }) => claim.file);
});

export const problemsByFile = memoize((problems: Problem[]) => groupBy(problems, ({ file }) => file));

export function marksIn(roots: Roots, uri: vscode.Uri): RootMark[] {
  return roots.all.flatMap((root) => {
    const file = root.pathOf(uri);
    if (file === undefined) return [];
    return [...root.runs.values()]
      .flatMap((run) => marksByFile(run).get(file) ?? [])
      .map((mark) => ({ root, ...mark }));
  });
}

export function problemsIn(roots: Roots, uri: vscode.Uri): { root: Root; problem: Problem }[] {
  return roots.all.flatMap((root) => {
    const file = root.pathOf(uri);
    if (file === undefined) return [];
    const lists = [root.problems, ...[...root.runs.values()].map(({ problems }) => problems)];
    return lists.flatMap((list) => problemsByFile(list).get(file) ?? []).map((problem) => ({ root, problem }));
  });
}

export function targetOf({ root, conflict }: { root: Root; conflict: Conflict }): Target {
  return { root: root.id, run: conflict.run, conflict: conflict.id };
}

export function commandOf(name: string, title: string, ...given: unknown[]): vscode.Command {
  return { command: `crosscheck.${name}`, title, arguments: given };
}
