import * as vscode from 'vscode';
import { UserError } from '../../core/errors';
import { nameOf } from '../../core/paths';
import { isWorkflowFile } from '../../core/runs/discover';
import type { Root } from '../frame/root';
import type { Roots } from '../frame/roots';
import { chooseRoot, namedOrActiveFile, pick, type Target } from '../frame/targets';

/** A workflow's file. */
export interface Source {
  root: Root;
  file: string;
}

export function isNamedBy({ root, file }: Source, target: Target): boolean {
  return root.id === (target.root ?? root.id) && file === (target.file ?? file);
}

export function isSame(a: Source, b: Source): boolean {
  return a.root === b.root && a.file === b.file;
}

/** The named file, else the active workflow, else the only one, else the person's pick. */
export async function chooseWorkflow(roots: Roots, target: Target): Promise<Source> {
  const near = namedOrActiveFile(roots, target);
  if (near && (target.file !== undefined || isWorkflowFile(near.file))) return near;
  const found = await vscode.workspace.findFiles('**/*.workflow.{yaml,yml}', '**/node_modules/**');
  const items = found
    .flatMap((uri) => roots.locate(uri) ?? [])
    .filter((source) => isNamedBy(source, target))
    .map((source) => ({ source, label: vscode.workspace.asRelativePath(source.root.uriOf(source.file)) }))
    .sort((a, b) => a.label.localeCompare(b.label));
  if (!items.length) throw new UserError('No workflow was found. Its file name ends in .workflow.yaml.');
  return (items.length === 1 ? items[0]! : await pick('Which workflow?', items)).source;
}

/** The target's run, else the only unfinished one, else the person's pick. */
export async function chooseResumable(roots: Roots, target: Target): Promise<Source & { resume: string }> {
  const root = await chooseRoot(roots, target);
  const runs = await root.engine.call('endedRuns', root.folder.uri.fsPath, target.file);
  const items = runs
    .filter(({ id, status }) => (target.run === undefined ? status !== 'completed' : id === nameOf(target.run)))
    .map((run) => ({ run, label: run.id, description: run.status, detail: run.tally }));
  if (!items.length) throw new UserError('There is no workflow run to resume.');
  const { run } = items.length === 1 ? items[0]! : await pick('Resume which run?', items);
  return { root, file: run.workflow, resume: run.id };
}
