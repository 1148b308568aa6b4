import { describe, expect, it } from 'vitest';
import { conflictsOf, pairOf, sidesOf } from '../support/conflicts';
import { checkRun, textAt } from '../support/workspace';

const BLOCKERS =
  '# Review\n\n## Blockers\n\n- The migration drops the orders table.\n- Tokens are written to the log.\n';

describe('verdict', () => {
  it.each([
    ['Verdict: APPROVE', 'Verdict: REQUEST_CHANGES'],
    ['**Verdict:** ✅ Approved', '**Verdict**: ❌ Changes requested'],
    ['# Review\n\n## Verdict\n\n**APPROVE** — tidy work.', '# Review\n\n## Final verdict\n\nNeeds work, see below.'],
    ['# Review\n\n## Verdict: PASS', '# Review\n\n## Verdict: FAIL'],
    ['# Review\n\n| Field | Value |\n| - | - |\n| Verdict | Approve |', '- Decision: reject'],
    ['Verdict: approve with minor comments', 'Recommendation: do not merge'],
    ['Verdict: APPROVE WITH NITS', 'Verdict: BLOCKED'],
    ['LGTM.', 'Requesting changes: the lock is never released.'],
    ['I approve this PR.', 'I cannot approve this change.'],
    ['APPROVE', 'REQUEST CHANGES'],
    [
      '**Date:** today\n**Verdict:** approve',
      '# Review\n\n## Production verdict\n\nNot ready.\n\n## Tests\n\nStatus: pass',
    ],
    ['This PR is ready to merge.', 'The change is not ready to merge.'],
    ['Ready to merge: yes', '**Ready to merge?** No'],
    ['Status: PASS', 'Status: FAIL'],
    ['Result: passed', 'Result: failed (3 of 40 checks)'],
    ['Gate: GO', 'Gate: NO-GO'],
    ['---\nverdict: approve\n---\n\nTidy.', '---\nverdict: request_changes\n---\n\nUntidy.'],
    ['# Review\n\n## Naming\n\nFine.\n\n---\nVerdict: approve', 'Verdict: reject'],
    ['# Review\n\n## Findings\n\nNone.\n\nVerdict: approve', 'Verdict: reject'],
    [{ verdict: 'approve' }, { verdict: 'request_changes' }],
    [{ approved: true }, { approved: false }],
    [{ status: 'pass' }, { status: 'fail' }],
    [{ review: { decision: 'APPROVED' } }, 'Verdict: changes requested'],
    [{ overall_correctness: 'patch is correct' }, { overall_correctness: 'patch is incorrect' }],
    ['No blockers.', BLOCKERS],
    ['Verdict: approve', BLOCKERS],
    ['# Review\n\nI found no blocking issues in this change.', BLOCKERS],
    ['# Review\n\n## Blockers\n\nNone.', BLOCKERS],
    ['Blockers: none', 'Blockers:\n- The migration drops the orders table.'],
    ['No blockers found.', 'Blocker: the migration drops the orders table.'],
    [{ blockers: [] }, { blockers: ['The migration drops the orders table'] }],
    [
      '# Review\n\nThe upload handler correctly limits the archive size.',
      '# Review\n\n## High\n\n### Upload handler does not limit the archive size\n\nA large file fills the disk.',
    ],
  ])('sets %j against %j', async (first, second) => {
    const { conflicts } = await checkRun(pairOf(first, second));
    expect(conflicts.map(({ rule }) => rule)).toEqual(['verdict']);
  });

  it.each([
    ['Verdict: APPROVE', 'Verdict: LGTM'],
    ['Verdict: REJECT', 'Verdict: request changes'],
    ['Verdict: approve with changes', 'Verdict: request changes'],
    ['Verdict: approve once the tests pass', 'Verdict: request changes'],
    ['Verdict: COMMENT', 'Verdict: APPROVE'],
    ['Verdict: APPROVE | REQUEST_CHANGES', 'Verdict: REQUEST_CHANGES'],
    ['Previous verdict: REJECT\n\nVerdict: APPROVE', 'Verdict: APPROVE'],
    ['> Verdict: REJECT\n\nI disagree with the above.', 'Verdict: APPROVE'],
    ['Answer like this:\n\n```\nVerdict: REJECT\n```', 'Verdict: APPROVE'],
    ['Recommendation: Block requests without a token.', 'Verdict: APPROVE'],
    ['Recommendation: Merge the two helpers.', 'Verdict: REJECT'],
    ['# Review\n\n## Parser\n\nVerdict: pass', '# Review\n\n## Printer\n\nVerdict: fail'],
    ['# Review of PR #12\n\nVerdict: approve', '# Review of PR #13\n\nVerdict: reject'],
    [
      { target: 'login', verdict: 'approve' },
      { target: 'search', verdict: 'reject' },
    ],
    [{ lint: { status: 'pass' } }, { build: { status: 'fail' } }],
    [{ status: 'success' }, { status: 'failed' }],
    ['The plan is ready for review.', 'The plan is not ready for production.'],
    ['No blockers.', '# Review\n\n## Minor\n\n- The helper has an odd name.'],
    ['# Review\n\n## Blockers\n\nNone.', '# Review\n\n## Blockers\n\n- None identified'],
    ['No security blockers.', BLOCKERS],
    [
      '# Review\n\nThe upload handler correctly names its files.',
      '# Review\n\n## High\n\n### Upload handler does not limit the archive size\n\nA large file fills the disk.',
    ],
  ])('stays quiet on %j and %j', async (first, second) => {
    expect(await conflictsOf('verdict', pairOf(first, second))).toEqual([]);
  });

  it('groups all reviewers, underlines the verdicts and does not repeat them as blockers', async () => {
    const files = {
      'claude.md': 'No blockers.\n\nVerdict: APPROVE\n',
      'codex.md': 'Verdict: **LGTM**, thanks\n',
      'gemini.md': `${BLOCKERS}\nFinal verdict: REQUEST_CHANGES\n`,
    };
    const [conflict, ...others] = await conflictsOf('verdict', files);
    expect(others).toEqual([]);
    expect(sidesOf(conflict)).toEqual({ APPROVE: ['claude', 'codex'], REQUEST_CHANGES: ['gemini'] });
    const claims = conflict.sides.flatMap((side) => side.claims);
    expect(claims.map((claim) => textAt(files[claim.file], claim))).toEqual(['APPROVE', 'LGTM', 'REQUEST_CHANGES']);
    expect(claims.every(({ anchor }) => anchor.form === 'record')).toBe(true);
  });

  it('compares verdicts on a part with those on the same part', async () => {
    const review = (printer) => `# Review\n\n## Parser\n\nVerdict: pass\n\n## Printer\n\nVerdict: ${printer}\n`;
    const conflicts = await conflictsOf('verdict', pairOf(review('pass'), review('fail')));
    expect(conflicts.map(({ subject }) => subject)).toEqual(['verdict on printer']);
  });

  it('compares lists and tables of verdicts part by part', async () => {
    const table = '| File | Verdict |\n| - | - |\n| `parser.ts` (new) | **APPROVE** |\n| `printer.ts` | Reject |\n';
    const list = '## Verdicts\n\n- `src/parser.ts`: REQUEST_CHANGES (no tests)\n- **printer.ts** — reject\n';
    const conflicts = await conflictsOf('verdict', pairOf(table, list));
    expect(conflicts.map(({ subject }) => subject)).toEqual(['verdict on parser.ts']);
  });

  it("takes a specialist's `no critical issues` to be about that speciality", async () => {
    const files = pairOf('No critical issues found.', BLOCKERS, ['performance', 'security']);
    expect(await conflictsOf('verdict', files)).toEqual([]);
  });
});
