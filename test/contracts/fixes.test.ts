import { expect, test } from 'vitest';
import { applyFix, CLOSED, object, required, validate } from './support';

const needs = (schema) => object({ x: schema }, { required: ['x'] });
const onlyA = object({ a: {} }, CLOSED);

test.each([
  [
    'json',
    needs({ type: 'number', minimum: 1 }),
    '{\r\n\t"a": 1 // one\r\n}',
    '{\r\n\t"a": 1,\r\n\t"x": 1 // one\r\n}',
  ],
  ['json', needs({ default: 'd' }), '{"a": 1,}', '{"a": 1, "x": "d",}'],
  ['json', needs(required({ y: { type: 'array' } })), '{}', '{"x": {"y":[]}}'],
  ['json', needs({}), '{"X": 1}', '{"x": 1}'],
  [
    'yaml',
    { items: needs({ enum: ['low'] }) },
    '- a: |\n    text\n  b: 1 # note\n',
    '- a: |\n    text\n  b: 1 # note\n  x: low\n',
  ],
  ['json', needs({ enum: ['pass', 'warn', 'fail'] }), '{"x": "Failed"}', '{"x": "fail"}'],
  ['yaml', needs({ enum: ['pass', 'warn', 'fail'] }), 'x: warning # why', 'x: warn # why'],
  ['yaml', needs({ type: 'string', enum: ['no'] }), 'x:\n', 'x: "no"\n'],
  ['json', needs({ type: 'integer' }), '{"x": "42"}', '{"x": 42}'],
  ['json', needs({ type: 'integer' }), '{"x": "12345678901234567891"}', '{"x": 12345678901234567891}'],
  ['json', needs({ type: 'boolean' }), '{"x": "True"}', '{"x": true}'],
  ['yaml', needs({ type: 'string' }), 'x: 1.10', 'x: "1.10"'],
  ['json', needs({ type: 'array' }), '{"x": "one"}', '{"x": ["one"]}'],
  ['json', onlyA, '{\n  "b": [1],\n  "a": 1\n}', '{\n  "a": 1\n}'],
  ['json', onlyA, '{\n  "a": 1,\n  "b": 2\n}', '{\n  "a": 1\n}'],
  ['json', onlyA, '{\n  "a": 1, // one\n  "b": 2\n}', '{\n  "a": 1 // one\n}'],
  ['json', onlyA, '{ "zz": 2 }', '{ }'],
  ['yaml', onlyA, 'a: 1 # one\nb:\n  - 2\n', 'a: 1 # one\n'],
  ['yaml', { items: onlyA }, '- b: 2\n  a: 1\n', '- a: 1\n'],
  ['yaml', object({ a: {}, c: {} }, CLOSED), 'a: 1\nb:\nc: 1\n', 'a: 1\nc: 1\n'],
  ['json', object({ colour: {} }, CLOSED), '{"color": 1}', '{"colour": 1}'],
  ['md', onlyA, 'Sure!\n\n```json\n{"a": 1}\n```\nAnything else?\n', '{"a": 1}\n'],
  ['yaml', onlyA, '```yaml\n# note\na: 1\n```\n', '# note\na: 1\n'],
  [
    'json',
    needs({ type: 'string' }),
    '{"agentId": "a", "output": "{\\"x\\": 1}"}',
    '{"agentId": "a", "output": "{\\"x\\": \\"1\\"}"}',
  ],
  ['json', onlyA, '{"agentId": "a", "output": "```json\\n{}\\n```"}', '{"agentId": "a", "output": "{}"}'],
])('in %s under %j, the first fix mends %j', (extension, schema, before, after) => {
  const options = { file: `out.${extension}` };
  const { problems } = validate(before, { schema }, options);
  expect(applyFix(before, problems[0].fixes[0])).toBe(after);
  expect(validate(after, { schema }, options).problems).toEqual([]);
});

test('a missing verdict is offered in each of its values', () => {
  const titles = validate({ summary: 's' }, 'standard').problems[0].fixes.map(({ title }) => title);
  expect(titles).toEqual(['Add "status": "pass"', 'Add "status": "warn"', 'Add "status": "fail"']);
});

test.each(['"4.5"', '"1,000"', '"many"', 'null'])('%s is not converted to a whole number', (value) => {
  expect(validate(`{"x": ${value}}`, { schema: needs({ type: 'integer' }) }).problems[0].fixes).toBeUndefined();
});

test('chatter that holds a second value is not stripped', () => {
  const { problems } = validate('```json\n{"a": 1}\n```\nOr:\n```json\n{"a": 22}\n```', { schema: onlyA });
  expect(problems.map(({ code, fixes }) => [code, fixes])).toEqual([
    ['SEVERAL_JSON_VALUES', undefined],
    ['TEXT_AROUND_DATA', undefined],
  ]);
});
