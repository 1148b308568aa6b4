import assert from 'node:assert/strict';
import fs from 'node:fs';
import * as vscode from 'vscode';
import { test } from './runner';
import { eventually, execute, pathOf, read, show, untilCodes, write } from './support';

const SPEC = 'specs/001-login/spec.md';
const PLAN = 'specs/001-login/plan.md';
const LEDGER = '.crosscheck/decisions.jsonl';
const planSaying = (lifetime) => `# Plan\r\n\r\nSession lifetime: ${lifetime}\r\n`;
const actions = () =>
  read(LEDGER)
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line).action);

/** Opens the plan with the cursor on the conflict, which commands then take as their target. */
async function onConflict() {
  write({ [SPEC]: '# Login\n\nSessions expire after 30 minutes.\n', [PLAN]: planSaying('2 hours') });
  const [{ range }] = await untilCodes(PLAN, ['value']);
  const editor = await show(PLAN);
  editor.selection = new vscode.Selection(range.start, range.start);
  return editor;
}

test('the suggested side is saved and recorded, and reopening puts the text back', async () => {
  await onConflict();
  await execute('crosscheck.useSuggested');
  assert.equal(read(PLAN), planSaying('30 minutes'));
  await untilCodes(PLAN, []);

  await execute('crosscheck.reopen', { conflict: JSON.parse(read(LEDGER)).conflict });
  assert.equal(read(PLAN), planSaying('2 hours'));
  await untilCodes(PLAN, ['value']);
  assert.deepEqual(actions(), ['resolve', 'reopen']);
});

test('a fix to unsaved text stays unsaved, and discarding it opens the conflict again', async () => {
  const editor = await onConflict();
  await editor.edit((edit) => edit.insert(new vscode.Position(0, 0), 'Draft\r\n\r\n'));
  await execute('crosscheck.useSuggested');
  assert.equal(editor.document.getText(), `Draft\r\n\r\n${planSaying('30 minutes')}`);
  assert.equal(read(PLAN), planSaying('2 hours'));
  await untilCodes(PLAN, []);

  await execute('workbench.action.files.revert');
  await untilCodes(PLAN, ['value']);
  assert.deepEqual(actions(), ['resolve']);
});

test('an edit is taken back when its decision cannot be recorded', async () => {
  fs.mkdirSync(pathOf(LEDGER), { recursive: true });
  const { document } = await onConflict();
  await execute('crosscheck.useSuggested');
  assert.ok(document.version > 1);
  assert.deepEqual([document.getText(), read(PLAN)], [planSaying('2 hours'), planSaying('2 hours')]);
  await untilCodes(PLAN, ['value']);
});

test('an escalated conflict stays marked, and the summary says so', async () => {
  await onConflict();
  await execute('crosscheck.escalate');
  await untilCodes(PLAN, ['value']);
  await execute('crosscheck.exportSummary');
  await eventually(() =>
    assert.match(vscode.window.activeTextEditor.document.getText(), /## Still Open\n\n.*Session lifetime.*escalated/),
  );
});
