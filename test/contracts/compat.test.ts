import Ajv2020 from 'ajv/dist/2020';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkCompatibility } from '../../src/node/contractLibrary';
import { folderWith } from '../support/workspace';
import { CLOSED, object, required } from './support';

const text = { type: 'string' };
const number = { type: 'number' };
const tagged = (kind, more) => required({ kind: { const: kind }, ...more });
const tree = (leaf) => required({ value: leaf, children: { type: 'array', items: { $ref: '#' } } });

function compile(schema) {
  const ajv = new Ajv2020({ strict: false, validateSchema: false, meta: false });
  // With this on, ajv throws on some values where patternProperties stands beside oneOf.
  ajv.opts.unevaluated = 'unevaluatedProperties' in schema;
  return ajv.compile(schema);
}

/** The first of each pair is strictly narrower. */
test.each([
  ['required', required({ a: text }), object({ a: text })],
  ['an open object', object({ a: text }, CLOSED), object({ a: text, b: number })],
  ['a closed object', object({ a: text }, CLOSED), object({ a: text, b: number }, CLOSED)],
  ['types', { type: 'integer' }, number],
  ['enums', { enum: ['a', 'b'] }, { enum: ['b', 'c', 'a'] }],
  ['whole bounds', { type: 'integer', exclusiveMinimum: 0, maximum: 3 }, { enum: [1, 2, 3, 4] }],
  ['open bounds', { ...number, exclusiveMaximum: 1 }, { maximum: 1 }],
  ['multiples', { ...number, multipleOf: 0.5 }, { ...number, multipleOf: 0.25 }],
  ['lengths', { ...text, minLength: 3 }, { ...text, minLength: 2 }],
  ['patterns', { ...text, pattern: '^[A-Z]{2}-\\d+$', maxLength: 5 }, { ...text, pattern: '^[A-Z]{2}-\\d+$' }],
  [
    'lists',
    { type: 'array', items: required({ a: text }), minItems: 1 },
    { type: 'array', items: object({ a: text }) },
  ],
  ['unique items', { type: 'array', maxItems: 1 }, { type: 'array', uniqueItems: true }],
  ['unions', { oneOf: [tagged('a', { x: text })] }, { oneOf: [tagged('a', { x: text }), tagged('b', {})] }],
  [
    'a union inside',
    required({ a: { type: ['string', 'null'] } }),
    { anyOf: [object({ a: text }), object({ a: { type: 'null' } })] },
  ],
  ['recursion', tree({ type: 'integer' }), tree(number)],
  [
    'evaluated keys',
    { type: 'object', allOf: [object({ a: text })], unevaluatedProperties: false },
    { type: 'object', maxProperties: 1 },
  ],
])('%s fit one way only', (_, narrow, wide) => {
  expect(checkCompatibility(narrow, wide)).toEqual({ result: 'compatible', reasons: [], suggestions: [] });
  const { result, reasons, suggestions, counterexample } = checkCompatibility(wide, narrow);
  expect([result, reasons.length > 0, suggestions.length > 0]).toEqual(['incompatible', true, true]);
  expect([compile(wide)(counterexample), compile(narrow)(counterexample)]).toEqual([true, false]);
});

test('every misfit is named', () => {
  const producer = object({ id: text, score: { ...number, maximum: 100 }, tags: { type: 'array', items: number } });
  const consumer = object(
    { id: text, score: { maximum: 10 }, tags: { items: text }, note: text },
    { required: ['id'] },
  );
  expect(checkCompatibility(producer, consumer).reasons).toEqual([
    'The consumer requires id, which is optional in the producer.',
    'For score the consumer needs at most 10, but the producer may give 11.',
    'For tags[*] the consumer needs a string, but the producer may give a number.',
    'For note the consumer needs a string, but the producer does not declare it and may give a number.',
  ]);
});

test('a wide union of wide objects is decided', () => {
  const fields = (type) => Object.fromEntries(Array.from({ length: 8 }, (_, index) => [`f${index}`, { type }]));
  const union = (type) => ({ oneOf: Array.from({ length: 12 }, (_, index) => tagged(`k${index}`, fields(type))) });
  expect(checkCompatibility(union('integer'), union('number')).result).toBe('compatible');
  expect(checkCompatibility(union('number'), union('integer')).result).toBe('incompatible');
});

test.each([
  ['one pattern within another', { ...text, pattern: '^a+$' }, { pattern: '^a' }, /not proven/],
  ['a format', required({ at: text }), object({ at: { format: 'date' } }), /at in the format date/],
  ['a content rule', 'markdown', { format: 'markdown', content: { minWords: 5 } }, /minWords/],
])('%s is unknown', (_, producer, consumer, reason) => {
  expect(checkCompatibility(producer, consumer)).toMatchObject({
    result: 'unknown',
    reasons: [expect.stringMatching(reason)],
  });
});

