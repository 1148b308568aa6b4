import { describe, expect, test } from 'vitest';
import { workspaceWith, writeFiles } from '../support/workspace';
import { CLOSED, object, required, validate } from './support';

const analysis = (more) => ({ file: 'a.ts', suggestions: [], analysis: { complexity: 5, quality: 0.5, ...more } });

describe('a problem', () => {
  test.each([
    [{ type: 'integer' }, '"7"', 'TYPE_MISMATCH', 'x must be a whole number, not a string'],
    [{ enum: ['pass', 'warn', 'fail'] }, '"ok"', 'ENUM_MISMATCH', 'x must be one of pass, warn, fail'],
    [{ const: '1' }, '1', 'ENUM_MISMATCH', 'x must be "1"'],
    [{ minLength: 1 }, '""', 'STRING_TOO_SHORT', 'x must not be empty'],
    [{ maxLength: 1 }, '"😀😀"', 'STRING_TOO_LONG', 'x must have at most 1 character, not 2'],
    [{ pattern: '^a\\-' }, '"b"', 'PATTERN_MISMATCH', 'x must match the pattern ^a\\-'],
    [{ format: 'date' }, '"May"', 'FORMAT_MISMATCH', 'x must be a valid date'],
    [{ exclusiveMinimum: 0 }, '0', 'NUMBER_TOO_SMALL', 'x must be more than 0, not 0'],
    [{ maximum: 1 }, '1.5', 'NUMBER_TOO_LARGE', 'x must be at most 1, not 1.5'],
    [{ minItems: 2 }, '[1]', 'ARRAY_TOO_SHORT', 'x must have at least 2 items, not 1'],
    [{ contains: { const: 3 } }, '[1, 2]', 'CONTAINS_MISMATCH', 'x must have at least 1 item like {"const":3}'],
    [
      { oneOf: [{ minimum: 0 }, { maximum: 9 }, { const: 1 }] },
      '5',
      'AMBIGUOUS_MATCH',
      'x must match exactly one of its alternatives',
    ],
    [{ if: { type: 'number' }, then: { minimum: 9 } }, '5', 'NUMBER_TOO_SMALL', 'x must be at least 9, not 5'],
    [false, '5', 'VALUE_NOT_ALLOWED', 'x is not allowed'],
  ])('with %j marks %s as %s', (schema, value, code, message) => {
    const { marks, problems } = validate(`{ "x": ${value} }`, { schema: object({ x: schema }) });
    expect(marks).toEqual([[code, value]]);
    expect(problems[0]).toMatchObject({
      message,
      path: '$.x',
      expected: expect.any(String),
      actual: expect.any(String),
    });
  });

  test('of a missing field is critical, and marks the key of its parent', () => {
    const { marks, problems } = validate(analysis({ quality: undefined }), 'code-analysis');
    expect(marks).toEqual([['REQUIRED_FIELD_MISSING', '"analysis"']]);
    expect(problems[0]).toMatchObject({ severity: 'critical', path: '$.analysis.quality' });
  });

  const broken = JSON.stringify(analysis({ issues: [{ line: 'ten', message: '😀 m' }] }), null, 1);
  test.each([
    ['a fence', 'out.md', `Here it is:\r\n\`\`\`json\r\n${broken}\r\n\`\`\`\r\n`, '"ten"'],
    ['an envelope', 'out.json', JSON.stringify({ agentId: 'qa', output: JSON.parse(broken) }), '"ten"'],
    ["an envelope's string", 'out.json', JSON.stringify({ agentId: 'qa', output: broken }), '\\"ten\\"'],
    [
      'a long document',
      'out.md',
      `# Report\n\n${'- Some words.\n'.repeat(80)}\n\`\`\`json\n${broken}\n\`\`\``,
      '"ten"',
    ],
  ])('has its exact range inside %s', (_, file, text, marked) => {
    const { marks, problems } = validate(text, 'code-analysis', { file });
    expect(marks.at(-1)).toEqual(['TYPE_MISMATCH', marked]);
    expect(problems.at(-1).path).toBe('$.analysis.issues[0].line');
  });

  test('is given for the closest alternative only', () => {
    const circle = required({ kind: { const: 'circle' }, radius: { type: 'number' }, unit: {} });
    const schema = {
      definitions: { circle },
      items: { oneOf: [required({ kind: { const: 'dot' } }), { $ref: '#/definitions/circle' }, { type: 'string' }] },
    };
    const { problems } = validate([{ kind: 'circle', radius: '2' }, { kind: 'blob' }, 4], { schema });
    expect(problems.map(({ message }) => message)).toEqual([
      '$[0].unit is required but missing',
      '$[0].radius must be a number, not a string',
      '$[1].kind must be one of dot, circle',
      '$[2] must be an object or a string, not 4',
    ]);
  });

  test('is shown a hundred times at most', () => {
    const { problems, score } = validate(Array(5000).fill(1), { schema: { items: { type: 'string' } } });
    expect([problems.length, problems.at(-1).message, score]).toEqual([
      101,
      '4,900 more problems of this output are not shown',
      0,
    ]);
  });
});

