import { describe, expect, it } from 'vitest';
import { runOfOutputs } from '../../src/core/artifacts/outputs';
import { divergence } from '../../src/core/conflicts/rules/divergence';
import { computeSimilarity } from '../../src/core/conflicts/similarity';
import { conflictsOf } from './twoFiles';

const findIn = (answers, settings) =>
  divergence.find(
    runOfOutputs(
      answers.map((output, index) => ({ agentId: `agent-${index}`, output })),
      settings,
    ),
  );

describe('computeSimilarity', () => {
  it.each([
    ['The API is secure', 'The API is vulnerable', 0.6],
    ['  Same\twords ', 'same WORDS words', 1],
    [{ a: 1, b: 2 }, { b: 2, c: 3 }, 1 / 3],
    [{ a: { b: true, c: 1 } }, { a: { b: true, c: 2 } }, 0.5],
    [{ constructor: 1 }, {}, 0],
    [[1, 2], [1, 3, 2, 4], 0.25],
    [[], [], 1],
    [0, 0, 1],
    [true, false, 0],
    [null, null, 0],
    ['', '', 0],
    ['1', 1, 0],
    [[], {}, 0],
  ])('scores %j and %j', (a, b, score) => {
    expect(computeSimilarity(a, b)).toBeCloseTo(score, 10);
    expect(computeSimilarity(b, a)).toBeCloseTo(score, 10);
  });
});

describe('divergence', () => {
  const fourTenths = ['a b c', 'a b d e'];

  it.each([
    [['red', 'blue'], 'default', ['high']],
    [fourTenths, 'default', ['medium']],
    [fourTenths, 'strict', ['high']],
    [['a b c', 'a b c d'], 'code', ['medium']],
    [['a b c', 'a b c d'], 'lenient', []],
    [['a b c d', 'a b c d e'], 'default', []],
    [['a b c d', 'a b c d e'], 'security', ['medium']],
    [fourTenths, { disagreement: 0.4 }, []],
    [
      [
        { a: null, b: '' },
        { b: '', a: null },
      ],
      'strict',
      [],
    ],
    [
      [
        { pick: 1, confidence: 0.2 },
        { pick: 1, confidence: 0.9 },
      ],
      'strict',
      [],
    ],
  ])('rates %j under %j', (answers, similarity, severities) => {
    expect(findIn(answers, { similarity }).map(({ severity }) => severity)).toEqual(severities);
  });

  it('groups like answers into sides', () => {
    const [{ sides }] = findIn(['no', 'yes', 'Yes']);
    expect(sides.map(({ value, evidence }) => [value, evidence.length])).toEqual([
      ['no', 1],
      ['yes', 2],
    ]);
  });

  it('applies only to answers to one task', async () => {
    const files = { 'a.md': 'Paint it red.\n', 'b.md': 'Blue looks better.\n' };
    expect(await conflictsOf('divergence', files)).toEqual([]);
    expect(await conflictsOf('divergence', { ...files, 'crosscheck.yaml': 'sameTask: true\n' })).toHaveLength(1);
    expect(findIn(['red', 'blue'], { sameTask: false })).toEqual([]);
  });

  it('leaves envelopes of different tasks apart', async () => {
    const envelope = (agentId, task, output) => ({ agentId, task, output });
    const conflicts = await conflictsOf('divergence', {
      'a.json': envelope('a', 'colour', 'red'),
      'b.json': envelope('b', 'colour', 'blue'),
      'c.json': envelope('c', 'shape', 'round'),
    });
    expect(conflicts.map(({ sides }) => sides.map(({ value }) => value).sort())).toEqual([['blue', 'red']]);
  });
});
