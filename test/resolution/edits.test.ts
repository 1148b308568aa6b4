import { describe, expect, test } from 'vitest';
import { articleFor } from '../../src/core/resolution/edits/article';
import { leftToDo } from '../../src/core/resolution/describe';
import { planChoices } from '../../src/core/resolution/plan';
import { conflictIn, openRun } from './support';

const unmarked = (text) => text.replace(/[«»‹›]/g, '');

/** «Marks» stand around the span, and ‹marks› around the statement where it is more than the span. */
function claimIn(file, text, form, rewrites?) {
  return { file, form, rewrites, statement: /‹([^]*)›/.exec(text)?.[1] ?? /«[^]*»/.exec(text)[0] };
}

/** The loser's text once the winner's side, or a person's own words, is applied. */
function applied([winnerFile, winner, winnerForm], [file, text, form, rewrites], choice = { side: 0 }) {
  const { workspace, plan } = openRun({ [winnerFile]: unmarked(winner), [file]: unmarked(text) });
  const conflict = conflictIn(workspace.run('.'), [
    { value: /«([^]*)»/.exec(winner)[1], claims: [claimIn(winnerFile, winner, winnerForm)] },
    { value: 'the other', claims: [claimIn(file, text, form, rewrites)] },
  ]);
  const { rewrites: files } = plan({ action: 'resolve', ...choice }, conflict);
  return files.find((each) => each.file === file)?.after ?? unmarked(text);
}

describe('a value or a name', () => {
  test.each([
    ['8 hour', 'b.md', 'Use a «2 hour» limit.\n', 'Use an 8 hour limit.\n'],
    ['2 hour', 'b.md', 'An **«8 hour»** limit.\n', 'A **2 hour** limit.\n'],
    ['8', 'b.md', 'Give plan A «2» seats.\n', 'Give plan A 8 seats.\n'],
    ['a|b', 'b.md', '| K | V |\n|-|-|\n| mode | «c» |\n', '| K | V |\n|-|-|\n| mode | a\\|b |\n'],
    ['say "hi"', 'b.json', '{"note": "We «greet» them"}', '{"note": "We say \\"hi\\" them"}'],
    ['user_id', 'b.json', '{"«userId»": 1}', '{"user_id": 1}'],
    ['15', 'b.json', '{"minutes": «30»}', '{"minutes": 15}'],
    ['1,000', 'b.yaml', 'limit: «30» # rows\n', 'limit: 1000 # rows\n'],
    ['3.10', 'b.yaml', 'python: «v3»\n', 'python: "3.10"\n'],
    ["it's", 'b.yaml', "note: 'so «is» it'\n", "note: 'so it''s it'\n"],
    ['a: b', 'b.yaml', 'note: use «c» here # why\n', 'note: "use a: b here" # why\n'],
    ['a, b', 'b.yaml', 'tags: [use «c», d]\n', 'tags: ["use a, b", d]\n'],
    ['30 minutes', 'b.json', '{"ttl": «7200»}', '{"ttl": 7200}'],
  ])('%s into %s %j', (value, file, before, after) => {
    expect(applied(['a.md', `It is «${value}».`, 'token'], [file, before, 'token'])).toBe(after);
  });

  test("keeps the loser's unit where the rule gives it", () => {
    const loser = ['b.json', '{"ttlSeconds": «7200»}', 'token', { 0: '1800' }];
    expect(applied(['a.md', '«30 minutes»', 'token'], loser)).toBe('{"ttlSeconds": 1800}');
  });

  test("reads the winner's text without its escapes", () => {
    const winner = ['a.json', '{"note": "Caf\\u00e9 at «C:\\\\logs» only"}', 'token'];
    expect(applied(winner, ['b.md', 'Write to «/var/log».', 'token'])).toBe('Write to C:\\logs.');
  });

  test('is superseded when the winner has no value to lend', () => {
    expect(applied(['a.md', '«no limit»', 'prose'], ['b.md', '‹Allow «5» tries.›', 'token'])).toBe(
      '~~Allow 5 tries.~~ (Superseded by a: no limit.)',
    );
  });
});

