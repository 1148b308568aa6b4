import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { test } from './runner';
import { diagnostics, eventually, execute, perform, quickFixes, read, untilCodes, uriOf, write } from './support';

test('quick fixes take a broken artifact to a valid one', async () => {
  const file = 'out/qa.json';
  const properties = { tests: { type: 'integer' }, reviewed: { type: 'boolean' } };
  write({
    'crosscheck.yaml': 'contracts:\n  - { files: out/*.json, schema: qa.schema.json, extends: standard }\n',
    'qa.schema.json': { properties, required: ['reviewed'], additionalProperties: false },
    [file]:
      'Here you go:\n```json\n{\n  "status": "passed",\n  "summary": "All green.",\n  "mood": "glad",\n  "tests": "42"\n}\n```\n',
  });
  const steps = [
    ['ENUM_MISMATCH', 'Change to "pass"'],
    ['TYPE_MISMATCH', 'Change to 42'],
    ['UNKNOWN_FIELD', 'Remove "mood"'],
    ['REQUIRED_FIELD_MISSING', 'Add "reviewed": false'],
    ['TEXT_AROUND_DATA', 'Remove the code fence and text around the JSON'],
  ];
  for (const [index, [code, title]] of steps.entries()) {
    const codes = steps.slice(index).map(([one]) => one);
    // The editor cancels a request for fixes when the document changes under it.
    const fix = await eventually(async () => {
      const { range } = (await untilCodes(file, codes)).find((diagnostic) => diagnostic.code === code);
      const fixes = await quickFixes(file, range);
      const wanted = fixes.find((one) => one.title === title);
      assert.ok(wanted, `${title} is not among: ${fixes.map((one) => one.title).join(', ')}`);
      return wanted;
    });
    await perform(fix);
  }
  await untilCodes(file, []);
  assert.equal(
    read(file),
    '{\n  "status": "pass",\n  "summary": "All green.",\n  "tests": 42,\n  "reviewed": false\n}\n',
  );
});

test('a contract made from samples holds, and follows edits of its schema', async () => {
  write({ 'out/a.json': { score: 1, note: 'n' }, 'out/b.json': { score: 2 } });
  const selection = [uriOf('out/a.json'), uriOf('out/b.json')];
  await execute('crosscheck.createContract', selection[0], selection);
  assert.deepEqual(JSON.parse(read('schemas/a.schema.json')).required, ['score']);
  assert.deepEqual(diagnostics(), []);

  write({ 'out/b.json': { score: 'high' } });
  await untilCodes('out/b.json', ['TYPE_MISMATCH']);
  write({ 'schemas/a.schema.json': { type: 'thing' } });
  await untilCodes('schemas/a.schema.json', ['INVALID_SCHEMA']);
  await untilCodes('out/b.json', []);
});

test('compatibility is shown with its reasons', async () => {
  write({ 'needs.json': { required: ['risks'] } });
  await execute('crosscheck.checkCompatibility', { producer: 'standard', consumer: 'needs.json' });
  await eventually(() =>
    assert.match(vscode.window.activeTextEditor.document.getText(), /^Incompatible[^]*requires risks/),
  );
});
