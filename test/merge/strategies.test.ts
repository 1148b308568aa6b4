import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readArtifact } from '../../src/core/artifacts/readArtifact';
import { mergeInputs } from '../../src/core/merge/merge';
import { formatData } from '../../src/core/merge/output';
import { meaningOf, parsePath, valueAt } from '../../src/core/merge/values';
import { Workspace } from '../../src/core/workspace/workspace';
import { nodeHost } from '../../src/node/host';

const { project } = new Workspace(nodeHost(import.meta.dirname));
const mergeTexts = (texts, options = {}, extras = []) =>
  mergeInputs(
    texts.map((text, index) => ({
      agent: 'abcd'[index],
      artifact: readArtifact(`${index}.json`, text),
      ...extras[index],
    })),
    options,
    project,
  );
const merge = (values, options, extras) =>
  mergeTexts(
    values.map((value) => JSON.stringify(value)),
    options,
    extras,
  );

test.each([
  [
    [
      [1, 2],
      [2, 3],
    ],
    'union',
    [1, 2, 3],
  ],
  [[0.1, 0.2], 'weighted-average', 0.15],
  [[{ a: 1 }, { b: 2 }], 'deep-merge', { a: 1, b: 2 }],
  [['one', [2]], 'priority', 'one'],
])('%j is merged by %s when no strategy is named', (values, strategy, data) => {
  expect(merge(values)).toMatchObject({ status: 'merged', strategy, strategyReason: expect.any(String), data });
});

test('a union counts its duplicates, and knows who gave each item', () => {
  expect(merge([[{ a: 1, b: 2 }, 'x'], [{ b: 2, a: 1 }]])).toMatchObject({
    data: [{ a: 1, b: 2 }, 'x'],
    origins: { '$[0]': ['a', 'b'], '$[1]': ['a'] },
    stats: {
      totalInputs: 2,
      successfulInputs: 2,
      failedInputs: 0,
      itemsBeforeDeduplication: 3,
      itemsAfterDeduplication: 2,
    },
  });
});

test('an intersection compares by structure, or by a key', () => {
  const lists = [
    [{ id: 1, x: 1 }, { id: 2 }, { id: 3 }],
    [{ id: 2 }, { id: 1, y: 2 }],
  ];
  expect(merge(lists, { strategy: 'intersection' }).data).toEqual([{ id: 2 }]);
  expect(merge(lists, { strategy: 'intersection', key: 'id' }).data).toEqual([{ id: 1, x: 1, y: 2 }, { id: 2 }]);
});

test('priority takes the highest input that succeeded', () => {
  const values = ['low', { agentId: 'b', status: 'failed' }, 'high'];
  expect(merge(values, { strategy: 'priority' }, [{ priority: 3 }, { priority: 1 }, { priority: 2 }])).toMatchObject({
    data: 'high',
    sources: [{ status: 'merged' }, { status: 'failed' }, { status: 'merged' }],
  });
});

test('an average is weighted, field by field', () => {
  const values = [
    { speed: 10, deep: { cost: 1 }, unit: 'ms' },
    { speed: 20, unit: 'ms' },
  ];
  expect(merge(values, { strategy: 'weighted-average' }, [{ weight: 3 }]).data).toEqual({
    speed: 12.5,
    deep: { cost: 1 },
    unit: 'ms',
  });
});

test.each([
  [[1, 'two'], { strategy: 'weighted-average' }, /b has text at \$/],
  [[[1], {}], { strategy: 'union' }, /needs lists, but b gives an object/],
  [[{}, {}], { transformations: [{ limit: 1 }] }, /need a list/],
  [[[{ a: 1 }]], { transformations: [{ sort: 'b' }] }, /No item has the field b/],
  [[{}, {}], { paths: { '$.items[0]': 'first-wins' } }, /write \[\*\]/],
])('%j with %j is an error', (values, options, message) => {
  expect(() => merge(values, options)).toThrow(message);
});