describe('a field', () => {
  const list = '["x", {"n": 12345678901234567890}]';

  test.each([
    ['"warn"', 'b.yaml', "status: «'pass'» # so far\n", "status: 'warn' # so far\n"],
    ['"true"', 'b.yaml', 'status: «pass»\n', 'status: "true"\n'],
    ['false', 'b.json', '{\n\t// why\n\t"on": «"yes"»,\n}', '{\n\t// why\n\t"on": false,\n}'],
    [list, 'b.json', '{"a":«[1,2]»}', '{"a":["x",{"n":12345678901234567890}]}'],
    ['[1, 2]', 'b.json', '{\r\n\t"a": «[\r\n\t\t3\r\n\t]»\r\n}', '{\r\n\t"a": [\r\n\t\t1,\r\n\t\t2\r\n\t]\r\n}'],
    [list, 'b.yaml', 'a:\n  «- 1\n  - 2»\nb: 1\n', 'a:\n  - x\n  - n: 12345678901234567890\nb: 1\n'],
    ['"none"', 'b.yaml', 'a:\n«- 1\n- 2»\nb: 1\n', 'a:\n  none\nb: 1\n'],
    ['["x", "y, z"]', 'b.yaml', 'a: «[q]»\n', 'a: [x, "y, z"]\n'],
    ['"short"', 'b.yaml', 'a: «|\n  long\n  text»\nb: 1\n', 'a: short\nb: 1\n'],
    ['"warn"', 'b.md', '---\nstatus: «pass»\n---\nText\n', '---\nstatus: warn\n---\nText\n'],
    ['"warn"', 'b.md', 'The status is «pass».', 'The status is warn.'],
  ])('%s into %s %j', (value, file, before, after) => {
    expect(applied(['a.json', `{"key": «${value}»}`, 'data'], [file, before, 'data'])).toBe(after);
  });
});

describe('prose', () => {
  const note = 'Superseded by a: REST.';

  test.each([
    ['b.md', 'First. ‹Use «GraphQL» with Apollo.› Last.\n', `First. ~~Use GraphQL with Apollo.~~ (${note}) Last.\n`],
    ['b.md', '> ‹Use «GraphQL»\r\n> with Apollo.›\r\n', `> ~~Use GraphQL\r\n> with Apollo.~~ (${note})\r\n`],
    ['b.md', '- ‹[ ] Set up «GraphQL»›\n', `- [ ] ~~Set up GraphQL~~ (${note})\n`],
    ['b.md', '**‹API**: «GraphQL»›\n', `~~**API**: GraphQL~~ (${note})\n`],
    ['b.md', '‹## «GraphQL» API›\n', `## ~~GraphQL API~~ (${note})\n`],
    [
      'b.md',
      '|K|V|W|\n|-|-|-|\n‹| API | «GraphQL» | |›\n',
      `|K|V|W|\n|-|-|-|\n| ~~API~~ | ~~GraphQL~~ (${note}) | |\n`,
    ],
    ['b.md', 'Run:\n```sh\n  npm i «graphql»\nls\n```\n', `Run:\n\`\`\`sh\n  # [${note}] npm i graphql\nls\n\`\`\`\n`],
    ['b.md', '|K|V|\n|-|-|\n| «GraphQL» | Flexible |\n', `|K|V|\n|-|-|\n| ~~GraphQL~~ | ~~Flexible~~ (${note}) |\n`],
    ['b.md', '|K|V|\n|-|-|\n| API | «GraphQL» |\n', `|K|V|\n|-|-|\n| API | ~~GraphQL~~ (${note}) |\n`],
    ['b.txt', '‹Use «GraphQL».›\n', `[${note}] Use GraphQL.\n`],
    ['b.json', '{"api": ‹"Use «GraphQL»."›}', `{"api": "[${note}] Use GraphQL."}`],
    ['b.yaml', 'api: ‹Use «GraphQL»\n  here› # why\n', `api: "[${note}] Use GraphQL here" # why\n`],
    ['b.yaml', 'api: |\n  One.\n  ‹Use «GraphQL».›\n', `api: |\n  One.\n  [${note}] Use GraphQL.\n`],
  ])('in %s %j', (file, before, after) => {
    expect(applied(['a.md', 'Use «REST».', 'prose'], [file, before, 'prose'])).toBe(after);
  });

  test('keeps the escapes of an envelope, and escapes its note', () => {
    const envelope = (output) => `{"agentId": "b", "output": "# API\\n\\n${output}\\n"}`;
    const { workspace, plan } = openRun({ 'a.md': 'Use REST.', 'b.json': envelope('Use GraphQL, s\\u00ed.') });
    const conflict = conflictIn(workspace.run('.'), [
      { value: '"REST"', claims: [{ file: 'a.md' }] },
      { value: 'GraphQL', claims: [{ file: 'b.json', statement: 'Use GraphQL, sí.' }] },
    ]);
    expect(plan({ action: 'resolve', side: 0 }, conflict).rewrites[0].after).toBe(
      envelope('~~Use GraphQL, s\\u00ed.~~ (Superseded by a: \\"REST\\".)'),
    );
  });

  test("the winner's markup stays text in the note", () => {
    expect(applied(['a.md', '«<img> [x](y) a|b :)»', 'prose'], ['b.md', '«No.»', 'prose'])).toBe(
      '~~No.~~ (Superseded by a: \\<img> xy a\\|b :.)',
    );
  });

  test('a record is never edited', () => {
    expect(applied(['a.md', '«APPROVE»', 'record'], ['b.md', '«REJECT»', 'record'])).toBe('REJECT');
  });
});

