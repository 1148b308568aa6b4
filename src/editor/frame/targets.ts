import * as vscode from 'vscode';
import { agentsOf, describeSide, isUnsettled, titleOf } from '../../core/conflicts/describe';
import type { Conflict } from '../../core/conflicts/types';
import { UserError } from '../../core/errors';
import { count, excerpt } from '../../core/text/words';
import type { RunResult } from '../../core/workspace/results';
import { toRange } from './places';
import { plainLabel } from './plainText';
import type { Root } from './root';
import type { Roots } from './roots';

/** What a command is about, as plain data. Tree items, lenses, quick fixes and report buttons all pass one. */
export interface Target {
  /** `Root.id`. */
  root?: string;
  run?: string;
  conflict?: string;
  side?: number;
  /** A workspace path: a file, or a folder chosen in the Explorer. */
  file?: string;
}

export interface ChosenRun {
  root: Root;
  run: RunResult;
}

export interface ChosenConflict extends ChosenRun {
  conflict: Conflict;
}

/** Menus of the Explorer and of an editor pass a URI. */
export function toTarget(roots: Roots, given: unknown): Target {
  if (!(given instanceof vscode.Uri)) return typeof given === 'object' && given !== null ? given : {};
  const located = roots.locate(given);
  if (!located) throw new UserError(`${given.fsPath} is outside the workspace.`);
  return { root: located.root.id, file: located.file };
}

/** Ends the command quietly when the person has closed a picker or an input box. */
export function orCancel<T>(answer: T | undefined): T {
  if (answer === undefined) throw new vscode.CancellationError();
  return answer;
}

/** Asks for one of `items`. Their texts are shown as they are. */
export async function pick<Item extends vscode.QuickPickItem>(placeHolder: string, items: Item[]): Promise<Item> {
  const shown = items.map((item) => ({
    item,
    label: plainLabel(item.label),
    description: item.description && plainLabel(item.description),
    detail: item.detail && plainLabel(item.detail),
  }));
  const options = { placeHolder, matchOnDescription: true, matchOnDetail: true };
  return orCancel(await vscode.window.showQuickPick(shown, options)).item;
}

function rootsOf(roots: Roots, target: Target): Root[] {
  const candidates = roots.all.filter(({ id }) => id === (target.root ?? id));
  if (!candidates.length) throw new UserError('Open a folder first.');
  return candidates;
}

export async function chooseRoot(roots: Roots, target: Target): Promise<Root> {
  const items = rootsOf(roots, target).map((root) => ({ root, label: root.folder.name }));
  return (items.length === 1 ? items[0]! : await pick('Which folder?', items)).root;
}

/** The target's file, else that of the active editor. */
export function namedOrActiveFile(roots: Roots, { root: id, file }: Target): { root: Root; file: string } | undefined {
  if (file !== undefined) return { root: rootsOf(roots, { root: id })[0]!, file };
  const uri = vscode.window.activeTextEditor?.document.uri;
  return uri && roots.locate(uri);
}

/** The runs that the target leaves open, as of every edit so far. */
async function runsOf(roots: Roots, target: Target): Promise<ChosenRun[]> {
  const candidates = rootsOf(roots, target);
  await Promise.all(candidates.map((root) => root.refresh()));
  const runs = candidates.flatMap((root) => [...root.runs.values()].map((run) => ({ root, run })));
  const named = runs.filter(({ run }) => run.id === (target.run ?? run.id));
  if (named.length) return named;
  throw new UserError(
    target.run === undefined
      ? 'No run was found. Choose "Watch This Folder" on a folder that agents write to.'
      : `The run ${target.run} is gone.`,
  );
}

/** The target's run, else the only one, else the one that holds the named or active file, else the person's pick. */
export async function chooseRun(roots: Roots, target: Target): Promise<ChosenRun> {
  const runs = await runsOf(roots, target);
  if (runs.length === 1) return runs[0]!;
  const near = namedOrActiveFile(roots, target);
  const holder = runs.find(
    ({ root, run }) => root === near?.root && run.artifacts.some(({ file }) => file === near.file),
  );
  if (holder) return holder;
  const items = runs.map(({ root, run }) => ({
    root,
    run,
    label: roots.all.length > 1 ? `${root.folder.name}: ${run.id}` : run.id,
    description: count(run.conflicts.filter(isUnsettled).length, 'conflict'),
  }));
  return pick('Which run?', items);
}

/** The target's conflict, else the one under the cursor, else the person's pick among those that `isOffered`. */
export async function chooseConflict(
  roots: Roots,
  target: Target,
  isOffered: (conflict: Conflict) => boolean = isUnsettled,
): Promise<ChosenConflict> {
  const all = (await runsOf(roots, target)).flatMap(({ root, run }) =>
    run.conflicts.map((conflict) => ({ root, run, conflict })),
  );
  if (target.conflict !== undefined) {
    const named = all.find(({ conflict }) => conflict.id === target.conflict);
    if (!named) throw new UserError('That conflict is gone: its files have changed.');
    return named;
  }
  const offered = all.filter(({ conflict }) => isOffered(conflict));
  if (!offered.length) throw new UserError('There is no conflict that this applies to.');
  const underCursor = offered.filter(isUnderCursor);
  if (underCursor.length === 1) return underCursor[0]!;
  const items = offered.map((chosen) => ({
    ...chosen,
    label: titleOf(chosen.conflict.subject),
    description: chosen.run.id,
    detail: chosen.conflict.sides.map(describeSide).join(', '),
  }));
  return pick('Which conflict?', items);
}

function isUnderCursor({ root, conflict }: ChosenConflict): boolean {
  const editor = vscode.window.activeTextEditor;
  if (!editor) return false;
  const file = root.pathOf(editor.document.uri);
  return conflict.sides.some(({ claims }) =>
    claims.some((claim) => claim.file === file && toRange(claim).contains(editor.selection.active)),
  );
}

/** The index of the target's side, else of the person's pick. */
export async function chooseSide(conflict: Conflict, target: Target, question = 'Which side?'): Promise<number> {
  if (target.side !== undefined && conflict.sides[target.side]) return target.side;
  const items = conflict.sides.map((side, index) => ({
    index,
    label: side.value,
    description: agentsOf(side).join(', ') + (index === conflict.suggestion.side ? ' (suggested)' : ''),
    detail: excerpt(side.claims[0]?.quote ?? '', 200),
  }));
  return (await pick(question, items)).index;
}

/** The named file, else the active one if it is an artifact, else the person's pick among the artifacts. */
export async function chooseArtifact(roots: Roots, target: Target): Promise<{ root: Root; file: string }> {
  const near = namedOrActiveFile(roots, target);
  if (near && target.file !== undefined) return near;
  const items = (await runsOf(roots, target)).flatMap(({ root, run }) =>
    run.artifacts.map(({ file, agent }) => ({ root, file, label: agent, description: file })),
  );
  return items.find(({ root, file }) => root === near?.root && file === near.file) ?? pick('Which artifact?', items);
}