describe('clashes', () => {
  test.each([
    ['first-wins', [1, 2, 3], 1],
    ['last-wins', [1, 2, 1], 1],
    ['highest-wins', [2, 10, 9], 10],
    ['lowest-wins', [2, 10, -1], -1],
    ['highest-wins', ['Medium', 'critical', 'low'], 'critical'],
    ['highest-wins', ['P2', 'P0', 'nit'], 'P0'],
    ['concatenate', ['x', 'y', 'x'], 'x\ny'],
    ['concatenate', [1, [2, 3]], [1, 2, 3]],
    ['policy', ['no', 'yes', 'yes'], 'yes'],
  ])('%s on %j', (onConflict, values, outcome) => {
    expect(
      merge(
        values.map((value) => ({ same: 0, deep: { value } })),
        { onConflict },
      ),
    ).toMatchObject({
      data: { same: 0, deep: { value: outcome } },
      conflicts: [
        {
          path: '$.deep.value',
          values: values.map((value, index) => ({ agent: 'abc'[index], value })),
          outcome,
          strategy: onConflict,
        },
      ],
      stats: { conflictsResolved: 1 },
    });
  });

  test.each([
    ['error', /differ/],
    ['highest-wins', /needs numbers/],
    ['policy', /a says red, b says blue/],
  ])('%s leaves them open, names them all and gives no data', (onConflict, reason) => {
    const result = merge(
      [
        { x: 'red', y: true },
        { x: 'blue', y: 1 },
      ],
      { onConflict },
    );
    expect(result).toMatchObject({
      status: 'failed',
      error: '2 clashes are open: $.x, $.y.',
      conflicts: [{ reason: expect.stringMatching(reason) }, { status: 'open' }],
    });
    expect(result).not.toHaveProperty('data');
  });

  test('lists of objects are aligned, and a path has its own rule', () => {
    const values = [
      { tags: ['a'], items: [{ id: 1, level: 'low', note: 'first' }, { id: 2 }] },
      { tags: ['b'], items: [{ id: 3 }, { id: 1, level: 'high', note: 'last' }] },
    ];
    expect(
      merge(values, { onConflict: 'first-wins', paths: { '$.items[*].level': 'highest-wins', '$.tags': 'last-wins' } }),
    ).toMatchObject({
      data: { tags: ['b'], items: [{ id: 1, level: 'high', note: 'first' }, { id: 2 }, { id: 3 }] },
      origins: { '$.items[0].id': ['a', 'b'], '$.items[0].level': ['b'], '$.items[2]': ['b'] },
    });
  });
});

test('transformations apply in order, and sources follow their items', () => {
  const lists = [
    [{ n: 'x', level: 'low' }, { n: 'w' }, { n: 'y', level: 'high' }],
    [
      { n: 'x', level: 'medium' },
      { n: 'z', level: 'critical' },
    ],
  ];
  const transformations = [{ deduplicate: 'n' }, { sort: 'level', order: 'descending' }, { limit: 3 }];
  const { data, origins, stats } = merge(lists, { transformations });
  expect(data.map(({ n, level }) => `${n} ${level}`)).toEqual(['z critical', 'y high', 'x low']);
  expect([origins['$[0]'], stats.itemsBeforeDeduplication, stats.itemsAfterDeduplication]).toEqual([['b'], 5, 4]);
});

