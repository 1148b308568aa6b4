import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { crosscheck, folderWith } from '../support/workspace';

const merge = (cwd, ...args) => crosscheck(cwd, ['merge', ...args]);
const read = (root, file) => fs.readFileSync(path.join(root, file), 'utf8');
const COLOURS = { 'a.json': { colour: 'red', size: 1 }, 'b.yaml': 'colour: blue\nshape: round\n' };

test('it prints the result, and writes the data', () => {
  const root = folderWith(COLOURS);
  const result = merge(
    root,
    'a.json',
    'b.yaml',
    '--on-conflict',
    'last-wins',
    '--output',
    'out/all.yaml',
    '--format',
    'json',
  );
  expect(result).toMatchObject({ status: 0, stderr: expect.stringMatching(/Strategy: deep-merge/) });
  expect(result.json()).toMatchObject({
    version: 1,
    data: { colour: 'blue' },
    conflicts: [{ path: '$.colour' }],
    sources: [{ agent: 'a' }, { file: 'b.yaml' }],
  });
  expect(read(root, 'out/all.yaml')).toBe('colour: blue\nsize: 1\nshape: round\n');
});

test('an open clash is named, and nothing is written', () => {
  const root = folderWith(COLOURS);
  expect(merge(root, 'a.json', 'b.yaml', '-o', 'all.json')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/\$\.colour: a has "red", b has "blue"/),
  });
  expect(fs.existsSync(path.join(root, 'all.json'))).toBe(false);
});

test('an input is never overwritten, not even through a link', () => {
  const root = folderWith(COLOURS);
  fs.symlinkSync('b.yaml', path.join(root, 'link.yaml'));
  for (const output of ['./b.yaml', 'link.yaml']) {
    expect(merge(root, 'a.json', 'b.yaml', '--on-conflict', 'first-wins', '-o', output)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/never overwritten/),
    });
  }
  expect(read(root, 'b.yaml')).toBe(COLOURS['b.yaml']);
});

test("policy follows the suggestion, and a person's decision before it", () => {
  const root = folderWith({
    'out/a.json': { verdict: 'approve' },
    'out/b.json': { verdict: 'reject' },
    'out/c.json': { verdict: 'reject' },
  });
  const verdict = () => merge(root, 'out/a.json', 'out/b.json', 'out/c.json').json().data.verdict;
  expect(verdict()).toBe('reject');
  const [{ id, sides }] = crosscheck(root, ['check', 'out', '--format', 'json']).json().conflicts;
  const side = sides.findIndex(({ claims }) => claims[0].agent === 'a');
  expect(crosscheck(root, ['resolve', 'out', '--id', id, '--side', String(side), '--write']).status).toBe(0);
  expect(verdict()).toBe('approve');
});

test('a custom resolver runs only when trusted', () => {
  const root = folderWith({
    ...COLOURS,
    'pick.cjs': "module.exports = ({ values }) => values.map(({ value }) => value).join('-');",
  });
  const args = ['a.json', 'b.yaml', '--on-conflict', 'custom', '--resolver', 'pick.cjs'];
  expect(merge(root, ...args)).toMatchObject({ status: 2, stderr: expect.stringMatching(/--trust/) });
  expect(merge(root, ...args, '--trust').json().data.colour).toBe('red-blue');
});

const saved = (more) => `contracts: [{ files: "out/*.json", schema: standard }]
merges:
  risks:
    inputs: ["out/*.json", gone.json, { node: scan, field: found }]
    field: risks
    transformations: [{ sort: $ }]
    ${more}
`;
const OUTPUTS = {
  'out/good.json': { status: 'pass', summary: 'Fine.', risks: ['b', 'c'] },
  'out/invalid.json': { status: 'great', summary: 'Fine.', risks: ['never'] },
  'out/late.json': { agentId: 'late', status: 'timeout' },
  '.crosscheck/runs/zeta-20260101-000000/scan.json': { agentId: 'scan', output: { found: ['old'] } },
  '.crosscheck/runs/alpha-20260202-000000/scan.json': { agentId: 'scan', output: { found: ['a', 'b'] } },
};

test('a saved merge leaves out and lists what it cannot use', () => {
  const root = folderWith({ ...OUTPUTS, 'crosscheck.yaml': saved('output: risks.json') });
  const { sources, stats } = merge(root, '--saved', 'risks').json();
  expect(sources.map(({ status }) => status)).toEqual(['merged', 'invalid', 'failed', 'missing', 'merged']);
  expect(stats).toMatchObject({ totalInputs: 5, successfulInputs: 2, failedInputs: 3 });
  expect(JSON.parse(read(root, 'risks.json'))).toEqual(['a', 'b', 'c']);
});

test.each([
  ['minimumSuccessRate: 0.5', /Only 2 of 5 inputs/],
  ['contract: standard', /breaks the contract standard/],
])('with %s it fails', (setting, message) => {
  const root = folderWith({ ...OUTPUTS, 'crosscheck.yaml': saved(setting) });
  expect(merge(root, '--saved', 'risks')).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
});

test('findings from Markdown and JSON appear once, with everyone who raised them', () => {
  const root = folderWith({
    'codex.md':
      '# Review\n\n## Findings\n\n### SQL injection in `findUser`\n\n**Severity**: Critical\n**Location**: `src/users.js:12`\n\nThe name is <b>interpolated</b>.\n',
    'gemini.json': {
      findings: [
        { title: 'The retry loop never ends', severity: 'low', file: 'src/retry.js', line: 3 },
        { title: 'findUser is open to SQL injection', severity: 'medium', file: 'src/users.js', line: 12 },
      ],
    },
  });
  expect(merge(root, 'codex.md', 'gemini.json').json()).toMatchObject({
    strategy: 'findings',
    data: [
      {
        severity: 'critical',
        locations: ['src/users.js:12'],
        raisedBy: [
          { agent: 'codex', severity: 'Critical', line: 5, text: 'The name is <b>interpolated</b>.' },
          { agent: 'gemini', severity: 'medium' },
        ],
      },
      { title: 'The retry loop never ends' },
    ],
    stats: { itemsBeforeDeduplication: 3, itemsAfterDeduplication: 2 },
  });
  const { stdout } = merge(root, 'codex.md', 'gemini.json', '--format', 'markdown');
  expect(stdout).toMatch(/Raised by 2 of 2/);
  expect(stdout).not.toContain('<b>');
});
