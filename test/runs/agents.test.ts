import { expect, test } from 'vitest';
import { checkRun } from '../support/workspace';

const agentsOf = (files) => checkRun(files).artifacts.map(({ agent }) => agent);
const named = (...names) => Object.fromEntries(names.map((name) => [name, 'Text.']));

test.each([
  [
    ['REVIEW_CODEX.md', 'REVIEW_GEMINI.md'],
    ['codex', 'gemini'],
  ],
  [
    ['login-plan-iter1-cursor-agent.md', 'login-plan-iter1-gpt-5.md'],
    ['cursor-agent', 'gpt-5'],
  ],
  [
    ['01-code-quality-review.md', 'security-reviewer.md'],
    ['code-quality', 'security-reviewer'],
  ],
  [
    ['architect/output.md', 'claude/plan.md', 'codex/plan.md'],
    ['architect', 'claude', 'codex'],
  ],
  [
    ['plan.md', 'plan.txt'],
    ['plan.md', 'plan.txt'],
  ],
])('the files %j name the agents %j', (files, agents) => {
  expect(agentsOf(named(...files))).toEqual(agents);
});

test('configuration comes first, then what the artifact says, then its name', () => {
  expect(
    agentsOf({
      'crosscheck.yaml': 'agents:\n  auditor: { files: a.json }\n',
      'a.json': { agent: 'someone' },
      'b.json': { agent_name: 'tester' },
      'c.md': '---\nagent: planner\n---\nText.',
      'd.md': '# Review\n\n**Reviewer:** Codex (second pass)\n',
      'e.json': { agentId: 'e-1', agentName: 'architect', output: 'Text.' },
      'f.md': '## Conflicts With\n\n- Agent: designer\n',
    }),
  ).toEqual(['auditor', 'tester', 'planner', 'Codex', 'architect', 'f']);
});

test('a name that all state tells nobody apart, so the files name them', () => {
  expect(agentsOf({ 'security.md': 'Reviewer: Claude', 'style.md': 'Reviewer: Claude' })).toEqual([
    'security',
    'style',
  ]);
});

test('summaries and failed outputs are no rivals', () => {
  const { artifacts } = checkRun({
    ...named('SUMMARY.md', 'codex-summary.md', 'final-report.md', 'gemini.md'),
    'late.json': { agentId: 'late', status: 'timeout' },
    'overall.md': '# Synthesis of the reviews\n',
  });
  expect(artifacts.map(({ excluded }) => excluded)).toEqual([
    'summary',
    undefined,
    'summary',
    undefined,
    'failed',
    'summary',
  ]);
});
