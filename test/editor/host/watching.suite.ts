import assert from 'node:assert/strict';
import fs from 'node:fs';
import * as vscode from 'vscode';
import { conflictIn, LOGIN, PLAN, planSaying, SPEC } from '../login';
import { test } from './runner';
import { diagnostics, eventually, execute, pathOf, show, untilCodes, uriOf, write } from './support';

test('files that are created, changed and deleted from outside are followed', async () => {
  write(LOGIN);
  await untilCodes(SPEC, ['value']);
  write({ [PLAN]: planSaying('30 minutes') });
  await untilCodes(SPEC, []);
  write({ [PLAN]: planSaying('2 hours') });
  await untilCodes(SPEC, ['value']);
  fs.rmSync(pathOf(PLAN));
  await eventually(() => assert.deepEqual(diagnostics(), []));
});

test('a folder that is renamed, replaced or deleted is followed', async () => {
  write(LOGIN);
  await untilCodes(PLAN, ['value']);
  fs.renameSync(pathOf('specs/001-login'), pathOf('specs/002-moved'));
  await untilCodes('specs/002-moved/plan.md', ['value']);
  await untilCodes(PLAN, []);

  fs.rmSync(pathOf('specs'), { recursive: true });
  write({ ...conflictIn('specs/002-moved'), 'specs/002-moved/plan.md': planSaying('30 minutes') });
  await untilCodes('specs/002-moved/plan.md', []);
  write(conflictIn('specs/002-moved'));
  await untilCodes('specs/002-moved/plan.md', ['value']);

  fs.rmSync(pathOf('specs'), { recursive: true });
  await eventually(() => assert.deepEqual(diagnostics(), []));
});

test('a hidden folder under files.watcherExclude is followed, and node_modules is not', async () => {
  const files = () => vscode.workspace.getConfiguration('files');
  await files().update('watcherExclude', { '**/.kiro/**': true }, vscode.ConfigurationTarget.Global);
  try {
    write({ ...conflictIn('node_modules/kit/specs/one'), ...conflictIn('.kiro/specs/login') });
    await untilCodes('.kiro/specs/login/plan.md', ['value']);
    write({ '.kiro/specs/login/plan.md': planSaying('30 minutes') });
    await eventually(() => assert.deepEqual(diagnostics(), []));
  } finally {
    await files().update('watcherExclude', undefined, vscode.ConfigurationTarget.Global);
  }
});

test('unsaved text stands in for the file until it is reverted', async () => {
  const plan = 'specs/unsaved/plan.md';
  write(conflictIn('specs/unsaved'));
  const [{ range }] = await untilCodes(plan, ['value']);
  const editor = await show(plan);
  await editor.edit((builder) => builder.replace(range, '45 minutes'));
  await eventually(() => assert.match(diagnostics(plan)[0].message, /plan says 45 minutes/));

  write({ [plan]: planSaying('3 hours') });
  await execute('crosscheck.checkWorkspace');
  assert.match(diagnostics(plan)[0].message, /plan says 45 minutes/);
  await execute('workbench.action.files.revert');
  await eventually(() => assert.match(diagnostics(plan)[0].message, /plan says 3 hours/));
});

test('a change of a schema, even in an ignored folder, checks its artifacts again', async () => {
  write({
    'crosscheck.yaml': 'ignore: [vendor]\ncontracts:\n  - { files: "out/*.json", schema: vendor/kit/qa.json }\n',
    'vendor/kit/qa.json': { required: ['status'] },
    'out/qa.json': { summary: 'Fine' },
  });
  await untilCodes('out/qa.json', ['REQUIRED_FIELD_MISSING']);
  write({ 'vendor/kit/qa.json': { required: ['summary'] } });
  await untilCodes('out/qa.json', []);
});

test('a file that is still being written shows no error, and one that stays broken does', async () => {
  write(LOGIN);
  await untilCodes(PLAN, ['value']);
  const file = 'specs/001-login/review.json';
  const seen = [];
  const listener = vscode.languages.onDidChangeDiagnostics(() => seen.push(...diagnostics(file)));
  write({ [file]: '{"notes": [', [PLAN]: planSaying('30 minutes') });
  // The conflict goes with the analysis that also read the half-written file.
  await eventually(() => {
    fs.appendFileSync(pathOf(file), '"more", ');
    assert.deepEqual(diagnostics(PLAN), []);
  });
  fs.appendFileSync(pathOf(file), '"done"]}');
  write(LOGIN);
  await untilCodes(PLAN, ['value']);
  listener.dispose();
  assert.deepEqual(seen, []);

  write({ [file]: '{"notes": ]' });
  await untilCodes(file, ['INVALID_JSON']);
});

test('a burst of 1,000 writes ends in the state of the last', async () => {
  const folders = Array.from({ length: 20 }, (_, index) => `specs/burst-${index}`);
  for (let round = 1; round <= 50; round++) {
    for (const folder of folders) write({ ...conflictIn(folder), [`${folder}/plan.md`]: planSaying(`${round} days`) });
    await new Promise((resolve) => setImmediate(resolve));
  }
  await eventually(() => {
    assert.equal(diagnostics().length, 40);
    for (const { message } of diagnostics()) assert.match(message, /plan says 50 days/);
  });
});

test('Watch This Folder adds it to the configuration, which keeps its comments', async () => {
  write({ ...conflictIn('agent notes'), 'crosscheck.yaml': '# Ours\nversion: 1\n' });
  await execute('crosscheck.watchFolder', uriOf('agent notes'));
  await untilCodes('agent notes/plan.md', ['value']);
  assert.equal(fs.readFileSync(pathOf('crosscheck.yaml'), 'utf8'), '# Ours\nversion: 1\nruns:\n  - agent notes\n');
});
