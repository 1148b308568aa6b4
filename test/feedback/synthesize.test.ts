import { describe, expect, test } from 'vitest';
import { feedbackFor } from '../../src/core/feedback/feedbackFor';
import { countTokens } from '../../src/core/text/tokens';
import { synthesizeFeedback, validateOutput } from '../../src/node/contractLibrary';
import { object, required } from '../contracts/support';
import { crosscheck, workspaceWith } from '../support/workspace';

const BROKEN = '```json\n{"status": "passed", "risks": [1]}\n```';
const feedbackOn = (output, options = {}) => synthesizeFeedback(output, { contract: 'standard', ...options });
const outline = ({ improvements }) => improvements.map(({ priority, path, source }) => `${priority} ${path ?? source}`);

test('improvements are ranked by priority, category and impact', () => {
  const { improvements, summary, guidance } = feedbackOn(BROKEN, {
    note: 'Mention the cache.',
    factors: { sources: 0.5 },
  });
  expect(
    improvements.map(({ source, priority, category, impact, rank }) => [source, priority, category, impact, rank]),
  ).toEqual([
    ['note', 'critical', 'incorrect_content', 0.9, 0.955],
    ['contract', 'critical', 'missing_content', 0.9, 0.94],
    ['contract', 'high', 'incorrect_content', 0.6, 0.765],
    ['contract', 'high', 'structural', 0.6, 0.69],
    ['factor', 'medium', 'accuracy', 0.5, 0.605],
    ['contract', 'low', 'formatting', 0.3, 0.28],
  ]);
  expect(new Set(improvements.map(({ id }) => id)).size).toBe(6);
  expect(improvements[2]).toMatchObject({
    issue: 'status must be one of pass, warn, fail, but is "passed".',
    example: 'Change to "pass"',
    line: 2,
  });
  expect(summary).toEqual({ assessment: 'needs_work', effort: 'moderate', valid: false, score: 0.7, omitted: 0 });
  expect(guidance.focusAreas).toEqual(['incorrect_content', 'missing_content', 'structural']);
});

test("a parent's fix comes before its children's", () => {
  const contract = object({ list: { maxItems: 1, items: required({ a: {} }) }, listing: { type: 'string' } });
  expect(outline(feedbackOn({ list: [{}, { a: 1 }], listing: 1 }, { contract }))).toEqual([
    'high $.list',
    'critical $.list[0].a',
    'high $.listing',
  ]);
});

test.each([
  [{ status: 'pass', summary: 'Fine.' }, 'acceptable'],
  [{ status: 'ok', summary: 'Fine.' }, 'close'],
  [{ status: 'pass' }, 'needs_work'],
  ['{"status": "pa', 'poor'],
])('%j is %s', (output, assessment) => {
  expect(feedbackOn(output).summary.assessment).toBe(assessment);
});

describe('the budget', () => {
  test('follows the tries that are left', () => {
    expect(outline(feedbackOn(BROKEN, { triesLeft: 1 }))).toEqual(['critical $.summary']);
    expect(outline(feedbackOn(BROKEN, { triesLeft: 2 }))).toEqual([
      'critical $.summary',
      'high $.status',
      'high $.risks[0]',
    ]);
    expect(feedbackOn(BROKEN, { triesLeft: 3 }).improvements).toHaveLength(4);
  });

  test('keeps to half of the remaining tokens', () => {
    const output = { status: 'pass', summary: 'a', risks: Array(60).fill(1) };
    const { improvements, summary, prompt } = feedbackOn(output, { remainingTokens: 1000 });
    const points = prompt.split('\n\n').filter((paragraph) => /^\d/.test(paragraph));
    const tokens = points.reduce((total, point) => total + countTokens(point), 0);
    expect([tokens > 400, tokens <= 500, improvements.length + summary.omitted]).toEqual([true, true, 60]);
  });

  test.each([{ triesLeft: 1 }, { remainingTokens: 1 }])('%j never hides why an output is invalid', (options) => {
    expect(outline(feedbackOn({ status: 'ok', summary: 'a' }, { ...options, note: 'Be brief.' }))).toContain(
      'high $.status',
    );
  });
});

describe('factors', () => {
  const scores = { reasoning: 0.39, sources: 0.4, consistency: 0.6, completeness: 0.8 };
  const lines = Object.entries(scores).map(([name, score]) => `- **${name}:** ${score}`);

  test.each([
    ['the data', { confidence: { factors: scores } }],
    ["a scorer's envelope", { agentId: 'a', output: 'Some text.', confidence: scores }],
    ['front matter', `---\nconfidence: ${JSON.stringify(scores)}\n---\nText.`],
    ['a section', `## Confidence\n\n${lines.join('\n')}`],
  ])('are taken from %s', (_, output) => {
    const { factors, improvements, strengths } = synthesizeFeedback(output);
    expect(factors.map(({ estimated }) => estimated)).toEqual([false, false, false, false, true]);
    expect(improvements.map(({ priority, issue }) => [priority, issue])).toEqual([
      ['medium', 'A confidence factor is low (sources 0.4).'],
      ['high', 'A confidence factor is low (reasoning 0.39).'],
    ]);
    expect(strengths).toEqual(['The task is covered (completeness 0.8)']);
  });

  test('are otherwise estimated, said to be, and no problem', () => {
    const output = 'This is definitely safe.';
    const { improvements, summary } = synthesizeFeedback(output);
    expect(improvements).toMatchObject([
      { estimated: true, issue: expect.stringContaining('uncertainty 0.45, an estimate') },
    ]);
    expect([summary.assessment, validateOutput(output, 'markdown').problems]).toEqual(['acceptable', []]);
  });
});

test('earlier attempts show what was mended and what was not', () => {
  const earlierAttempts = [validateOutput({ status: 'fine' }, 'standard')];
  const { context, prompt } = feedbackOn({ status: 'ok', summary: 'a' }, { earlierAttempts });
  expect(context.earlierAttempts).toEqual([
    {
      attempt: 1,
      score: 0.8,
      fixed: ['summary is required but missing'],
      remaining: ['status must be one of pass, warn, fail'],
    },
  ]);
  expect(prompt).toMatch(/Keep:\n- The fields? summary[^]*Avoid:\n- .*summary is required[^]*Attempt 1 scored 0.8/);
});

test('a conflict is held against the agent that lost it', () => {
  const { root, workspace } = workspaceWith({
    'specs/001-login/spec.md': '# Spec\n\nSession lifetime: 30 minutes\n',
    'specs/001-login/plan.md': '# Plan\n\nSession lifetime: 2 hours\n',
  });
  const lostBy = (name) =>
    feedbackFor(workspace, `specs/001-login/${name}.md`).improvements.filter(({ source }) => source === 'conflict');
  const [{ id, sides, suggestion }] = workspace.result('specs/001-login').conflicts;
  const [favoured, other] = [suggestion.side, 1 - suggestion.side].map((side) => sides[side].claims[0].agent);
  expect([lostBy(favoured), lostBy(other)]).toMatchObject([[], [{ priority: 'medium', line: 3 }]]);

  crosscheck(root, ['resolve', 'specs/001-login', '--id', id, '--side', `${1 - suggestion.side}`, '--write']);
  workspace.changed(['']);
  expect([lostBy(favoured), lostBy(other)]).toMatchObject([
    [{ priority: 'high', issue: expect.stringContaining('the decision is') }],
    [],
  ]);
});
