import { expect, test } from 'vitest';
import { readArtifact } from '../../src/core/artifacts/readArtifact';
import { standingAt } from '../../src/core/claims/standing';
import { spanIn, statementsOf } from '../../src/core/claims/statements';
import { topicsIn } from '../../src/core/claims/terms';

const read = (text, file = 'plan.md') => statementsOf(readArtifact(file, text));
const textsOf = (text, file) => read(text, file).map((statement) => statement.text);

test('sentences end at full stops, and not at abbreviations, versions or wrapped lines', () => {
  const wrapped = 'The importer reads each file of the folder, e.g. Orders.csv, with\r\nNode 20.1 and stops.';
  expect(textsOf(`${wrapped} It logs nothing.`)).toEqual([wrapped, 'It logs nothing.']);
});

test('statements know their headings, label, row, parent and lead-in', () => {
  const statements = read(
    '# Plan\n\n## Limits\n\nKeep these:\n\n- **Uploads**: small\n  - ten a day\n\n| Name | Size |\n|---|---|\n| Avatar | 2 MB |\n',
  );
  const withText = (text) => statements.find((statement) => statement.text === text);
  expect(withText('ten a day')).toMatchObject({
    headings: ['Plan', 'Limits'],
    parent: { label: 'Uploads' },
    leadIn: { text: 'Keep these:' },
  });
  expect(withText('2 MB')).toMatchObject({
    kind: 'cell',
    label: 'Avatar',
    column: 1,
    row: { columns: ['Name', 'Size'] },
  });
});

test('words inside an escaped string map to their place in the file', () => {
  const text = String.raw`{"notes": [{"cache": "Say \"no\".\nUse Redis."}]}`;
  const statement = read(text, 'plan.json').at(-1);
  const { start, end } = spanIn(statement, { start: 4, end: 9 });
  expect([text.slice(start, end), statement.path]).toEqual(['Redis', ['notes', 0, 'cache']]);
});

test('the chatter around data is read too', () => {
  expect(textsOf('Here is my plan.\n```json\n{"retries": 3}\n```\nAvoid Redis.\n', 'plan.json')).toEqual([
    'Here is my plan.',
    '3',
    'Avoid Redis.',
  ]);
});

test('an endless line is cut into statements', () => {
  expect(Math.max(...textsOf('word '.repeat(5000)).map(({ length }) => length))).toBeLessThanOrEqual(1200);
});

test('topics ignore inflection, small words and the style of an identifier', () => {
  expect(topicsIn('The sessions are expiring')).toEqual(topicsIn('session_expires'));
  expect(topicsIn('Cafe\u0301 cookies')).toEqual(topicsIn('caf\u00e9 cookie'));
  expect(topicsIn('sessionExpires')).toEqual(expect.arrayContaining(topicsIn('session expired')));
});

test.each([
  ['held', 'Carts live in Redis.'],
  ['held', 'Do not use files, use Redis.'],
  ['held', '## Pitfalls\n\n### Lost carts\n\n**How to avoid:**\n\nKeep them in Redis.'],
  ['held', '| Avoid | Why | Use instead |\n|---|---|---|\n| Files | Slow | Redis |'],
  ['against', 'We need no Kafka, NATS or Redis.'],
  ['against', 'Use files instead of Redis.'],
  ['against', 'Redis is overkill.'],
  ['against', '## What not to use\n\n- Redis'],
  ['alternative', '## Alternatives considered\n\n- Redis'],
  ['anti-pattern', '**What people do:** Keep everything in Redis.'],
  ['before', 'Before:\n\n```js\nconnect(Redis)\n```'],
  ['quotation', '> Use Redis.'],
  ['question', 'Is Redis enough?'],
  ['condition', 'If Redis is down, wait.'],
  ['other-scope', '## Future work\n\n- Redis'],
  ['superseded', '~~Use Redis.~~ (Superseded by spec: files.) Go on.'],
  ['superseded', '[Superseded by spec: files.] Use Redis. Go on.'],
])('Redis stands as %s in %j', (standing, text) => {
  const statement = read(text).find((one) => one.text.includes('Redis'));
  const start = statement.text.indexOf('Redis');
  expect(standingAt(statement, { start, end: start + 5 })).toBe(standing);
});
