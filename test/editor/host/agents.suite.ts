import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { test } from './runner';
import { eventually, untilCodes, write } from './support';

async function invoke(name, input) {
  const { content } = await vscode.lm.invokeTool(`crosscheck_${name}`, { input, toolInvocationToken: undefined });
  return content[0].value;
}

test("the editor's agent reads a run and reports a conflict, which becomes a diagnostic", async () => {
  write({ 'specs/ferry/plan.md': 'The gate phones home.', 'specs/ferry/research.md': 'Boarding needs no signal.' });
  await eventually(async () => assert.match(await invoke('check_run', {}), /in 1 run/));
  assert.match(await invoke('read_run', { run: 'specs/ferry' }), /1\| The gate phones home/);

  const sides = (quote) => [
    { value: 'online', claims: [{ file: 'plan.md', quote: 'The gate phones home' }] },
    { value: 'offline', claims: [{ file: 'research.md', quote }] },
  ];
  await assert.rejects(invoke('report_conflict', { subject: 'boarding', sides: sides('made up') }), /does not say/);
  assert.match(await invoke('report_conflict', { subject: 'boarding', sides: sides('needs no signal') }), /^Recorded/);
  await untilCodes('specs/ferry/plan.md', ['model']);
});
