import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { crosscheck, folderWith, writeFiles } from '../support/workspace';
import { BOARDING, FERRY, replyOf, standIn } from './support';

const inRun = (files) => Object.fromEntries(Object.entries(files).map(([file, text]) => [`specs/ferry/${file}`, text]));
const deep = (root, model, ...more) => crosscheck(root, ['check', '--deep', '--model-command', model.line, ...more]);
const report = (root) => crosscheck(root, ['check', '--format', 'json']).json();

test('findings are printed, kept for a plain check, and not asked for twice', () => {
  const root = folderWith(inRun(FERRY));
  const model = standIn({ stdout: replyOf(BOARDING) });
  const first = deep(root, model, '--format', 'json');
  expect(first.status).toBe(1);
  expect(first.stderr).toContain('found 1 new conflict');
  expect(first.json().conflicts).toMatchObject([{ rule: 'model', model: expect.stringContaining('standIn') }]);
  expect(report(root)).toEqual(first.json());
  expect(deep(root, model).stderr).toContain('nothing was sent');
  expect(model.calls()).toHaveLength(1);
});

test('a finding can be resolved like any other', () => {
  const root = folderWith(inRun(FERRY));
  const [{ id }] = deep(root, standIn({ stdout: replyOf(BOARDING) }), '--format', 'json').json().conflicts;
  crosscheck(root, ['resolve', 'specs/ferry', '--id', id, '--side', '0', '--write']);
  expect(fs.readFileSync(path.join(root, 'specs/ferry/research.md'), 'utf8')).toContain(
    '~~Passengers may **board without** a signal.~~ (Superseded by plan',
  );
  expect(report(root).conflicts).toMatchObject([{ id, status: 'resolved' }]);
});

test('a model that fails gives exit code 2, its own words, and the earlier findings', () => {
  const root = folderWith(inRun(FERRY));
  const model = standIn({ stdout: replyOf(BOARDING) }, { stderr: 'no such model', exit: 1 });
  deep(root, model);
  writeFiles(root, inRun({ 'tasks.md': 'Paint the hull.' }));
  const { status, stderr, json } = deep(root, model, '--format', 'json');
  expect([status, json().conflicts.length, json().runs[0].deepCheck.outdated]).toEqual([2, 1, true]);
  expect(stderr).toContain('exited with code 1: no such model');
});

test("a reply's control characters do not reach the terminal", () => {
  const subject = '\x1b[2Jboarding\x07';
  const model = standIn({ stdout: replyOf({ ...BOARDING, subject }, { ...BOARDING, sides: [] }) });
  const { stdout, stderr } = deep(folderWith(inRun(FERRY)), model);
  expect(stdout).toContain('\\u001b[2Jboarding');
  expect(stdout + stderr).not.toContain('\x1b');
});

test("a workspace's configuration cannot choose the model", () => {
  const model = standIn({ stdout: replyOf() });
  const root = folderWith({ ...inRun(FERRY), 'crosscheck.yaml': { model: { command: model.line } } });
  const { status, stderr } = crosscheck(root, ['check', '--deep']);
  expect([status, model.calls()]).toEqual([2, []]);
  expect(stderr).toContain('--model-command');
});

test.each([
  [['--model-command', 'anything'], 'only with --deep'],
  [['--deep', '--model-command', ' '], 'command is empty'],
  [['--deep', '--model-preset', 'claude'], 'no such program'],
  [['--deep', '--model-endpoint', 'nonsense'], 'must be a URL'],
  [['--deep', '--model-preset', 'codex', '--model-timeout', 'soon'], 'must be a number'],
])('%j is an error that says "%s"', (flags, words) => {
  const { status, stderr } = crosscheck(folderWith(inRun(FERRY)), ['check', ...flags], { env: { PATH: folderWith() } });
  expect(status).toBe(2);
  expect(stderr).toContain(words);
});
