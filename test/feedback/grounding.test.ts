import { expect, test } from 'vitest';
import { feedbackFor } from '../../src/core/feedback/feedbackFor';
import { synthesizeFeedback } from '../../src/node/contractLibrary';
import { workspaceWith } from '../support/workspace';

const SOURCE = 'export function login(user) {\n  return checkPassword(user.name);\n}\n';

function unfounded(content, file = 'notes.md') {
  const { workspace } = workspaceWith({ 'src/auth/login.ts': SOURCE, 'docs/größe.md': '', [file]: content });
  return feedbackFor(workspace, file).improvements.filter(({ source }) => source === 'grounding');
}

test.each([
  ['The bug is in `src/auth/logout.ts`.', /logout.ts is cited, but the workspace has no such file/],
  ['`src/login.ts` contains the check.', /there is src\/auth\/login.ts/],
  ['**File:** src/gone.py', /gone.py/],
  ['The token leaks at login.ts:40.', /Line 40 of login.ts is cited, but the file has 3 lines/],
  ['Line 4 of `src\\auth\\login.ts` is wrong.', /Line 4/],
  ['| File | Line |\n| - | - |\n| login.ts | 9 |', /Line 9/],
  ['`src/auth/login.ts` calls `eval(user)`.', /`eval\(user\)` is quoted from/],
  ['In `login.ts:2`:\n\n```ts\nconst query = buildQuery(user);\n```', /buildQuery/],
  [{ findings: [{ file: 'src/auth/login.ts', line: 99 }] }, /Line 99/],
  [{ findings: [{ file: 'src/auth/login.ts', line: 1, snippet: 'eval(user)' }] }, /eval/],
  [{ status: 'pass', summary: 'Done.', artifacts: ['out/report.md'] }, /out\/report.md/],
])('%j is unfounded', (content, issue) => {
  expect(unfounded(content)).toMatchObject([
    { issue: expect.stringMatching(issue), impact: 0.8, category: 'accuracy' },
  ]);
});

test.each([
  'See `auth/login.ts:3` and docs/größe.md:1.',
  'Create `src/auth/logout.ts`, which has the other half.',
  'The handler will be defined in src/auth/logout.ts.',
  '`src/auth/logout.ts` does not exist.',
  '## Proposed files\n\nFile: src/auth/logout.ts',
  'It runs in Node.js, see https://example.com/guide/setup.md and /etc/app/config.json:9.',
  'See ../../elsewhere/secret.txt:1.',
  'In `login.ts:2`:\n\n```ts\n// unsafe\nreturn checkPassword( user.name )\n...\n```',
  'In `login.ts:2`, use this instead:\n\n```ts\nreturn verifyHash(user.secret);\n```',
  { changes: [{ file: 'src/auth/logout.ts', action: 'create' }] },
  { findings: [{ file: 'src/auth/login.ts', code: 'NO_LIMIT' }] },
])('%j is not', (content) => {
  expect(unfounded(content)).toEqual([]);
});

test('in a plan, a labelled file is yet to be written', () => {
  expect(unfounded('**File:** src/gone.py', 'architecture.md')).toEqual([]);
});

test('without a workspace, nothing is unfounded', () => {
  expect(synthesizeFeedback('The bug is in `src/a.ts:4`.').improvements).toEqual([]);
});
