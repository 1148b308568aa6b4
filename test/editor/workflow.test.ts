import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../support/workspace';
import { after, eventsIn, exampleCopy, expectHungTreeGone, node, pathWith, untilHanging } from '../workflow/support';
import { openEditor } from './harness/editor';

const cardOf = (editor, label) => editor.webview.getByRole('group', { name: label });

test('the example runs in the graph, waits for a decision and hands it on', async () => {
  const root = exampleCopy();
  const file = path.join(root, 'offline.workflow.yaml');
  fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace('onConflict: policy', 'onConflict: pause'));
  const editor = await openEditor(root, pathWith());
  await editor.openFile('offline.workflow.yaml');
  await editor.command('Crosscheck: Run Workflow');
  await editor.page.locator('.monaco-dialog-box', { hasText: 'tester: node stand-ins/tester.mjs' }).waitFor();
  expect(fs.existsSync(path.join(root, '.crosscheck/runs'))).toBe(false);
  await editor.press('Run');

  await cardOf(editor, 'handover: waiting for a decision').waitFor();
  await editor.screenshot('workflow-paused');
  await editor.webview.getByRole('button', { name: 'Decide' }).click();
  await editor.pick('24 hours');
  await editor.webview.getByRole('heading', { name: 'Timeline' }).waitFor();
  expect(await cardOf(editor, 'tester: completed').textContent()).toContain('2 tries');

  await cardOf(editor, 'handover: completed').getByRole('button', { name: 'Context' }).click();
  await expect.poll(editor.editorText).toContain('<decisions>');
  await editor.webview.locator('.tokens').scrollIntoViewIfNeeded();
  await editor.screenshot('workflow-done');
});

test('a cancel and a closed window both end the processes, and the run resumes', async () => {
  const hangsTwice = ({ attempt, hang }) => (attempt < 3 ? hang() : 'ok');
  const nodes = [node('first'), node('slow', hangsTwice, after('first')), node('last', 'ok', after('first', 'slow'))];
  const root = folderWith({ 'slow.workflow.yaml': { nodes } });
  const editor = await openEditor(root, { settings: { 'workbench.colorTheme': 'Default Light Modern' } });
  await editor.command('Crosscheck: Run Workflow');
  await editor.press('Run');
  await untilHanging(root);
  await cardOf(editor, 'slow: running').waitFor();
  await editor.screenshot('workflow-running');
  await editor.webview.getByRole('button', { name: 'Cancel' }).click();
  await expectHungTreeGone(root);

  await editor.webview.getByRole('button', { name: 'Resume' }).click();
  await expect.poll(() => eventsIn(root).pids).toHaveLength(4);
  await editor.command('Developer: Reload Window');
  await expectHungTreeGone(root);

  await editor.command('Crosscheck: Resume Workflow Run');
  await cardOf(editor, 'last: completed').waitFor();
  expect(eventsIn(root).started).toEqual(['first', 'slow', 'slow', 'slow', 'last']);
  await editor.screenshot('workflow-resumed');
});
