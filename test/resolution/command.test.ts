import fs from 'node:fs';
import path from 'node:path';
import { applyPatch } from 'diff';
import { describe, expect, test } from 'vitest';
import { LEDGER_FILE } from '../../src/core/resolution/ledger';
import { crosscheck, folderWith } from '../support/workspace';
import { SESSION, sideOf } from './support';

function project(files = SESSION) {
  const root = folderWith(Object.fromEntries(Object.entries(files).map(([name, text]) => [`my work/${name}`, text])));
  const check = () => crosscheck(root, ['check', 'my work', '--format', 'json']);
  const [conflict] = check().json().conflicts;
  return {
    root,
    check,
    conflict,
    resolve: (...flags) => crosscheck(root, ['resolve', 'my work', '--id', conflict.id, ...flags]),
    plan: () => fs.readFileSync(path.join(root, 'my work/plan.md'), 'utf8'),
    hasLedger: () => fs.existsSync(path.join(root, LEDGER_FILE)),
  };
}

const FIXED = '# Plan\n\nSession lifetime: 30 minutes\n';

describe('crosscheck resolve', { timeout: 60_000 }, () => {
  test('prints a patch and changes nothing', () => {
    const { resolve, plan, hasLedger } = project();
    const { status, stdout, stderr } = resolve('--suggested');
    expect([status, plan(), hasLedger()]).toEqual([0, SESSION['plan.md'], false]);
    expect(applyPatch(plan(), stdout)).toBe(FIXED);
    expect(stderr).toContain('--write');
  });

  test('with --write, edits, records, and the check passes with the conflict listed as resolved', () => {
    const { resolve, plan, check, conflict } = project();
    expect(resolve('--side', String(sideOf(conflict, 'spec')), '--write', '--format', 'json').json()).toMatchObject({
      version: 1,
      written: true,
      status: 'resolved',
      files: ['my work/plan.md'],
      decision: { action: 'resolve', method: 'authority' },
    });
    expect(plan()).toBe(FIXED);
    const after = check();
    expect([after.status, after.json().conflicts]).toMatchObject([0, [{ id: conflict.id, status: 'resolved' }]]);

    expect(resolve('--reopen', '--write').status).toBe(0);
    expect([plan(), check().status]).toEqual([SESSION['plan.md'], 1]);
  });

  test.each([
    ['--dismiss', 'dismissed', 0],
    ['--escalate', 'escalated', 1],
  ])('%s edits no file', (flag, status, exitCode) => {
    const { resolve, plan, check } = project();
    expect(resolve(flag, '--write').status).toBe(0);
    const after = check();
    expect([plan(), after.status, after.json().conflicts[0].status]).toEqual([SESSION['plan.md'], exitCode, status]);
  });

  test('refuses what it cannot do, with exit 2', () => {
    const { resolve, hasLedger } = project({ 'a.md': SESSION['spec.md'], 'b.md': SESSION['plan.md'] });
    for (const [flags, message] of [
      [[], 'exactly one of'],
      [['--side', '0', '--dismiss'], 'exactly one of'],
      [['--side', '2'], 'has no side 2'],
      [['--side', 'first'], 'whole number'],
      [['--suggested'], 'no suggested side'],
      [['--resolution', ' '], 'is empty'],
      [['--reopen'], 'open already'],
      [['--dismiss', '--id', 'nothing'], 'no conflict nothing'],
    ]) {
      expect(resolve(...flags, '--write')).toMatchObject({
        status: 2,
        stdout: '',
        stderr: expect.stringContaining(message),
      });
    }
    expect(hasLedger()).toBe(false);
  });

  test('overrules security only with a confirmation and a reason', () => {
    const { resolve, conflict, hasLedger } = project({
      'security.md': SESSION['spec.md'],
      'plan.md': SESSION['plan.md'],
    });
    const against = ['--side', String(sideOf(conflict, 'plan'))];
    for (const flags of [
      against,
      [...against, '--overrule-security'],
      [...against, '--reason', 'Kiosk.'],
      ['--dismiss'],
    ])
      expect(resolve(...flags, '--write')).toMatchObject({
        status: 2,
        stderr: expect.stringContaining('--overrule-security'),
      });
    expect(hasLedger()).toBe(false);
    const { decision } = resolve(
      ...against,
      '--overrule-security',
      '--reason',
      'Kiosk.',
      '--write',
      '--format',
      'json',
    ).json();
    expect(decision).toMatchObject({ method: 'person', reason: 'Kiosk.' });
  });
});