describe("a person's own resolution", () => {
  const loser = ['b.md', '‹It lasts «2 hours».›', 'token'];
  const own = (resolution) => applied(['a.md', '«30 minutes»', 'token'], loser, { resolution });

  test('takes the place of a value that it resembles', () => {
    expect(own('45 minutes')).toBe('It lasts 45 minutes.');
  });

  test('supersedes the statement otherwise', () => {
    expect(own('Short for admins, long for the rest')).toBe(
      '~~It lasts 2 hours.~~ (Superseded by decision: Short for admins, long for the rest.)',
    );
  });
});

describe('several conflicts at once', () => {
  function planBoth(first, second) {
    const { workspace } = openRun({ 'a.md': 'Use 1, or 2, or REST.', 'b.md': 'Use GraphQL on 9 nodes.' });
    const choices = [first, second].map(([value, statement, form], index) => {
      const sides = [
        { value, claims: [{ file: 'a.md', statement: value, form }] },
        { value: 'other', claims: [{ file: 'b.md', statement, form }] },
      ];
      return {
        conflict: conflictIn(workspace.run('.'), sides, { id: `c${index}` }),
        choice: { action: 'resolve', side: 0 },
      };
    });
    return planChoices(workspace, '.', choices, 'tester');
  }

  test('a superseded statement takes in a value inside it', () => {
    const plan = planBoth(['1', '9', 'token'], ['REST', 'Use GraphQL on 9 nodes.', 'prose']);
    expect(plan.rewrites[0].after).toBe('~~Use GraphQL on 9 nodes.~~ (Superseded by a: REST.)');
    expect(plan.decisions.map(({ edits }) => edits.length)).toEqual([1, 1]);
  });

  test('of two that want different text in one place, the second stays undecided', () => {
    const plan = planBoth(['1', '9', 'token'], ['2', '9', 'token']);
    expect(plan).toMatchObject({ skipped: ['c1'], decisions: [{ conflict: 'c0' }] });
    expect(plan.rewrites[0].after).toBe('Use GraphQL on 1 nodes.');
  });
});

test("a schema's type takes no note, and the person is told to change it", () => {
  const { workspace, plan } = openRun({ 'a.md': 'The phone is an object.', 'b.yaml': 'phone:\n  type: string\n' });
  const sides = [
    { value: 'an object', claims: [{ file: 'a.md' }] },
    { value: 'string', claims: [{ file: 'b.yaml', statement: 'string' }] },
  ];
  const conflict = conflictIn(workspace.run('.'), sides, { rule: 'name' });
  const { rewrites, decisions } = plan({ action: 'resolve', side: 0 }, conflict);
  expect(rewrites).toEqual([]);
  expect(leftToDo(conflict, decisions[0], 'resolved')).toContain('b.yaml:2; change that by hand');
});

test('an edit after which the file would not parse is refused', () => {
  expect(() => applied(['a.md', '«[x»', 'token'], ['b.yaml', '«key»: 1\n', 'token'])).toThrow(
    /leave b.yaml unreadable/,
  );
});

test.each([
  ['an', ['8 s', '11 days', '18,000', 'hour', 'SQL', 'HTTP', '`id`', 'unindexed']],
  ['a', ['110 ms', '1 s', 'REST', 'UUID', 'user', 'unique', 'one-off']],
])('%s stands before %j', (article, words) => {
  expect(words.map(articleFor)).toEqual(words.map(() => article));
});
