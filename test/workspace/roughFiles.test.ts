import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { diskFiles } from '../../src/node/diskFiles';
import { checkRun, folderWith, textAt, workspaceWith } from '../support/workspace';

const RIVALS = {
  'specs/a/spec.md': 'Sessions expire after 30 minutes.\n',
  'specs/a/plan.md': 'Session lifetime: 2 hours\n',
};

describe('a faulty file is one problem, and the rest is still checked', () => {
  const linkTo = (target) => (file) => fs.symlinkSync(target(file), file);

  test.each([
    ['binary', (file) => fs.writeFileSync(file, Buffer.from([1, 0, 0, 2, 9, 9])), 'BINARY_FILE', /binary/],
    [
      'too large',
      (file) => fs.writeFileSync(file, Buffer.alloc(10 * 2 ** 20 + 1, 'a')),
      'SIZE_LIMIT',
      /limits\.artifactBytes/,
    ],
    ['a loop of links', linkTo((file) => file), 'UNREADABLE_FILE', /loop/],
    ['a link to nothing', linkTo(() => 'gone.md'), 'UNREADABLE_FILE', /does not exist/],
    [
      'a link out of the workspace',
      linkTo(() => path.join(folderWith({ 'x.md': 'Secret' }), 'x.md')),
      'UNREADABLE_FILE',
      /outside the workspace/,
    ],
  ])('%s', (_, create, code, message) => {
    const { root, workspace } = workspaceWith(RIVALS);
    create(path.join(root, 'specs/a/odd.md'));
    expect(workspace.result('specs/a')).toMatchObject({
      conflicts: [{ rule: 'value' }],
      problems: [{ file: 'specs/a/odd.md', code, message: expect.stringMatching(message) }],
    });
  });

  test('a file that vanishes after it was listed', () => {
    const { root, workspace } = workspaceWith({ ...RIVALS, 'specs/a/odd.md': 'Text.' });
    workspace.runs();
    fs.rmSync(path.join(root, 'specs/a/odd.md'));
    expect(workspace.result('specs/a')).toMatchObject({
      conflicts: [{ rule: 'value' }],
      problems: [{ code: 'UNREADABLE_FILE' }],
    });
  });
});

test('a link to a folder is not followed', () => {
  const { root, workspace } = workspaceWith(RIVALS);
  fs.symlinkSync(root, path.join(root, 'specs/a/contracts'));
  expect(workspace.runs().map(({ files }) => files.length)).toEqual([2]);
});

test('a run over its limit names the limit, and other runs go on', () => {
  const crowded = { 'specs/b/spec.md': 'A.', 'specs/b/plan.md': 'B.', 'specs/b/tasks.md': 'C.' };
  const { runs } = workspaceWith({
    ...RIVALS,
    ...crowded,
    'crosscheck.yaml': 'limits: { artifactsPerRun: 2 }',
  }).workspace.analyse();
  expect(runs).toMatchObject([
    { conflicts: [{ rule: 'value' }] },
    { problems: [{ code: 'RUN_LIMIT', message: expect.stringMatching(/artifactsPerRun/) }] },
  ]);
});

test.each([
  ['a byte-order mark', (text) => `\ufeff${text}`],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['Windows-1252', (text) => Buffer.from(text, 'latin1')],
])('%s changes neither the finding nor its columns', (_, save) => {
  const plan = '# Café\n\nSession lifetime: 2 hours\n';
  const check = (saved) => checkRun({ 'spec.md': RIVALS['specs/a/spec.md'], 'plan.md': saved }).conflicts;
  expect(check(plan)).toHaveLength(1);
  expect(check(save(plan))).toEqual(check(plan));
});

test.each([
  ['CRLF', '# Plan\r\n\r\n| Setting | Value |\r\n| --- | --- |\r\n| Session lifetime | 2 hours |\r\n', '2 hours'],
  ['tabs', '-\tSession lifetime:\t2 hours\n', '2 hours'],
  ['emoji and CJK', '- 🔐 Session lifetime (セッション): 2 hours\n', '2 hours'],
  ['decomposed accents', '# Cafe\u0301\n\nSession lifetime: 2 hours\n', '2 hours'],
  ['no-break spaces', 'Session\u00a0lifetime:\u00a02\u00a0hours\n', '2\u00a0hours'],
  ['upper case', 'SESSION LIFETIME: 2 HOURS\n', '2 HOURS'],
  ['colour codes', '\x1b[1mSession lifetime:\x1b[0m \x1b[32m2 hours\x1b[0m\n', '2 hours'],
])('with %s the range lies on the value', (_, plan, value) => {
  const { conflicts } = checkRun({ 'spec.md': RIVALS['specs/a/spec.md'], 'the plan.MD': plan });
  const claims = conflicts
    .flatMap(({ sides }) => sides.flatMap((side) => side.claims))
    .filter(({ file }) => file === 'the plan.MD');
  expect(claims.map((claim) => textAt(plan, claim))).toEqual([value]);
});

describe('writing', () => {
  const bytes = Buffer.from('new');

  test('when one file cannot be written, none is', () => {
    const root = folderWith({ 'a.md': 'old', 'b.md/inside': 'a folder is in the way' });
    expect(() =>
      diskFiles(root).write([
        { file: 'a.md', bytes },
        { file: 'b.md', bytes },
      ]),
    ).toThrow(/Could not write/);
    expect(fs.readFileSync(path.join(root, 'a.md'), 'utf8')).toBe('old');
    expect(fs.readdirSync(root)).toEqual(['a.md', 'b.md']);
  });

  test('nothing is written outside the workspace, by a path or through a link', () => {
    const [root, outside] = [folderWith(), folderWith()];
    fs.symlinkSync(outside, path.join(root, 'away'));
    fs.symlinkSync(path.join(outside, 'new.md'), path.join(root, 'dangling.md'));
    for (const file of [`../${path.basename(outside)}/x.md`, 'away/x.md', 'dangling.md']) {
      expect(() => diskFiles(root).write([{ file, bytes }])).toThrow(/outside the workspace/);
      expect(() => diskFiles(root).appendLine(file, 'line')).toThrow(/outside the workspace/);
    }
    expect(fs.readdirSync(outside)).toEqual([]);
  });

  test('a file keeps its mode, and a link stays a link', () => {
    const root = folderWith({ 'real.md': 'old' });
    fs.chmodSync(path.join(root, 'real.md'), 0o640);
    fs.symlinkSync('real.md', path.join(root, 'link.md'));
    diskFiles(root).write([{ file: 'link.md', bytes }]);
    expect(fs.readlinkSync(path.join(root, 'link.md'))).toBe('real.md');
    expect([
      fs.readFileSync(path.join(root, 'real.md'), 'utf8'),
      fs.statSync(path.join(root, 'real.md')).mode & 0o777,
    ]).toEqual(['new', 0o640]);
  });
});

test('a ledger that cannot be read is a problem, not an empty ledger', () => {
  const { workspace } = workspaceWith({ ...RIVALS, '.crosscheck/decisions.jsonl/inside': '' });
  expect(workspace.analyse().problems).toMatchObject([
    { file: '.crosscheck/decisions.jsonl', code: 'UNREADABLE_FILE' },
  ]);
});
