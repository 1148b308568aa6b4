import { describe, expect, test } from 'vitest';
import { describeContract } from '../../src/core/contracts/describeContract';
import { loadContract } from '../../src/core/contracts/loadContract';
import { workspaceWith } from '../support/workspace';
import { applyFix, required, validate } from './support';

const markdown = (text, content, more = {}) =>
  validate(text, { format: 'markdown', content, ...more }, { file: 'out.md' });

test.each([
  [{ minWords: 4 }, '# One\n\n- two **three**', ['CONTENT_TOO_SHORT'], 0.7, false],
  [{ minWords: 4 }, '四个汉字', [], 1, true],
  [{ maxWords: 2 }, 'one two three', ['CONTENT_TOO_LONG'], 0.9, true],
  [{ requiredSections: ['C++ (notes)', 'Risks'] }, '## 2. **C++ (Notes)**:\n\n🔥 Risks\n=====', [], 1, true],
  [{ requiredSections: ['Risks'] }, 'Risks\n\n```\n# Risks\n```\n\n## Risks taken', ['MISSING_SECTION'], 0.8, false],
  [
    { prohibitedPatterns: ['as an ai'] },
    'As an AI, and as an AI.',
    ['PROHIBITED_CONTENT', 'PROHIBITED_CONTENT'],
    0.7,
    false,
  ],
  [{ requireCodeBlock: true }, 'Only `inline` code.', ['NO_CODE_BLOCK'], 0.9, false],
  [{ requireCodeBlock: 'sql' }, 'Query:\n\n```SQL\nselect 1\n```', [], 1, true],
  [{ requiredLinks: 2 }, '[a](./a.md) and `https://example.com`', ['MISSING_LINK'], 0.9, false],
  [{ requiredLinks: ['example.com/rfc'] }, 'See <https://example.com/rfc/1>.', [], 1, true],
  [{ noPlaceholders: true }, 'Owner: [Your name]. Date: TBD.', ['PLACEHOLDER', 'PLACEHOLDER'], 0.9, true],
  [{ noPlaceholders: true }, 'A todo app. [Your guide](a.md), `TODO`, ${{ env.A }}\n\n```\n// TODO\n```', [], 1, true],
  [{ minWords: 9, requiredSections: ['A', 'B', 'C'], prohibitedPatterns: ['x'] }, 'x', expect.any(Array), 0, false],
])('%j on %j', (content, text, codes, score, valid) => {
  expect(markdown(text, content)).toMatchObject({ codes, score, valid });
});

test('a missing section can be added', () => {
  const { problems, text } = markdown('# Plan\r\n', { requiredSections: ['## Risks'] });
  expect(applyFix(text, problems[0].fixes[0])).toBe('# Plan\r\n\r\n## Risks\r\n');
});

test('string fields have rules, with ranges inside the string', () => {
  const fields = { 'sections[*].body': { minWords: 2, prohibitedPatterns: ['secret'] } };
  const { marks, problems } = validate(
    { title: 'secret', sections: [{ body: 'one' }, { body: 'a\n"secret"' }] },
    { fields },
  );
  expect(marks).toEqual([
    ['CONTENT_TOO_SHORT', '"one"'],
    ['PROHIBITED_CONTENT', 'secret'],
  ]);
  expect(problems.map(({ path }) => path)).toEqual(['$.sections[0].body', '$.sections[1].body']);
});

test('strict mode and a least score make a warning count', () => {
  expect(markdown('a b', { maxWords: 1 }, { strict: true })).toMatchObject({
    valid: false,
    problems: [{ severity: 'error' }],
  });
  expect(markdown('a b', { maxWords: 1 }, { minScore: 0.9 }).valid).toBe(true);
  expect(markdown('a b', { maxWords: 1 }, { minScore: 0.95 }).codes).toEqual(['CONTENT_TOO_LONG', 'SCORE_TOO_LOW']);
});

test('formats', () => {
  expect(validate('{"a": 1}', 'markdown', { file: 'out.md' }).codes).toEqual(['WRONG_FORMAT']);
  expect(validate('{"a": b}.items()', 'code', { file: 'out.txt' }).codes).toEqual([]);
  expect(validate(' ', 'markdown', { file: 'out.md' }).valid).toBe(false);
  const withOwner = { schema: required({ owner: { type: 'string' } }) };
  expect(markdown('---\nowner: 5\n---\nText', {}, withOwner).marks).toEqual([['TYPE_MISMATCH', '5']]);
  expect(markdown('Text', {}, withOwner).codes).toEqual(['REQUIRED_FIELD_MISSING']);
});

test('a pattern that is no regular expression is a fault of the contract', () => {
  expect(markdown('a', { prohibitedPatterns: ['('] }).codes).toEqual(['INVALID_CONTRACT']);
});

test('a contract is put into words with what its schema refers to', () => {
  const { project } = workspaceWith({
    's.json': { items: { $ref: 'n.json' } },
    'n.json': { type: 'number' },
  }).workspace;
  expect(describeContract(loadContract({ schema: 's.json', fields: { note: { minWords: 5 } } }, project))).toMatch(
    /JSON only[^]*n\.json is \{"type":"number"\}\nnote must have at least 5 words\.$/,
  );
});

describe('a custom validator', () => {
  const run = (source, trusted = true) => {
    const others = { 'check.cjs': source, 'crosscheck.yaml': 'limits: { checkMs: 500 }' };
    return validate({ total: 3 }, { validators: ['check.cjs'] }, { others, trusted });
  };

  test('places what it finds', () => {
    const { marks, valid } = run(
      'exports.validate = ({ total }) => total % 2 ? { message: "odd", path: "total" } : []',
    );
    expect([marks, valid]).toEqual([[['CUSTOM_RULE', '3']], false]);
  });

  test.each([
    ['module.exports = () => { throw new Error("oops") }', 'VALIDATOR_FAILED', /oops/],
    ['module.exports = async () => { throw new Error("oops") }', 'VALIDATOR_FAILED', /promise/],
    ['module.exports = () => 7', 'VALIDATOR_FAILED', /returned 7/],
    ['module.exports = {}', 'VALIDATOR_FAILED', /no function/],
    ['for (;;);', 'VALIDATOR_FAILED', /time limit/],
    ['module.exports = () => { for (;;); }', 'TIME_LIMIT', /500 ms/],
  ])('%s gives %s', (source, code, message) => {
    expect(run(source).problems).toMatchObject([{ code, message: expect.stringMatching(message) }]);
  });

  test('is not even loaded without trust', () => {
    expect(run('throw new Error("loaded")', false)).toMatchObject({ valid: true, codes: ['VALIDATOR_SKIPPED'] });
  });
});
