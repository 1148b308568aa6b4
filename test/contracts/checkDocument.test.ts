import { expect, test } from 'vitest';
import { readConfig } from '../../src/core/config/readConfig';
import { textAt } from '../support/workspace';

const problemsOf = (text) => readConfig(text).problems.map((problem) => [textAt(text, problem), problem.message]);

test.each([
  ['ignor: [a]', 'ignor', 'ignor is not a known key; did you mean ignore?'],
  ['runs:\n  - path: a\n    smaeTask: true', 'smaeTask', 'runs[0].smaeTask is not a known key; did you mean sameTask?'],
  ['runs: [7]', '7', 'runs[0] must be a string or an object, not 7'],
  ['rules:\n  value: { severity: hi }', 'hi', 'rules.value.severity must be one of low, medium, high, critical'],
  ['limits:\n  nesting: 0', '0', 'limits.nesting must be at least 1, not 0'],
  ['contracts:\n  - schema: standard', 'schema', 'contracts[0].files is required but missing'],
  ['- a', '- a', 'The file must be an object, not a list'],
])('%j is one plain problem', (text, marked, message) => {
  expect(problemsOf(text)).toEqual([[marked, message]]);
});

test('only the mistaken value is left out', () => {
  const { config } = readConfig('contracts:\n  - { files: a, schema: standard, strict: 3 }');
  expect(config.contracts).toEqual([{ files: 'a', schema: 'standard' }]);
});

test('a parent that cannot do without the mistaken value is left out with it', () => {
  const { config } = readConfig('choices: [[a, 5], [b, c, 6]]\ncontracts: [{ files: 5, schema: standard }]');
  expect(config.defaults.choices).toEqual([['b', 'c']]);
  expect(config.contracts).toEqual([]);
});