describe('no data is bent', () => {
  test('long numbers keep their digits, and differ by them', () => {
    const result = mergeTexts(['{"id": 9007199254740993, "pi": 3.14159265358979323846}', '{"id": 9007199254740992}'], {
      onConflict: 'highest-wins',
    });
    expect(result.conflicts).toHaveLength(1);
    expect(formatData(result, 'json')).toBe('{\n  "id": 9007199254740993,\n  "pi": 3.14159265358979323846\n}\n');
    expect(formatData(result, 'yaml')).toBe('id: 9007199254740993\npi: 3.14159265358979323846\n');
  });

  test('their average is exact', () => {
    expect(formatData(mergeTexts(['9007199254740993', '9007199254740994']), 'json')).toBe('9007199254740993.5\n');
  });

  test('__proto__ is a key like any other', () => {
    const result = mergeTexts(['{"__proto__": {"a": 1}}', '{"__proto__": {"b": 2}, "constructor": 3}']);
    expect(formatData(result, 'yaml')).toBe('__proto__:\n  a: 1\n  b: 2\nconstructor: 3\n');
    expect({}).not.toHaveProperty('a');
  });
});

describe('laws', () => {
  const SEED = { seed: 5, numRuns: 200 };
  const { object, list } = fc.letrec((tie) => ({
    value: fc.oneof({ maxDepth: 3 }, fc.constantFrom(1, 2, 'x', 'y', true, null), tie('object'), tie('list')),
    object: fc.dictionary(fc.constantFrom('id', 'a', 'b c', '__proto__'), tie('value'), { maxKeys: 3 }),
    list: fc.array(tie('value'), { maxLength: 4 }),
  }));
  const numbers = fc.dictionary(fc.constantFrom('a', 'b'), fc.double({ noNaN: true, min: -1e9, max: 1e9 }));
  const cases = (least) =>
    fc.oneof(
      ...Object.entries({
        union: list,
        intersection: list,
        'deep-merge': object,
        priority: object,
        'weighted-average': numbers,
      }).map(([strategy, input]) =>
        fc.tuple(fc.constant(strategy), fc.array(input, { minLength: least, maxLength: 4 })),
      ),
    );
  const leavesOf = (value) =>
    value && typeof value === 'object' && Object.keys(value).length
      ? Object.values(value).flatMap(leavesOf)
      : [JSON.stringify(value)];

  test('merging with itself changes nothing', () => {
    fc.assert(
      fc.property(cases(1), ([strategy, [value]]) => {
        const { data, conflicts } = merge([value, value], { strategy, onConflict: 'error' });
        expect([JSON.stringify(data), conflicts]).toEqual([JSON.stringify(value), []]);
      }),
      SEED,
    );
  });

  test('every output value has a source that holds it', () => {
    fc.assert(
      fc.property(cases(2), ([strategy, values]) => {
        const { data, origins } = merge(values, { strategy, onConflict: 'last-wins' });
        const traced = Object.entries(origins).map(([path, agents]) => ({
          leaves: leavesOf(valueAt(data, parsePath(path))),
          agents,
        }));
        expect(traced.flatMap(({ leaves }) => leaves)).toEqual(leavesOf(data));
        for (const { leaves, agents } of traced) {
          expect(agents).not.toEqual([]);
          const given = leaves.filter((leaf) => strategy !== 'weighted-average' && leaf !== '[]');
          expect(leavesOf(values['abcd'.indexOf(agents[0])])).toEqual(expect.arrayContaining(given));
        }
      }),
      SEED,
    );
  });

  test('the order of the inputs decides only the order of items, unless the strategy is priority', () => {
    const unordered = (value) => {
      if (Array.isArray(value)) return value.map((item) => meaningOf(unordered(item))).sort();
      return value && typeof value === 'object'
        ? Object.fromEntries(Object.entries(value).map(([key, field]) => [key, unordered(field)]))
        : value;
    };
    fc.assert(
      fc.property(
        cases(2).filter(([strategy]) => strategy !== 'priority'),
        ([strategy, values]) => {
          const [forth, back] = [values, values.toReversed()].map((inputs) =>
            merge(inputs, { strategy, onConflict: 'highest-wins' }),
          );
          expect([back.status, meaningOf(unordered(back.data))]).toEqual([
            forth.status,
            meaningOf(unordered(forth.data)),
          ]);
        },
      ),
      SEED,
    );
  });
});
