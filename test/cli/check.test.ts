import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import readline from 'node:readline';
import sarifSchema from '@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json';
import Ajv from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import { describe, expect, onTestFinished, test } from 'vitest';
import { CLI, crosscheck, folderWith, writeFiles } from '../support/workspace';

const rivalsIn = (folder) => ({
  [`${folder}/spec.md`]: '# Spec\n\nSessions expire after 30 minutes.\n',
  [`${folder}/plan.md`]: '# Plan\n\nSession lifetime: 2 hours\n',
});
const LOGIN = rivalsIn('specs/001-login');
const check = (cwd, ...args) => crosscheck(cwd, ['check', ...args]);
const runIds = (cwd, ...paths) =>
  check(cwd, ...paths, '--format', 'json')
    .json()
    .runs.map(({ id }) => id);

test('JSON has the documented shape', () => {
  const result = check(folderWith({ ...LOGIN, 'specs/001-login/qa.json': '{\n  "status": ' }), '--format', 'json');
  expect(result.status).toBe(1);
  const report = result.json();
  expect(report).toMatchObject({
    version: 1,
    runs: [
      {
        id: 'specs/001-login',
        artifacts: [{ file: 'specs/001-login/plan.md', agent: 'plan' }, { agent: 'qa' }, { agent: 'spec' }],
      },
    ],
    conflicts: [
      {
        id: expect.stringMatching(/^[\da-f]{8}$/),
        run: 'specs/001-login',
        rule: 'value',
        subject: 'session lifetime',
        status: 'open',
      },
    ],
    problems: [{ file: 'specs/001-login/qa.json', line: 2, code: 'INVALID_JSON' }],
  });
  const { sides, suggestion } = report.conflicts[0];
  expect(sides[suggestion.side]).toEqual({
    value: '30 minutes',
    claims: [
      {
        agent: 'spec',
        file: 'specs/001-login/spec.md',
        line: 3,
        column: 23,
        endLine: 3,
        endColumn: 33,
        quote: 'Sessions expire after 30 minutes.',
      },
    ],
  });
});

test('text names the conflict and its places, and keeps escape codes as text', () => {
  const { stdout } = check(folderWith(rivalsIn('specs/a\x1b[31m')));
  expect(stdout).toMatch(/Session lifetime: plan says 2 hours, spec says 30 minutes/);
  expect(stdout).toContain('specs/a\\u001b[31m/plan.md:3:19');
  expect(stdout).not.toContain('\x1b');
});

test('exit codes', () => {
  const root = folderWith({ ...LOGIN, 'crosscheck.yaml': 'rules: { value: low }' });
  const statuses = [[], ['--fail-on', 'low'], ['--fail-on', 'loud'], ['nowhere'], ['--help']].map(
    (args) => check(root, ...args).status,
  );
  expect(statuses).toEqual([0, 1, 2, 2, 0]);
});

describe('paths', () => {
  test('a named folder in no known layout is one run, subfolders included', () => {
    const root = folderWith({ 'notes/a.md': 'A.', 'notes/more/b.md': 'B.' });
    expect(check(root, 'notes', '--format', 'json').json().runs).toMatchObject([
      { id: 'notes', artifacts: [{ file: 'notes/a.md' }, { file: 'notes/more/b.md' }] },
    ]);
    expect(runIds(path.join(root, 'notes'), '.')).toEqual(['.']);
  });

  test("a repository's root is never one run, and the message says how to name one", () => {
    const root = folderWith({ '.git/HEAD': '', 'a.md': 'A.', 'b.md': 'B.' });
    expect(check(root, '.')).toMatchObject({
      status: 0,
      stdout: '',
      stderr: expect.stringMatching(/No run was found\. Name a folder/),
    });
  });

  test('a file brings its run, and files in no run are one', () => {
    const root = folderWith({ ...LOGIN, ...rivalsIn('specs/002-other'), ...rivalsIn('loose'), 'loose/other.md': 'C.' });
    expect(check(root, 'specs/001-login/plan.md', '--format', 'json').json().conflicts).toMatchObject([
      { run: 'specs/001-login' },
    ]);
    expect(check(root, 'loose/plan.md', 'loose/spec.md', '--format', 'json').json().runs[0].artifacts).toHaveLength(2);
  });

  test('paths follow the working directory, and ids do not', () => {
    const root = folderWith({ ...LOGIN, '.git/HEAD': '' });
    const [outer, inner] = [root, path.join(root, 'specs')].map(
      (cwd) => check(cwd, '--format', 'json').json().conflicts[0],
    );
    expect([inner.id, inner.run, inner.sides[0].claims[0].file]).toEqual([outer.id, '001-login', '001-login/plan.md']);
  });
});

