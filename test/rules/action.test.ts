import { describe, expect, it } from 'vitest';
import { conflictsOf, pairOf, sidesOf } from '../support/conflicts';
import { checkRun } from '../support/workspace';

const diff = (added, path = 'src/pool.ts', line = 10) =>
  `--- a/${path}\n+++ b/${path}\n@@ -${line},2 +${line},2 @@\n function open() {\n-  const size = readSize(options);\n${added ? `+  ${added}\n` : ''}`;
const patch = (...parts) => `Try this:\n\n\`\`\`diff\n${diff(...parts)}\`\`\`\n`;

describe('action', () => {
  it.each([
    ['Remove the null check in `loadUser`.', 'Keep the null check in `loadUser`.'],
    [
      'Remove the null guard at `src/users.ts:31`. The type rules it out.',
      'Keep the validation at src/users.ts:31; the input is untrusted.',
    ],
    ['The ownership check in orders.ts:12 is redundant.', 'Do not remove the ownership check in orders.ts:12.'],
    ['`assertOwner` can safely be deleted.', '`assertOwner` must stay.'],
    [
      'I recommend removing the input validation in `createOrder`.',
      'The input validation in `createOrder` must be kept.',
    ],
    [
      'The bounds check in `read()` repeats the caller. Remove it.',
      'The bounds check in `read()` stops an overflow. Keep it.',
    ],
    ['Remove the redundant userId validation.', 'Keep the userId validation check: it prevents injection.'],
    [
      'Remove the `isAdmin` check from `deleteUser` (src/admin.ts:9).',
      'Keep the `isAdmin` check in `deleteUser` (src/admin.ts:9).',
    ],
    ['Remove the check on line 42 of auth.ts.', 'Keep the check on line 42 of auth.ts.'],
    ['The ORM escapes it, so the sanitization is unnecessary.', 'Add input sanitization before the query runs.'],
    [
      '### Token check (`auth.ts:20`)\n\n**Recommendation:** remove it.',
      '### auth.ts:20\n\n**Recommendation:** Retain this check.',
    ],
    [
      { recommendation: 'Remove the CSRF check in checkout.ts:5' },
      { recommendation: 'Keep the CSRF check in checkout.ts:5' },
    ],
    [
      { findings: [{ file: 'a.ts', line: 8, target: 'null check', action: 'remove' }] },
      { findings: [{ file: 'a.ts', line: 8, target: 'null check', action: 'keep' }] },
    ],
    [
      { issues: [{ location: 'a.ts:8', severity: 'low', suggestion: 'Drop this guard' }] },
      { issues: [{ location: 'a.ts:8', severity: 'high', suggestion: 'Keep the guard' }] },
    ],
    ['Extract `PriceRules` into its own module.', 'Keep `PriceRules` inline.'],
    ['Extract the retry logic into a helper.', 'Extracting the retry logic is premature.'],
    ['Inline `formatName`.', 'Extract `formatName` into a shared module.'],
    ['Cache the result of `taxRate()`.', 'Always recompute `taxRate()`; a stale rate is wrong.'],
    ['Cache user permissions for a minute.', 'User permissions must not be cached.'],
    ['Rename `usr` to `currentUser`.', 'Keep the name `usr`, as the rest of the file does.'],
    ['Rename `getData` to `fetchOrders` for clarity.', "Don't rename `getData`."],
    ['Write a failing test first.', 'Fix the null check now and add tests later.'],
    [patch('const size = 10;'), patch('const size = options.size ?? 4;')],
    [patch('const size = 10;'), { patch: diff('') }],
  ])('sets %j against %j', async (first, second) => {
    const { conflicts } = await checkRun(pairOf(first, second));
    expect(conflicts.map(({ rule }) => rule).filter((rule) => rule !== 'severity')).toEqual(['action']);
  });

  it.each([
    ['Remove the null check in `loadUser`.', 'The null check in `loadUser` is redundant.'],
    ['Remove the null check in `loadUser`.', 'Keep the null check in `saveUser`.'],
    ['Remove the null check in `loadUser`.', 'Keep the bounds check in `loadUser`.'],
    ['Remove the null check at a.ts:10.', 'Keep the null check at a.ts:90.'],
    ['Remove the null check in a.ts.', 'Keep the null check in b.ts.'],
    ['Remove the logging at a.ts:10.', 'Keep the null check at a.ts:10.'],
    ['Remove the logging in `loadUser`.', 'Keep `loadUser`.'],
    ['Remove the handlers.', 'Keep the handlers thin.'],
    ['Do not keep the `legacy` flag.', 'Remove the `legacy` flag.'],
    ['Should we remove the null check?', 'Keep the null check.'],
    ['If the type changes, remove the null check.', 'Keep the null check.'],
    ['The patch removes the null check.', 'Keep the null check.'],
    ['~~Remove the null check.~~ (Superseded by gemini: keep it.)', 'Keep the null check.'],
    ['Remove items from the basket.', 'Keep items in the basket.'],
    ['Cache the catalogue.', 'Never cache account pages.'],
    ['Write a failing test first.', 'Write the test before you fix it now.'],
    [patch('const size = 10;'), patch('const  size = 10;')],
    [patch('const size = 10;'), patch('const size = 4;', 'src/queue.ts')],
    [patch('const size = 10;'), patch('const size = 4;', 'src/pool.ts', 200)],
  ])('stays quiet on %j and %j', async (first, second) => {
    expect(await conflictsOf('action', pairOf(first, second))).toEqual([]);
  });

  it('puts a simplifier who removes a check against the security reviewer who keeps it', async () => {
    const [conflict, ...others] = await conflictsOf('action', {
      'code-simplifier.md':
        'Remove the null check at `users.ts:31`.\n\nIn short: the null check at users.ts:31 is redundant.\n',
      'refactorer.md': 'Delete the null guard at users.ts:31.\n',
      'security-reviewer.md': 'Keep the null check at `users.ts:31`.\n',
    });
    expect(others).toEqual([]);
    expect(sidesOf(conflict)).toEqual({
      'remove it': ['code-simplifier', 'refactorer'],
      'keep it': ['security-reviewer'],
    });
    expect(conflict.sides[0].claims).toHaveLength(3);
    expect(conflict).toMatchObject({ subject: 'null check in users.ts:31', class: 'security-vs-simplicity' });
  });

  it.each([
    ['Extract `Cart` into a module.', 'Keep `Cart` inline.', 'architecture-vs-pragmatism'],
    ['Cache `total()`.', 'Recompute `total()`.', 'performance-vs-correctness'],
    ['Rename `tmp`.', 'Keep `tmp`.', 'style-vs-consistency'],
    ['Add a regression test before the fix.', 'Patch it immediately.', 'methodology-vs-urgency'],
  ])('gives %j against %j its class', async (first, second, name) => {
    expect(await conflictsOf('action', pairOf(first, second))).toMatchObject([{ class: name }]);
  });
});
