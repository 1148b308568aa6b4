import assert from 'node:assert/strict';
import fs from 'node:fs';
import * as vscode from 'vscode';
import { encode } from '../../../src/core/text/encoding';
import { conflictIn, LOGIN, MESSAGE, PLAN, planSaying, SPEC, specSaying } from '../login';
import { test } from './runner';
import { eventually, execute, pathOf, perform, quickFixes, read, show, untilCodes, uriOf, write } from './support';

async function hoverAt(file, { start }) {
  const hovers = await execute('vscode.executeHoverProvider', uriOf(file), start);
  return hovers.flatMap(({ contents }) => contents).find(({ value }) => value.includes('Why paired'));
}

async function takeSuggestedSide(file) {
  const [{ range }] = await untilCodes(file, ['value']);
  await perform((await quickFixes(file, range)).find(({ isPreferred }) => isPreferred));
}

test('each side has a narrow diagnostic that links to the other, and a hover that quotes it', async () => {
  write(LOGIN);
  const [{ message, range, relatedInformation }] = await untilCodes(PLAN, ['value']);
  const [inSpec] = await untilCodes(SPEC, ['value']);
  assert.equal(message, MESSAGE);
  assert.equal(inSpec.message, 'Session lifetime: spec says 30 minutes, plan says 2 hours');
  assert.equal((await show(PLAN)).document.getText(range), '2 hours');
  assert.equal(relatedInformation[0].location.uri.toString(), uriOf(SPEC).toString());
  assert.ok(relatedInformation[0].location.range.isEqual(inSpec.range));
  assert.match((await hoverAt(PLAN, range)).value, /> Sessions expire after 30 minutes/);
});

test('markup in an artifact stays text in the hover', async () => {
  write({ ...LOGIN, [SPEC]: specSaying('30 minutes <b>[now](command:crosscheck.showLog)</b>') });
  const [{ range }] = await untilCodes(PLAN, ['value']);
  const { value, isTrusted, supportHtml } = await hoverAt(PLAN, range);
  assert.ok(value.includes(String.raw`\<b\>\[now\]\(command\:crosscheck\.showLog\)`), value);
  assert.ok(!isTrusted && !supportHtml);
});

test('lenses offer both sides, compare them and lead from conflict to conflict', async () => {
  write(LOGIN);
  await untilCodes(PLAN, ['value']);
  await show(PLAN);
  const lenses = await execute('vscode.executeCodeLensProvider', uriOf(PLAN));
  const lens = (title) => lenses.find(({ command }) => command.title.endsWith(title));
  assert.ok(lens('Use plan: 2 hours'));
  assert.match(lens('Use spec: 30 minutes').command.title, /star/);

  const selected = () => vscode.window.activeTextEditor.document.getText(vscode.window.activeTextEditor.selection);
  await perform(lens('Next'));
  await eventually(() => assert.equal(selected(), '30 minutes'));
  await execute('crosscheck.nextConflict');
  await eventually(() => assert.equal(selected(), '2 hours'));
  await execute('crosscheck.previousConflict');
  await eventually(() => assert.equal(selected(), '30 minutes'));

  await perform(lens('Compare'));
  await eventually(async () => {
    const { original, modified } = vscode.window.tabGroups.activeTabGroup.activeTab.input;
    assert.match((await vscode.workspace.openTextDocument(original)).getText(), /Session lifetime: 2 hours/);
    assert.match((await vscode.workspace.openTextDocument(modified)).getText(), /expire after 30 minutes/);
  });
});

test('a verdict is offered as a decision to record, and its files stay as they are', async () => {
  const reviews = {
    'reviews/pr-1-codex.md': 'Verdict: APPROVE\n',
    'reviews/pr-1-gemini.md': 'Verdict: REQUEST_CHANGES\n',
  };
  write(reviews);
  const [{ range }] = await untilCodes('reviews/pr-1-codex.md', ['verdict']);
  const fixes = await quickFixes('reviews/pr-1-codex.md', range);
  await perform(fixes.find(({ title }) => title.startsWith('Record a decision for gemini')));
  await untilCodes('reviews/pr-1-codex.md', []);
  for (const [file, text] of Object.entries(reviews)) assert.equal(read(file), text);
});

for (const encoding of [
  { name: 'windows-1252', bom: false },
  { name: 'utf-16le', bom: true },
  { name: 'utf-16be', bom: true },
  { name: 'utf-8', bom: true },
]) {
  test(`a fix keeps a file in ${encoding.name} with CRLF as it was`, async () => {
    const folder = `specs/${encoding.name}`;
    const bytesOf = (lifetime) =>
      encode(`${planSaying(lifetime)}\nCafé “naïve” €\n`.replaceAll('\n', '\r\n'), encoding);
    write({ ...conflictIn(folder), [`${folder}/plan.md`]: bytesOf('2 hours') });
    await takeSuggestedSide(`${folder}/plan.md`);
    assert.deepEqual(fs.readFileSync(pathOf(`${folder}/plan.md`)), Buffer.from(bytesOf('30 minutes')));
  });
}

test('a file with bytes that no encoding explains is not edited', async () => {
  const plan = 'specs/torn/plan.md';
  const bytes = Buffer.concat([Buffer.from(`${planSaying('2 hours')}\nCafé, naïve `), Buffer.from([0xe2, 0x0a])]);
  write({ ...conflictIn('specs/torn'), [plan]: bytes });
  await takeSuggestedSide(plan);
  assert.deepEqual(fs.readFileSync(pathOf(plan)), bytes);
  assert.ok(!fs.existsSync(pathOf('.crosscheck/decisions.jsonl')));
});

test("a problem's fix is refused once its text has changed, and leaves unsaved work unsaved", async () => {
  const original = '{ "status": "pas", "summary": "Fine" }\n';
  write({
    'crosscheck.yaml': 'contracts:\n  - { files: "out/*.json", schema: standard }\n',
    'out/stale.json': original,
  });
  const [{ range }] = await untilCodes('out/stale.json', ['ENUM_MISMATCH']);
  const [fix] = await quickFixes('out/stale.json', range);
  const editor = await show('out/stale.json');

  await editor.edit((builder) => builder.replace(range, '"wrn"'));
  await perform(fix);
  assert.equal(editor.document.getText(), original.replace('pas', 'wrn'));

  await editor.edit((builder) => builder.replace(range, '"pas"'));
  await perform(fix);
  assert.equal(editor.document.getText(), original.replace('pas', 'pass'));
  assert.equal(read('out/stale.json'), original);
});