test('SARIF is valid, links the sides, and keeps its fingerprints when lines move', () => {
  const root = folderWith({ ...rivalsIn('specs/log in'), 'specs/log in/qa.json': '{"a": ' });
  const log = check(root, '--format', 'sarif').json();
  const validate = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(sarifSchema);
  expect([validate(log), validate.errors]).toEqual([true, null]);
  const [conflict, problem] = log.runs[0].results;
  const uris = [conflict.locations, conflict.relatedLocations].map(
    ([{ physicalLocation }]) => physicalLocation.artifactLocation.uri,
  );
  expect([...uris, problem.ruleId]).toEqual(['specs/log%20in/plan.md', 'specs/log%20in/spec.md', 'INVALID_JSON']);

  writeFiles(root, {
    'specs/log in/plan.md': '# Plan\n\nMore text.\n\nSession lifetime: 2 hours\n',
    'specs/log in/qa.json': '\n\n{"a": ',
  });
  const prints = ({ runs }) => runs[0].results.map(({ partialFingerprints }) => partialFingerprints);
  expect(prints(check(root, '--format', 'sarif').json())).toEqual(prints(log));
});

test('GitHub annotations stand on every side, escaped', () => {
  const lines = check(folderWith(rivalsIn('specs/a,b')), '--format', 'github')
    .stdout.trimEnd()
    .split('\n');
  expect(lines).toHaveLength(2);
  expect(lines[0]).toMatch(
    /^::\w+ file=specs\/a%2Cb\/plan\.md,line=3,endLine=3,col=19,endColumn=26,title=.*::Session lifetime: plan says 2 hours.*%0ASee /,
  );
});

test('--watch follows a burst of writes to the state of a fresh check', async () => {
  const root = folderWith(LOGIN);
  const child = spawn(process.execPath, [CLI, 'check', '--watch', '--format', 'json'], { cwd: root });
  onTestFinished(() => void child.kill());
  let latest;
  readline.createInterface(child.stdout).on('line', (line) => (latest = JSON.parse(line)));
  await expect.poll(() => latest?.conflicts.length, { timeout: 60_000 }).toBe(1);

  for (let write = 0; write < 1000; write++) {
    writeFiles(root, {
      [`specs/001-login/${['plan', 'tasks', 'research'][write % 3]}.md`]: `Session lifetime: ${write + 1} minutes\n`,
    });
  }
  fs.rmSync(path.join(root, 'specs/001-login/tasks.md'));
  await expect.poll(() => latest, { timeout: 60_000 }).toEqual(check(root, '--format', 'json').json());
});

test('init writes a configuration from what it finds, once', () => {
  const root = folderWith({
    ...LOGIN,
    'out/qa.json': {},
    'out/dev.json': {},
    'schemas/qa.schema.json': { required: ['status'] },
    'docs/a.md': 'A.',
  });
  expect(crosscheck(root, ['init', '--format', 'json']).json()).toMatchObject({
    runs: ['specs/001-login'],
    folders: ['out'],
  });
  expect(check(root, '--format', 'json').json()).toMatchObject({
    runs: [{ id: 'out' }, { id: 'specs/001-login' }],
    problems: [{ file: 'out/qa.json', code: 'REQUIRED_FIELD_MISSING' }],
  });
  expect(crosscheck(root, ['init'])).toMatchObject({ status: 2, stderr: expect.stringMatching(/already exists/) });
});
