import * as vscode from 'vscode';
import { UserError } from '../../core/errors';
import type { MergeSettings } from '../../core/merge/settings';
import { count } from '../../core/text/words';
import type { RunResult } from '../../core/workspace/results';
import type { Root } from '../frame/root';
import type { Services } from '../frame/services';
import { chooseRun, pick, toTarget, type Target } from '../frame/targets';
import { showMerge, type ChosenMerge } from './preview';

export function registerMerge(services: Services): void {
  // The Explorer passes the clicked file, then all selected ones.
  services.command('mergeOutputs', async (target, _clicked, selected) => {
    const isSelection =
      Array.isArray(selected) && selected.length > 1 && selected.every((item) => item instanceof vscode.Uri);
    await showMerge(services, isSelection ? ofFiles(services, selected) : await chooseMerge(services, target));
  });
}

function ofFiles({ roots }: Services, uris: vscode.Uri[]): ChosenMerge {
  const targets = uris.map((uri) => toTarget(roots, uri));
  const root = roots.all.find(({ id }) => targets.every((target) => target.root === id));
  if (!root) throw new UserError('Files to merge must lie in one workspace folder.');
  return { root, name: count(uris.length, 'file'), settings: { inputs: targets.map(({ file }) => file!) } };
}

function ofRun(root: Root, { id, artifacts }: RunResult): ChosenMerge {
  const inputs = artifacts.filter(({ excluded }) => excluded !== 'summary').map(({ file, agent }) => ({ file, agent }));
  return { root, name: id, settings: { inputs } };
}

async function chooseMerge({ roots }: Services, target: Target): Promise<ChosenMerge> {
  const saved: ChosenMerge[] = [];
  for (const root of target.run === undefined ? roots.all : []) {
    await root.refresh();
    const merges: Record<string, MergeSettings> = await root.engine.call('savedMerges');
    saved.push(...Object.entries(merges).map(([name, settings]) => ({ root, name, settings })));
  }
  if (!saved.length) {
    const { root, run } = await chooseRun(roots, target);
    return ofRun(root, run);
  }
  const runs = roots.all.flatMap((root) => [...root.runs.values()].map((run) => ofRun(root, run)));
  const items = [...saved, ...runs].map((merge) => ({
    merge,
    label: merge.name,
    description: saved.includes(merge) ? 'saved merge' : 'run',
  }));
  return (await pick('What should be merged?', items)).merge;
}
