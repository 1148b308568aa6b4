import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { BOARDING, FERRY, isRunning, replyOf, standIn, standInServer } from '../review/support';
import { crosscheck, folderWith, writeFiles } from '../support/workspace';
import { openEditor } from './harness/editor';

const RUN = { 'specs/ferry/plan.md': FERRY['plan.md'], 'specs/ferry/research.md': FERRY['research.md'] };

test('a first deep check: picker, key, consent, findings, out of date, failure', async () => {
  const server = await standInServer({ content: replyOf(BOARDING) }, { status: 400, body: 'no such model' });
  const unchosen = standIn({ stdout: replyOf() });
  const planted = { 'crosscheck.model.provider': 'command', 'crosscheck.model.command': unchosen.line };
  const root = folderWith({ ...RUN, '.vscode/settings.json': planted });
  const editor = await openEditor(root, { env: { PATH: unchosen.install('codex') } });
  await editor.command('Crosscheck: Show Conflicts');

  await editor.command('Crosscheck: Deep Check');
  await editor.page.locator('.quick-input-list', { hasText: 'the codex command' }).waitFor();
  // The hover of the row under the mouse would cover the next one.
  await editor.page.mouse.move(0, 0);
  await editor.screenshot('choose-model');
  await editor.pick('An endpoint');
  await editor.answer('Ollama', server.url);
  await editor.answer("model's name", 'small');
  await editor.answer('API key', 'test-key');
  await editor.page.locator('.monaco-dialog-box', { hasText: server.url }).waitFor();
  expect(server.requests).toEqual([]);
  await editor.screenshot('consent');
  await editor.press('Send');
  await editor.notification('small found 1 new conflict').waitFor();
  await editor.treeRow('1 conflict').waitFor();
  expect(server.requests[0].headers.authorization).toBe('Bearer test-key');

  await editor.command('Crosscheck: Deep Check');
  await editor.notification('nothing was sent').waitFor();
  writeFiles(root, { 'specs/ferry/tasks.md': 'Paint the hull.' });
  await editor.treeRow('out of date').waitFor();
  await editor.command('Crosscheck: Deep Check');
  await editor.notification('HTTP 400: no such model').waitFor();
  await editor.treeRow('1 conflict').waitFor();
  await editor.screenshot('deep-check');
  expect([server.requests.length, unchosen.calls()]).toEqual([2, []]);
});

test('a deep check can be cancelled, and after consent it runs by itself on a quiet run', async () => {
  const model = standIn({ hang: true }, { stdout: replyOf(BOARDING) });
  const root = folderWith(RUN);
  const settings = {
    'crosscheck.model.provider': 'command',
    'crosscheck.model.command': model.line,
    'crosscheck.deepCheck.whenQuietSeconds': 0.2,
  };
  const editor = await openEditor(root, { settings });
  await editor.command('Crosscheck: Show Conflicts');
  await editor.command('Crosscheck: Deep Check');
  await editor.press('Send');
  await expect.poll(model.calls).toHaveLength(1);
  await editor.press('Cancel');
  await expect.poll(() => isRunning(model.calls()[0].pids[0])).toBe(false);

  writeFiles(root, { 'specs/ferry/tasks.md': 'Paint the hull.' });
  await editor.treeRow('1 conflict').waitFor();
  expect(model.calls()).toHaveLength(2);
});

test("another process's finding appears, and Set Up for Agents writes a hook that works", async () => {
  const root = folderWith({ ...RUN, '.mcp.json': { mcpServers: { mine: { command: 'mine' } } } });
  const editor = await openEditor(root);
  await editor.command('Crosscheck: Show Conflicts');
  await editor.treeRow('ferry').waitFor();
  crosscheck(root, ['check', '--deep', '--model-command', standIn({ stdout: replyOf(BOARDING) }).line]);
  await editor.treeRow('1 conflict').waitFor();

  await editor.command('Crosscheck: Set Up for Agents');
  await expect.poll(editor.editorText).toContain('PostToolUse');
  await editor.notification('Add these settings').waitFor();
  expect(fs.existsSync(path.join(root, '.claude'))).toBe(false);
  await editor.screenshot('set-up-for-agents');
  await editor.press('Add Settings');
  await editor.notification('are set up').waitFor();

  const read = (file) => JSON.parse(fs.readFileSync(path.join(root, file), 'utf8'));
  expect(Object.keys(read('.mcp.json').mcpServers)).toEqual(['mine', 'crosscheck']);
  const [{ command }] = read('.claude/settings.local.json').hooks.PostToolUse[0].hooks;
  const event = { cwd: root, hook_event_name: 'PostToolUse', tool_input: { file_path: 'specs/ferry/plan.md' } };
  const told = execFileSync('/bin/sh', ['-c', command], {
    input: JSON.stringify(event),
    env: { TMPDIR: folderWith() },
  });
  expect(told.toString()).toContain('offline boarding');
});
