import { describe, expect, it } from 'vitest';
import { readArtifact } from '../../src/core/artifacts/readArtifact';
import { findingsOf } from '../../src/core/conflicts/reviews/findings';
import { describeLocation } from '../../src/core/conflicts/reviews/locations';
import { matchFindings } from '../../src/core/conflicts/reviews/match';
import { checkRun } from '../support/workspace';

const read = (content, name = 'review') =>
  typeof content === 'string'
    ? readArtifact(`${name}.md`, content)
    : readArtifact(`${name}.json`, JSON.stringify(content));
const briefly = ({ title, rating, locations }) => [title, rating?.level, ...locations.map(describeLocation)];

describe('the findings of a review', () => {
  it.each([
    '## High-priority issues\n\n### 2.1 Cart total is wrong\n\nSee `cart.ts:7-9`.\n',
    '### SEC-4: Cart total is wrong\n\n- **Severity:** High\n- **File:** cart.ts, lines 7–9\n',
    '### [HIGH] Cart total is wrong\r\n\r\nSee cart.ts#L7-L9.\r\n',
    '### Cart total is wrong (High severity)\n\nSee cart.ts:7-9.\n',
    '### High\n\n**Q-1: Cart total is wrong** (cart.ts:7-9)\n\nIt rounds twice.\n',
    '**High:**\n\n1. **Cart total is wrong** — cart.ts:7-9 rounds twice.\n   - Fix: round once.\n',
    '- **[P1] Cart total is wrong** in cart.ts:7-9\n',
    '| # | Severity | Issue | Where |\n| - | - | - | - |\n| 1 | 🟠 High | Cart total is wrong | `cart.ts:7-9` |\n',
    { issues: [{ message: 'Cart total is wrong', severity: 'HIGH', path: 'cart.ts', start_line: 7, end_line: 9 }] },
    [
      {
        title: '[P1] Cart total is wrong',
        severity: 'P1',
        code_location: { file: 'cart.ts', line_range: { start: 7, end: 9 } },
      },
    ],
    { findings: { high: [{ title: 'Cart total is wrong', location: 'cart.ts:7-9' }] } },
  ])('are read from %j', (content) => {
    expect(findingsOf(read(content)).map(briefly)).toEqual([['Cart total is wrong', 'high', 'cart.ts:7-9']]);
  });

  it('take the rating of a chapter that holds numbered findings', () => {
    const review = '## P0: breaks the checkout\n\n### 1. Cart total is wrong\n\n### 2. Card form never submits\n';
    expect(findingsOf(read(review)).map(briefly)).toEqual([
      ['Cart total is wrong', 'critical'],
      ['Card form never submits', 'critical'],
    ]);
  });

  it('leave out tallies, praise, empty sections and what is fixed', () => {
    const review = [
      '| Severity | Count |\n| - | - |\n| High | 1 |',
      '## Strengths\n\n- The parser is easy to follow.',
      '## Critical\n\nNone.',
      '## Issues\n\n- The cache is never emptied.\n- ~~The port is fixed in the code.~~',
    ];
    expect(findingsOf(read(review.join('\n\n'))).map(briefly)).toEqual([['The cache is never emptied', undefined]]);
  });

  it('hold a finding once although a closing table repeats it', () => {
    const review =
      '## High\n\n### Cart total is rounded twice\n\n`sumLines` rounds each line, and then the sum again, which loses cents.\n\n' +
      '## Overview\n\n| Finding | Severity |\n| - | - |\n| Cart total rounded twice | High |\n';
    expect(findingsOf(read(review))).toMatchObject([
      { symbols: ['sumLines'], restatements: [{ title: 'Cart total rounded twice' }] },
    ]);
  });
});

describe('matching findings', () => {
  it('lists each once with all who raised it, across formats', () => {
    const shared = matchFindings([
      read('## High\n\n- Cart total is rounded twice in cart.ts:7\n- Logo is blurred on small screens\n', 'claude'),
      read(
        { findings: [{ title: 'Double rounding of the cart total', file: 'src/cart.ts', line: 8, severity: 'low' }] },
        'codex',
      ),
    ]);
    expect(shared.map(({ raised }) => raised.map(({ rating }) => rating.level))).toEqual([['high', 'low'], ['high']]);
  });

  it('tells apart many findings that differ only in their place', () => {
    const findings = Array.from({ length: 300 }, (_, index) => ({
      title: 'Unused import',
      file: `src/m${index % 3}.ts`,
      line: index + 1,
      severity: 'low',
    }));
    const shared = matchFindings([read({ findings }, 'claude'), read({ findings: findings.toReversed() }, 'codex')]);
    expect(shared.map(({ raised }) => raised.map(({ locations }) => locations[0].line))).toEqual(
      findings.map(({ line }) => [line, line]),
    );
  });
});

describe('agreements', () => {
  const agreed = async (files) =>
    (await checkRun(files)).agreements.map(({ subject, value, agents }) => [subject, value, ...agents]);

  it('count the reviewers who raised each finding', async () => {
    const files = {
      'claude.md': '## High\n\n- Cart total is rounded twice\n\nVerdict: request changes\n',
      'codex.md': '## Issues\n\n- The cart total gets rounded twice\n\nVerdict: REQUEST_CHANGES\n',
      'gemini.md': '## Low\n\n- Logo is blurred\n',
    };
    expect(await agreed(files)).toEqual([
      ['Cart total is rounded twice', 'raised by 2 of 3', 'claude', 'codex'],
      ['overall verdict', 'request changes', 'claude', 'codex'],
    ]);
  });

  it('list the values that documents share, unless one of them says otherwise', async () => {
    const files = { 'plan.md': 'Session lifetime: 1800 seconds\n', 'spec.md': 'Sessions expire after 30 minutes.\n' };
    expect(await agreed(files)).toEqual([['Session lifetime', '1800 seconds', 'plan', 'spec']]);
    expect(await agreed({ ...files, 'tasks.md': 'Session lifetime: 2 hours\n' })).toEqual([]);
  });

  it('list a choice and a statement that documents share', async () => {
    const files = {
      'plan.md':
        'Use PostgreSQL.\n\nArchived invoices remain visible to accountants.\n\nDraft quotes are shown to customers.\n',
      'spec.md':
        'Database: Postgres\n\nAn archived invoice remains visible to the accountant.\n\nDraft quotes are not shown to customers.\n',
    };
    expect((await agreed(files)).map(([, value]) => value)).toEqual([
      'PostgreSQL',
      'Archived invoices remain visible to accountants',
    ]);
  });

  it("list shared fields, but not the authors' own", async () => {
    const output = { confidence: 0.9, billing: { currency: 'EUR' } };
    expect(await agreed({ 'architect.json': output, 'pm.json': output })).toEqual([
      ['billing.currency', 'EUR', 'architect', 'pm'],
    ]);
  });
});