test.each([
  ['a fraction that floats miss', '0.07', { multipleOf: 0.01 }, []],
  ['an inherited key', '{}', { required: ['constructor'] }, ['REQUIRED_FIELD_MISSING']],
  [
    'draft 4',
    '1',
    { $schema: 'http://json-schema.org/draft-04/schema#', minimum: 1, exclusiveMinimum: true },
    ['NUMBER_TOO_SMALL'],
  ],
  [
    'draft 7, named with https',
    '1',
    { $schema: 'https://json-schema.org/draft-07/schema', exclusiveMinimum: 1 },
    ['NUMBER_TOO_SMALL'],
  ],
  [
    '2019-09',
    '{"a": 1}',
    { $schema: 'https://json-schema.org/draft/2019-09/schema', unevaluatedProperties: false },
    ['UNKNOWN_FIELD'],
  ],
  [
    '2020-12',
    '[1, 2]',
    { $schema: 'https://json-schema.org/draft/2020-12/schema', prefixItems: [{}], items: false },
    ['ARRAY_TOO_LONG'],
  ],
  ['an unnamed 2020-12', '[1]', { prefixItems: [{ type: 'string' }] }, ['TYPE_MISMATCH']],
  ['an answer that looks like an envelope', '{"response": "yes"}', required({ response: { type: 'string' } }), []],
])('%s is validated', (_, text, schema, codes) => {
  expect(validate(text, 's.json', { others: { 's.json': schema } }).codes).toEqual(codes);
});

test('each line of JSON Lines is validated, unless the schema is of a list', () => {
  const text = '{"status": "pass", "summary": "a"}\n{"status": "pass"}\n';
  expect(validate(text, 'standard', { file: 'a.jsonl' }).problems).toMatchObject([{ line: 2, path: '$[1].summary' }]);
  expect(validate(text, { schema: { type: 'array', minItems: 3 } }, { file: 'a.jsonl' }).codes).toEqual([
    'ARRAY_TOO_SHORT',
  ]);
});

test.each([
  ['{"status": "pass", "summary": "cut', /cut off/],
  ['I could not do it.', /No JSON/],
  ['', /empty/],
  ['{"agentId": "qa", "status": "timeout", "output": null}', /agent failed/],
])('%j is unusable, and no fix completes it', (text, message) => {
  const { valid, score, problems } = validate(text, 'standard', { file: 'out.md' });
  expect({ valid, score, problems }).toEqual({
    valid: false,
    score: 0,
    problems: [expect.not.objectContaining({ fixes: expect.anything() })],
  });
  expect(problems[0].message).toMatch(message);
});

test('a closed schema that extends a built-in allows its keys, and both hold', () => {
  const schema = required({ area: { type: 'string' } }, CLOSED);
  const others = { 's.json': { ...schema, extends: 'standard' } };
  for (const reference of [{ schema, extends: 'standard' }, 's.json']) {
    expect(validate({ status: 'pass', summary: 'a', area: 'ui' }, reference, { others }).codes).toEqual([]);
    const paths = validate({ status: 'ok', summary: 'a' }, reference, { others }).problems.map(({ path }) => path);
    expect(paths).toEqual(['$.status', '$.area']);
  }
});

test('documentation has its bounds', () => {
  const { codes } = validate(
    { title: 't'.repeat(201), content: 'c'.repeat(99), sections: [{ heading: 'h' }] },
    'documentation',
  );
  expect(codes).toEqual(['STRING_TOO_LONG', 'STRING_TOO_SHORT', 'REQUIRED_FIELD_MISSING']);
});