test.each([
  ['standard', 'standard', 'compatible'],
  [{ extends: 'standard', schema: required({ area: text }) }, 'standard', 'compatible'],
  ['standard', 'documentation', 'incompatible'],
  ['markdown', 'standard', 'incompatible'],
  ['standard', 'markdown', 'incompatible'],
  ['markdown', text, 'compatible'],
  [
    { format: 'markdown', content: { minWords: 9, requiredSections: ['A', 'B'] } },
    { content: { minWords: 5, requiredSections: ['B'] } },
    'compatible',
  ],
])('%j to %j is %s', (producer, consumer, result) => {
  expect(checkCompatibility(producer, consumer).result).toBe(result);
});

test('the same words mean different things when they refer to different files', () => {
  const schema = { $ref: 'part.json' };
  const root = folderWith({ 'a/s.json': schema, 'a/part.json': text, 'b/s.json': schema, 'b/part.json': number });
  expect(checkCompatibility('a/s.json', 'b/s.json', { root }).result).toBe('incompatible');
});

const SCALARS = [null, true, -1, 0, 0.5, 1, 2, 3, 6, '', 'a', 'b', 'ab'];
const KEYS = ['a', 'b', 'ab'];
const PARTS = [null, 0, 1, 0.5, 'a', [], [1], {}, { a: 1 }];
const VALUES = [
  ...[...SCALARS, [], {}, [0, 1, 'a'], { a: 1, b: 1, ab: 1 }],
  ...PARTS.flatMap((one) => [[one], ...[...KEYS, 'z'].map((key) => ({ [key]: one }))]),
  ...PARTS.flatMap((one) => PARTS.flatMap((two) => [[one, two], { a: one, b: two }, { ab: one, z: two }])),
];

const { schema: anySchema } = fc.letrec((tie) => {
  const inner = fc.oneof({ maxDepth: 2 }, fc.boolean(), tie('schema'), tie('schema'), tie('schema'));
  const below = fc.oneof({ arbitrary: inner, weight: 9 }, { arbitrary: fc.constant({ $ref: '#' }), weight: 1 });
  const several = fc.array(inner, { minLength: 1, maxLength: 3 });
  const small = fc.integer({ min: 0, max: 3 });
  const keys = fc.subarray(KEYS);
  const keywords = {
    type: fc.constantFrom('null', 'boolean', 'integer', 'number', 'string', 'array', 'object'),
    enum: fc.subarray([...SCALARS, [1], { a: 1 }, [], {}], { minLength: 1, maxLength: 4 }),
    ...Object.fromEntries(['minimum', 'exclusiveMaximum', 'minLength', 'maxLength'].map((name) => [name, small])),
    ...Object.fromEntries(['minItems', 'maxItems', 'minProperties', 'maxProperties'].map((name) => [name, small])),
    multipleOf: fc.constantFrom(0.5, 2, 3),
    pattern: fc.constantFrom('^a', 'b$'),
    uniqueItems: fc.constant(true),
    required: keys,
    dependentRequired: fc.record({ a: keys }),
    properties: fc.dictionary(fc.constantFrom(...KEYS), below, { maxKeys: 2, noNullPrototype: true }),
    patternProperties: fc.record({ '^a': below }),
    ...{ additionalProperties: below, propertyNames: inner, items: below, prefixItems: several },
    ...{ not: inner, anyOf: several, oneOf: several, allOf: several },
  };
  const entry = fc.oneof(...Object.entries(keywords).map(([name, value]) => fc.tuple(fc.constant(name), value)));
  return { schema: fc.array(entry, { minLength: 1, maxLength: 3 }).map(Object.fromEntries) };
});

test('no value contradicts an answer, and nearly all pairs get one', () => {
  const results = [];
  const draft = { $schema: 'https://json-schema.org/draft/2020-12/schema' };
  fc.assert(
    fc.property(anySchema, anySchema, anySchema, (first, second, consumer) => {
      const producer = { allOf: [first, second] };
      const { result, counterexample } = checkCompatibility({ ...draft, ...producer }, { ...draft, ...consumer });
      results.push(result);
      const [gives, takes] = [producer, consumer].map(compile);
      const breaks = (value) => gives(value) && !takes(value);
      if (result === 'compatible') expect(VALUES.filter(breaks)).toEqual([]);
      if (result === 'incompatible') expect(breaks(counterexample)).toBe(true);
    }),
    { seed: 6, numRuns: Number(process.env.RUNS ?? 300) },
  );
  const share = (wanted) => results.filter((result) => result === wanted).length / results.length;
  expect(share('compatible')).toBeGreaterThan(0.1);
  expect(share('unknown')).toBeLessThan(0.05);
}, 600_000);
