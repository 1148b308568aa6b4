import { describe, expect, it } from 'vitest';
import { textAt } from '../support/workspace';
import { conflictsOf, twoFiles, valuesOf } from './twoFiles';

describe('field', () => {
  it('makes one conflict with two sides of no, yes, yes', async () => {
    const files = { 'a.json': '{"ship": "no"}', 'b.json': '{"ship": "yes"}', 'c.json': '{"ship": "Yes"}' };
    const conflicts = await conflictsOf('field', files);
    expect(conflicts.map(({ subject }) => subject)).toEqual(['ship']);
    const claims = conflicts[0].sides.map((side) => side.claims.map((claim) => textAt(files[claim.file], claim)));
    expect(claims.sort()).toEqual([['"no"'], ['"yes"', '"Yes"']]);
  });

  it('tells numbers apart past the precision of a double', async () => {
    const files = { 'spec.json': '{"offset": 9007199254740993}', 'plan.json': '{"offset": 9007199254740992}' };
    expect(valuesOf(await conflictsOf('field', files))).toEqual([['9007199254740993', '9007199254740992']]);
  });

  it.each([
    [{ cache: { enabled: true } }, { cache: { enabled: false } }, 'cache.enabled'],
    [{ database: { name: 'shop' } }, { database: { name: 'store' } }, 'database.name'],
    [{ farbe: 'grün' }, { yaml: 'farbe: blau\n' }, 'farbe'],
    [{ origins: ['a.test'] }, { origins: ['a.test', 'b.test'] }, 'origins'],
    [JSON.parse('{"__proto__": 1}'), JSON.parse('{"__proto__": 2}'), '__proto__'],
    [
      {
        stories: [
          { id: 'S1', points: 3 },
          { id: 'S2', points: 5 },
        ],
      },
      {
        stories: [
          { id: 'S2', points: 8 },
          { id: 'S1', points: 3 },
        ],
      },
      'stories[S2].points',
    ],
    [
      { checks: [{ id: 1, file: 'a.ts', line: 4, fixable: true }] },
      {
        checks: [
          { id: 1, file: 'b.ts', line: 9, fixable: false },
          { id: 2, file: 'a.ts', line: 4, fixable: false },
        ],
      },
      'checks[a.ts:4].fixable',
    ],
  ])('finds %j against %j', async (spec, plan, subject) => {
    const conflicts = await conflictsOf('field', twoFiles(spec, plan));
    expect(conflicts.map((conflict) => conflict.subject)).toEqual([subject]);
  });

  it.each([
    [{ pool: { low: 1, high: 9 } }, { pool: { high: 9, low: 1 } }],
    [{ regions: ['eu', 'us'] }, { regions: ['US', 'EU'] }],
    [
      { wait: '15 min', rows: 1000, on: true },
      { wait: '900 s', rows: '1,000', on: 'yes' },
    ],
    [{ mode: 'fast' }, { mode: null }],
    [
      { mode: 'fast', advice: 'Put the cache in front of the store.' },
      { mode: 'fast', advice: 'A cache should sit before the store.' },
    ],
    [
      { name: 'A', timestamp: '2031-01-01', confidence: 0.9, tokens: 10, summary: 'Fine', mode: 'fast' },
      { name: 'B', timestamp: '2031-01-02', confidence: 0.5, tokens: 99, summary: 'Good', mode: 'fast' },
    ],
    [
      { mode: 'a', goals: 1, users: 2 },
      { mode: 'b', layers: 1, stores: 2 },
    ],
    [
      { task_id: 'T1', done: true },
      { task_id: 'T2', done: false },
    ],
    [
      { risks: [{ id: 'R1', title: 'Vendor outage', odds: 'low' }] },
      { risks: [{ id: 'R1', title: 'Slow search', odds: 'high' }] },
    ],
    [{ due: '2031-03-04' }, { due: '3/4/2031' }],
  ])('is quiet on %j against %j', async (spec, plan) => {
    expect(await conflictsOf('field', twoFiles(spec, plan))).toEqual([]);
  });
});