describe('$ref', () => {
  test.each([{}, { $id: 'https://example.com/schemas/root' }])(
    'leads to other files, in cycles and in YAML, under %j',
    (id) => {
      const others = {
        'a b/root.json': {
          ...id,
          ...object({ item: { $ref: '../shared/item.yaml#/definitions/item' } }),
          maxProperties: 1,
        },
        'shared/item.yaml':
          'definitions:\n  item:\n    properties:\n      n: { type: number }\n      next: { $ref: "../a%20b/root.json" }',
      };
      const { problems } = validate({ item: { n: 'x', next: { a: 1, b: 2 } } }, 'a b/root.json', { others });
      expect(problems.map(({ path }) => path)).toEqual(['$.item.n', '$.item.next']);
    },
  );

  test.each([
    [{ $ref: 'https://example.com/a.json' }, '"https://example.com/a.json"', /not fetched/],
    [{ $ref: '../a.json' }, '"../a.json"', /outside the workspace/],
    [{ $ref: '/a.json' }, '"/a.json"', /outside the workspace/],
    [{ $ref: 'a.json' }, '"a.json"', /does not exist/],
    [{ $ref: '#/definitions/a' }, '"#/definitions/a"', /leads to no schema/],
    [{ allOf: [{ $ref: '#' }] }, '"#"', /back to itself/],
    [object({ a: { type: 'text' } }), '"text"', /properties.a.type must be one of/],
    [{ pattern: '(' }, '"("', /Invalid regular expression/],
    [{ $async: true }, 'true', /not supported/],
    ['{"type": ', ':', /cut off/],
  ])('or anything else that breaks %j is one problem, on the schema', (schema, marked, message) => {
    const { marks, problems, valid } = validate('{}', 's.json', { others: { 's.json': schema } });
    expect(marks).toEqual([['INVALID_SCHEMA', marked]]);
    expect([valid, problems[0].file]).toEqual([false, 's.json']);
    expect(problems[0].message).toMatch(message);
  });
});

test('a pattern that backtracks is stopped at the limit', () => {
  const others = { 'crosscheck.yaml': 'limits: { checkMs: 50 }' };
  const text = JSON.stringify({ x: `${'a'.repeat(60)}!` });
  expect(validate(text, { schema: object({ x: { pattern: '^(a+)+$' } }) }, { others }).codes).toEqual(['TIME_LIMIT']);
  const content = { prohibitedPatterns: ['(a+)+$'], minWords: 5 };
  expect(validate(text, { content }, { others }).codes).toEqual(['CONTENT_TOO_SHORT', 'TIME_LIMIT']);
});

describe('in a workspace', () => {
  const found = (workspace) => {
    const { runs, problems } = workspace.analyse();
    return [...problems, ...runs.flatMap((run) => run.problems)].map(
      ({ file, line, code }) => `${file}:${line} ${code}`,
    );
  };

  test('contracts go by glob, by agent and by $schema', () => {
    const { workspace } = workspaceWith({
      'crosscheck.yaml':
        'runs: [work]\ncontracts:\n  - { files: out/*.json, schema: out/s.json }\n  - { agent: qa, schema: standard }',
      'out/s.json': object({}, CLOSED),
      'out/a.json': { a: 1 },
      'work/qa.json': { status: 'pass' },
      'work/own.json': { $schema: '../out/s.json', b: 1 },
      'work/remote.json': { $schema: 'https://example.com/s.json', c: 1 },
      'work/label.json': { $schema: 'notes-v1' },
      'work/lost.json': { $schema: '../../s.json' },
    });
    expect(found(workspace)).toEqual([
      'out/a.json:2 UNKNOWN_FIELD',
      'work/lost.json:2 SCHEMA_NOT_FOUND',
      'work/own.json:3 UNKNOWN_FIELD',
      'work/qa.json:1 REQUIRED_FIELD_MISSING',
    ]);
  });

  test('a schema that is missing, broken or edited is followed', () => {
    const { root, workspace } = workspaceWith({
      'crosscheck.yaml': 'contracts:\n  - 5\n  - files: out/*\n    schema: s.json',
      'out/a.json': { a: 1 },
      'out/b.json': { a: 'x' },
    });
    const after = (files) => {
      writeFiles(root, files);
      workspace.changed(Object.keys(files));
      return found(workspace).slice(1);
    };
    expect(after({})).toEqual(['crosscheck.yaml:4 SCHEMA_NOT_FOUND']);
    expect(after({ 's.json': { $ref: 'part.json' }, 'part.json': { type: 'thing' } })).toEqual([
      'part.json:2 INVALID_SCHEMA',
    ]);
    expect(after({ 'part.json': object({ a: { type: 'number' } }) })).toEqual(['out/b.json:2 TYPE_MISMATCH']);
  });
});
