import * as vscode from 'vscode';
import { CONFIG_FILE } from '../../core/config/types';
import { RUN_CONTEXTS, type RunContext } from '../../core/resolution/settings';
import { rewriteFile } from '../frame/edits';
import { plainLabel } from '../frame/plainText';
import type { Services } from '../frame/services';
import { chooseRun, orCancel, type Target } from '../frame/targets';

const CHOICES: Record<RunContext, { label: string; description: string }> = {
  greenfield: { label: 'Greenfield project', description: 'architecture and clarity win' },
  'new-code': { label: 'New code', description: 'clarity wins over consistency' },
  'existing-code': { label: 'Existing code', description: 'consistency wins over clarity' },
  'urgent-legacy-fix': { label: 'Urgent fix in legacy code', description: 'pragmatism wins over architecture' },
  incident: { label: 'Production incident', description: 'the fix comes before architecture and tests' },
  'data-loss': { label: 'Data is being lost', description: 'the fix comes before tests' },
  'pipeline-blocked': { label: 'The pipeline is blocked', description: 'the fix comes before tests' },
};

export async function setRunContext({ roots }: Services, target: Target): Promise<void> {
  const { root, run } = await chooseRun(roots, target);
  const items = RUN_CONTEXTS.map((context) => ({
    context,
    ...CHOICES[context],
    picked: run.context.includes(context),
  }));
  const picked = await vscode.window.showQuickPick(items, {
    title: plainLabel(`Context of ${run.id}`),
    placeHolder: `What is true of this work? It is saved in ${CONFIG_FILE}.`,
    canPickMany: true,
  });
  const context = orCancel(picked).map((item) => item.context);
  const { before, after } = await root.engine.call('configWithContext', run.id, context);
  await rewriteFile(root, CONFIG_FILE, before, after);
}
