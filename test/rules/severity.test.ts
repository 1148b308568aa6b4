import { describe, expect, it } from 'vitest';
import { conflictsOf, pairOf, sidesOf } from '../support/conflicts';
import { checkRun, textAt } from '../support/workspace';

const rated = (word, title = 'SQL injection in the order search', place = 'src/orders.ts:42') =>
  `# Review\n\n### ${title}\n\n**Severity:** ${word}\n**File:** \`${place}\`\n`;
const record = (fields) => ({
  findings: [{ title: 'SQL injection in the order search', file: 'src/orders.ts', line: 42, ...fields }],
});

describe('severity', () => {
  it.each([
    [rated('Critical'), rated('Low')],
    [rated('Critical'), rated('High')],
    [rated('P0'), rated('nit')],
    [rated('blocker'), rated('minor', 'Order search builds SQL by concatenation', 'orders.ts:40-44')],
    [
      '- [P1] Refund total ignores tax (`billing.py:88`)',
      '- [P3] Tax is ignored in the refund total, billing.py line 88',
    ],
    [
      '## Critical\n\n1. **Session cookie lacks HttpOnly** in auth.go',
      '## Minor issues\n\n- The session cookie lacks HttpOnly.',
    ],
    ['**HIGH**: `parseDate` throws on an empty string', 'Nit: `parseDate` throws on empty strings'],
    ['### Retry loop never ends (High)', '| Issue | Severity |\n| - | - |\n| Retry loop never ends | Low |'],
    [
      'The race in `flushQueue` (queue.ts:10) is critical.',
      'The race in `flushQueue` at queue.ts:10 is a minor issue.',
    ],
    [
      'Finding: SQL injection in src/db.ts:42\nSeverity: critical',
      'Finding: SQL injection in src/db.ts:42\nSeverity: low',
    ],
    [
      '# SQL injection in the order search\n\nSeverity: high',
      '# SQL injection in the order search\n\nSeverity: medium',
    ],
    [record({ severity: 'critical' }), record({ severity: 'low' })],
    [record({ severity: 'critical' }), record({ severity: 'low', title: 'Unescaped search term' })],
    [record({ priority: 0 }), rated('Medium')],
    [{ critical_issues: ['The export leaks e-mail addresses'] }, { nits: ['Export leaks e-mail addresses'] }],
  ])('sets %j against %j', async (first, second) => {
    const { conflicts } = await checkRun(pairOf(first, second));
    expect(conflicts.map(({ rule }) => rule)).toContain('severity');
    expect(conflicts.filter(({ rule }) => rule === 'severity' || rule === 'field').length).toBeLessThanOrEqual(1);
  });

  it.each([
    [rated('P0'), rated('Blocker')],
    [rated('P1'), rated('High')],
    [rated('Major'), rated('Medium')],
    [rated('nit'), rated('Low')],
    [rated('Medium/High'), rated('High')],
    [rated('🔴 High'), rated('Critical')],
    [rated('Critical'), rated('Low', 'SQL injection in the order search', 'src/admin.ts:7')],
    [rated('Critical'), rated('Low', 'Variable has an unclear name')],
    [rated('Critical'), rated('Low', 'No test for SQL injection in the order search')],
    [rated('Critical'), rated('Low', 'SQL injection in the order search (fixed)')],
    ['### Retry loop never ends\n\nConfidence: High', '### Retry loop never ends\n\nSeverity: Low'],
    ['### High memory use in the importer\n\nIt grows.', '### Memory use in the importer\n\nSeverity: Low'],
    [
      { stories: [{ title: 'Export orders as CSV', priority: 'high' }] },
      { tasks: [{ title: 'Export orders as CSV', priority: 'low' }] },
    ],
  ])('stays quiet on %j and %j', async (first, second) => {
    expect(await conflictsOf('severity', pairOf(first, second))).toEqual([]);
  });

  it('keeps apart findings of one kind at different places', async () => {
    const review = (severity) => ({
      findings: [10, 90].map((line) => ({ title: 'Unchecked index', file: 'a.ts', line, severity })),
    });
    const conflicts = await conflictsOf('severity', pairOf(review('critical'), review('low')));
    expect(new Set(conflicts.map(({ id }) => id)).size).toBe(2);
  });

  it("reads no findings from a spec's stories or an API's title", async () => {
    const files = {
      'spec.md': '### Story 1 - Order export (Priority: P1)\n',
      'tasks.md': '### Story 1 - Order export (Priority: P3)\n',
      'events.yaml': 'info:\n  title: Order export\n',
      'qa.md': '## Critical\n\n- Order export\n',
    };
    expect(await conflictsOf('severity', files)).toEqual([]);
  });

  it('takes high for the top of a scale that has nothing above it', async () => {
    const threeLevels =
      '## High\n\n- SQL injection in the order search\n\n## Low\n\n- Logo is blurred\n- Typo in the footer\n- Unused import\n';
    expect(await conflictsOf('severity', pairOf(threeLevels, rated('Critical')))).toEqual([]);
  });

  it('groups reviewers by level, underlines their ratings and says what matched', async () => {
    const files = {
      'claude.md': rated('Critical'),
      'codex.md': rated('P0'),
      'gemini.json': JSON.stringify(record({ severity: 'low' })),
    };
    const [conflict] = await conflictsOf('severity', files);
    expect(sidesOf(conflict)).toEqual({ critical: ['claude', 'codex'], low: ['gemini'] });
    const claims = conflict.sides.flatMap((side) => side.claims);
    expect(claims.map((claim) => textAt(files[claim.file], claim))).toEqual(['Critical', 'P0', 'low']);
    expect(conflict).toMatchObject({ severity: 'high', reason: expect.stringContaining('src/orders.ts:42') });
  });
});
