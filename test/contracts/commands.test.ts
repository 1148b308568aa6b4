import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { validateOutput } from '../../src/node/contractLibrary';
import { crosscheck, folderWith } from '../support/workspace';
import { object, required } from './support';

const GOOD = { status: 'pass', summary: 'Fine.' };

describe('validate', () => {
  test('prints problems as check does', () => {
    const root = folderWith({ 'out/qa.json': { ...GOOD, status: 'maybe' }, 'out/ok.json': GOOD });
    const { status, json } = crosscheck(root, [
      'validate',
      'out/qa.json',
      'out/ok.json',
      '--schema',
      'standard',
      '--format',
      'json',
    ]);
    const place = { file: 'out/qa.json', line: 2, column: 13, endLine: 2, endColumn: 20 };
    expect(status).toBe(1);
    expect(json()).toMatchObject({
      version: 1,
      conflicts: [],
      problems: [{ ...place, code: 'ENUM_MISMATCH', severity: 'error', path: '$.status' }],
      files: [
        { file: 'out/qa.json', valid: false, score: 0.9 },
        { file: 'out/ok.json', valid: true, score: 1 },
      ],
    });
  });

  test('passes a fenced reply, with a warning', () => {
    const root = folderWith({ 'reply.txt': `Sure:\n\`\`\`json\n${JSON.stringify(GOOD)}\n\`\`\`` });
    const args = ['validate', 'reply.txt', '--schema', 'standard'];
    expect(crosscheck(root, args)).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/TEXT_AROUND_DATA[^]*1 of 1 file valid/),
    });
    expect(crosscheck(root, [...args, '--fail-on', 'low']).status).toBe(1);
  });

  test('takes a schema from anywhere, and goes on after a file that takes too long', () => {
    const schema = path.join(folderWith({ 's.json': object({ x: { pattern: '^(a+)+$' } }) }), 's.json');
    const root = folderWith({ 'a.json': { x: 'a' }, 'b.json': { x: `${'a'.repeat(60)}!` }, 'c.json': { x: 'c' } });
    const { problems } = crosscheck(root, [
      'validate',
      'a.json',
      'b.json',
      'c.json',
      '--schema',
      schema,
      '--format',
      'json',
    ]).json();
    expect(problems.map(({ file, code }) => `${file} ${code}`)).toEqual([
      'b.json TIME_LIMIT',
      'c.json PATTERN_MISMATCH',
    ]);
  });

  test("uses a file's own contract, and its validators only with --trust", () => {
    const root = folderWith({
      'crosscheck.yaml': 'contracts: [{ files: a.json, validators: [no.cjs] }]',
      'no.cjs': 'module.exports = () => "never good enough"',
      'a.json': GOOD,
    });
    expect(crosscheck(root, ['validate', 'a.json'])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('--trust'),
    });
    expect(crosscheck(root, ['validate', 'a.json', '--trust'])).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('never good'),
    });
  });

  test('reports a broken schema once, and could not do its job', () => {
    const root = folderWith({ 'a.json': GOOD, 'b.json': GOOD, 's.json': { type: 'thing' } });
    const { status, json } = crosscheck(root, [
      'validate',
      'a.json',
      'b.json',
      '--schema',
      's.json',
      '--format',
      'json',
    ]);
    expect([status, json().problems]).toMatchObject([2, [{ file: 's.json', line: 2, code: 'INVALID_SCHEMA' }]]);
  });
});

test.each([
  [['validate', 'none.json', '--schema', 'standard'], /none.json does not exist/],
  [['validate', 'a.json', '--schema', 'standrad'], /neither a file nor one of the built-in/],
  [['validate', 'a.json'], /No contract applies to a.json/],
  [['compat', 's.json', 'standard'], /s.json:2:11: The schema cannot be used/],
  [['feedback', 'a.json', '--tries-left', '0'], /1 or more/],
])('%j exits with 2', (args, message) => {
  const { status, stderr } = crosscheck(folderWith({ 'a.json': GOOD, 's.json': { type: 'thing' } }), args);
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});

test('compat answers with its exit code', () => {
  const root = folderWith({
    'needs.json': required({ risks: { type: 'array' } }),
    'any.json': object({ summary: { type: 'string' } }),
  });
  const { status, json } = crosscheck(root, ['compat', 'standard', 'needs.json', '--format', 'json']);
  expect([status, json()]).toMatchObject([1, { result: 'incompatible', counterexample: { status: 'pass' } }]);
  expect(crosscheck(root, ['compat', 'standard', 'any.json'])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^Compatible/),
  });
});

test('feedback prints a prompt in which escape codes are text', () => {
  const root = folderWith({ 'a.json': { status: 'pass' }, 'b.json': GOOD });
  const { status, stdout } = crosscheck(root, [
    'feedback',
    'a.json',
    '--schema',
    'standard',
    '--note',
    'Be \x1b[2Jbrief.',
  ]);
  expect([status, stdout]).toEqual([
    1,
    expect.stringMatching(/1\. .*Be \\u001b\[2Jbrief[^]*2\. .*summary is required/),
  ]);
  const fine = crosscheck(root, ['feedback', 'b.json', '--schema', 'standard', '--format', 'json']);
  expect([fine.status, fine.json()]).toMatchObject([0, { summary: { assessment: 'acceptable' }, improvements: [] }]);
});

test('the library takes an output, a reply or data, and a contract or a schema', () => {
  for (const output of [GOOD, JSON.stringify(GOOD), { agentId: 'qa', output: GOOD }]) {
    expect(validateOutput(output, 'standard')).toEqual({ valid: true, score: 1, problems: [] });
    expect(validateOutput(output, { required: ['data'] })).toMatchObject({ valid: false, score: 0.9 });
    expect(validateOutput(output, { schema: 'standard', validators: [() => false] }).valid).toBe(false);
  }
  expect(() => validateOutput(GOOD, { schema: 'standard', stirct: true })).toThrow(/did you mean strict/);
});
