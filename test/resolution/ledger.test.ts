import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, test } from 'vitest';
import { LEDGER_FILE, readDecisions } from '../../src/core/resolution/ledger';
import { CLI } from '../support/workspace';
import { openRun, SESSION, sideOf } from './support';

function decided(choice, files = SESSION) {
  const run = openRun(files);
  run.choose(choice);
  return { ...run, status: () => run.conflicts()[0]?.status };
}

const RESOLVE = { action: 'resolve' };
const DISMISS = { action: 'dismiss', reason: 'Different sessions.' };

describe('a decision', () => {
  test('is one line with the sides, the winner, the method, the reason, who and when', () => {
    const { ledger, conflicts } = decided(RESOLVE);
    const [line, ...others] = ledger();
    expect(others).toEqual([]);
    expect(line).toMatchObject({ version: 1, conflict: conflicts()[0].id, method: 'authority', by: 'tester' });
    expect(line.sides.map(({ value }) => value).sort()).toEqual(['2 hours', '30 minutes']);
    expect(line.sides[line.winner].value).toBe('30 minutes');
    expect(line.reason).toContain('decides requirements');
    expect(Date.now() - Date.parse(line.at)).toBeLessThan(60_000);
  });

  test("against the suggestion is the person's", () => {
    const { choose, conflicts, ledger, read } = openRun(SESSION);
    choose({ action: 'resolve', side: sideOf(conflicts()[0], 'plan'), reason: 'Support asked.' });
    expect(ledger()[0]).toMatchObject({ method: 'person', reason: 'Support asked.' });
    expect(read('spec.md')).toContain('after 2 hours.');
  });

  test.each([
    [RESOLVE, 'resolved'],
    [DISMISS, 'dismissed'],
    [{ action: 'escalate' }, 'escalated'],
  ])('%j holds through unrelated edits', (choice, expected) => {
    const { write, read, status } = decided(choice);
    write({ 'plan.md': `Preface.\n\n${read('plan.md')}\nMore.\n`, 'spec.md': `\n\n${read('spec.md')}` });
    expect(status()).toBe(expected);
  });

  test.each([
    ['the losing text returns', RESOLVE, SESSION],
    ['a side changes', DISMISS, { 'plan.md': 'Session lifetime: 3 hours\n' }],
    ['another agent joins a side', DISMISS, { 'tasks.md': 'Session lifetime: 2 hours\n' }],
  ])('gives way, and is shown, when %s', (_, choice, files) => {
    const { write, conflicts } = decided(choice);
    write(files);
    expect(conflicts()).toMatchObject([{ status: 'open', decision: { action: choice.action } }]);
  });

  test('follows an unsaved fix, and gives way when that is discarded', () => {
    const { workspace, write, conflicts, read } = decided(RESOLVE);
    const fixed = read('plan.md');
    write(SESSION);
    workspace.setBuffer('plan.md', fixed);
    expect(conflicts()[0].status).toBe('resolved');
    workspace.setBuffer('plan.md', undefined);
    expect(conflicts()[0].status).toBe('open');
  });

  test('cannot be made twice', () => {
    expect(() => decided(RESOLVE).choose(DISMISS)).toThrow(/resolved already/);
  });
});

describe('reopening', () => {
  test('puts the losing text back, wherever it has moved', () => {
    const { write, read, choose, status, ledger } = decided(RESOLVE);
    write({ 'plan.md': `Stand-up takes 30 minutes.\n\n${read('plan.md')}` });
    choose({ action: 'reopen' });
    expect(read('plan.md')).toBe(`Stand-up takes 30 minutes.\n\n${SESSION['plan.md']}`);
    expect(status()).toBe('open');
    expect(ledger().map(({ action }) => action)).toEqual(['resolve', 'reopen']);
  });

  test('is refused when the fixed text is gone', () => {
    const { write, choose } = decided(RESOLVE);
    write({ 'plan.md': 'Stand-up takes 30 minutes.\n' });
    expect(() => choose({ action: 'reopen' })).toThrow(/cannot be put back/);
  });

  test('holds over a decision from a clock that runs ahead', () => {
    const { write, ledger, choose, status } = decided(DISMISS);
    write({ [LEDGER_FILE]: JSON.stringify({ ...ledger()[0], at: '2999-01-01T00:00:00.000Z' }) });
    choose({ action: 'reopen' });
    expect(status()).toBe('open');
  });
});

describe('a damaged ledger', () => {
  test.each([
    ['a torn line', (line) => `${line.slice(0, 40)}\n${line}\n${line.slice(0, 70)}`],
    ['a decision right after a torn one', (line) => `${line.slice(0, 40)}${line}\n`],
    ["git's marks", (line) => `<<<<<<< HEAD\r\n${line}\r\n=======\r\n${line}\r\n>>>>>>> other\r\n`],
    ['zeros', (line) => `${line}\n\0\0\0\0`],
    ['other JSON', (line) => `null\n{"version":2}\n${line.replace('"sides":[', '"sides":[7,')}\n${line}\n`],
  ])('with %s loses no other decision, and takes the next', (_, damage) => {
    const { write, read, status, choose, workspace } = decided(DISMISS);
    write({ [LEDGER_FILE]: damage(read(LEDGER_FILE).trim()) });
    expect(status()).toBe('dismissed');
    choose({ action: 'reopen' });
    expect(readDecisions(workspace.project).map(({ action }) => action)).toEqual(['dismiss', 'reopen']);
  });
});

test('writers at the same time lose nothing', { timeout: 60_000 }, async () => {
  const { root, conflicts } = openRun(SESSION);
  const reasons = ['one', 'two', 'three', 'four', 'five', 'six'];
  const command = [CLI, 'resolve', '.', '--id', conflicts()[0].id, '--escalate', '--write', '--reason'];
  await Promise.all(
    reasons.map((reason) => promisify(execFile)(process.execPath, [...command, reason], { cwd: root })),
  );
  const lines = fs.readFileSync(path.join(root, LEDGER_FILE), 'utf8').split('\n').filter(Boolean);
  expect(lines.map((line) => JSON.parse(line).reason).sort()).toEqual(reasons.toSorted());
});
