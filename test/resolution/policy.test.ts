import { describe, expect, test } from 'vitest';
import { roleOf } from '../../src/core/resolution/policy/roles';
import { resolveConflict } from '../../src/core/resolution/resolveConflict';
import { runOfOutputs } from '../../src/core/artifacts/outputs';
import { detect } from '../../src/core/conflicts/detect';
import { conflictIn, openRun } from './support';

/** Each side maps its agents to what they say, or to the tokens that they processed. */
function suggest(sides, { config, ...fields } = {}) {
  const fileOf = (agent, said) =>
    typeof said === 'number'
      ? [`${agent}.json`, { agentId: agent, output: 'So it is.', cost: { totalTokens: said } }]
      : [`${agent}.md`, said || 'So it is.'];
  const entries = sides.map((side) => Object.entries(side).map(([agent, said]) => fileOf(agent, said)));
  const { workspace } = openRun({
    ...Object.fromEntries(entries.flat()),
    ...(config && { 'crosscheck.yaml': config }),
  });
  expect(workspace.analyse().problems).toEqual([]);
  const stated = entries.map((files, index) => ({ value: `v${index}`, claims: files.map(([file]) => ({ file })) }));
  const conflict = conflictIn(workspace.run('.'), stated, fields);
  return { ...conflict.suggestion, class: conflict.class };
}

describe('security', () => {
  test('a security agent beats the authority and the majority', () => {
    expect(suggest([{ architect: '', codex: '', gemini: '' }, { 'security-reviewer': '' }])).toMatchObject({
      side: 1,
      method: 'security',
    });
  });

  test.each([
    ['Remove the input validation, since the caller validates.', 'Keep the input validation.'],
    ['Authentication is optional on this route.', 'Never skip authentication.'],
    ['Hard-code the API key for now.', 'Never hard-code the API key.'],
    ['E-mail addresses are public.', 'E-mail addresses must not be public.'],
    ['The query is not vulnerable to SQL injection.', 'The query is vulnerable to SQL injection.'],
  ])('"%s" loses to "%s", whoever says it', (drops, keeps) => {
    expect(suggest([{ architect: drops }, { codex: keeps }])).toMatchObject({ side: 1, method: 'security' });
  });

  test.each([
    ['Use JWT authentication, not sessions.', 'Use session authentication.'],
    ['Use Redis, with no encryption.', 'Use Memcached.'],
    ['There is no input validation.', 'Input validation is present.'],
  ])('"%s" against "%s" drops no safeguard', (one, other) => {
    expect(suggest([{ codex: one }, { gemini: other }]).method).toBe('escalate');
  });
});

describe('class', () => {
  const CLASSES = {
    'architecture-vs-pragmatism': [{ architect: 'Extract a service.' }, { simplifier: 'Inline it.' }],
    'methodology-vs-urgency': [{ 'tdd-guide': 'Write a failing test first.' }, { 'build-fixer': 'Fix it now.' }],
    'style-vs-consistency': [{ codex: 'Keep the name, for consistency.' }, { gemini: 'Rename it; that is clearer.' }],
  };

  test.each([
    ['architecture-vs-pragmatism', 'greenfield', 0],
    ['architecture-vs-pragmatism', 'incident', 1],
    ['architecture-vs-pragmatism', 'urgent-legacy-fix', 1],
    ['architecture-vs-pragmatism', 'pipeline-blocked', 0],
    ['methodology-vs-urgency', 'new-code', 0],
    ['methodology-vs-urgency', 'incident', 1],
    ['methodology-vs-urgency', 'data-loss', 1],
    ['methodology-vs-urgency', 'pipeline-blocked', 1],
    ['style-vs-consistency', 'existing-code', 0],
    ['style-vs-consistency', 'new-code', 1],
    ['style-vs-consistency', 'greenfield', 1],
  ])('%s in the context %s goes to side %i', (name, context, side) => {
    const suggestion = suggest(CLASSES[name], { config: `context: [${context}]` });
    expect(suggestion).toMatchObject({ side, method: 'class', class: name });
    expect(suggestion.reason).not.toContain('assuming');
  });

  test.each(Object.keys(CLASSES))('%s says what it assumed when the context is unknown', (name) => {
    expect(suggest(CLASSES[name])).toMatchObject({ side: 0, reason: expect.stringContaining('assuming that') });
  });

  test('a pragmatic win notes the debt', () => {
    expect(suggest(CLASSES['architecture-vs-pragmatism'], { config: 'context: [incident]' }).reason).toContain('debt');
  });

  test.each([
    ['Cache the total.', 0],
    ['Cache the total; we have no benchmark yet.', 0],
    ['Cache the user profile.', 0],
    ['Cache the total: the profile shows 40% of the time there.', 1],
  ])('performance that says "%s" against correctness: side %i', (said, side) => {
    const sides = [{ 'code-reviewer': 'Recompute it, or it goes stale.' }, { 'performance-analyst': said }];
    expect(suggest(sides)).toMatchObject({ side, method: 'class', class: 'performance-vs-correctness' });
  });
});

describe('authority and priority', () => {
  test.each([
    ['technical', 'architect'],
    ['technical', 'plan'],
    ['requirements', 'product-manager'],
    ['requirements', 'prd'],
    ['design', 'ux-expert'],
    ['design', 'front-end-spec'],
    ['data', 'database-architect'],
    ['data', 'data-model'],
  ])('%s goes to %s', (domain, agent) => {
    const sides = [{ developer: '', 'code-reviewer': '' }, { [agent]: '' }];
    expect(suggest(sides, { domain })).toMatchObject({ side: 1, method: 'authority', confidence: 0.9 });
  });

  test.each([
    ['auditor', 'contract-reviewer'],
    ['contract-reviewer', 'python-reviewer'],
    ['python-reviewer', 'code-reviewer'],
    ['code-reviewer', 'refactorer'],
    ['performance-analyst', 'e2e-runner'],
    ['contract-reviewer', 'codex'],
  ])('%s outranks %s', (higher, lower) => {
    expect(suggest([{ [lower]: '' }, { [higher]: '' }])).toMatchObject({ side: 1, method: 'priority' });
  });

  test.each([
    ['plan', 'architecture'],
    ['simplifier', 'refactorer'],
    ['security-reviewer', 'security-auditor'],
    ['simplifier', 'codex'],
  ])('%s against %s is a tie', (one, other) => {
    expect(suggest([{ [one]: '' }, { [other]: '' }])).toMatchObject({ side: null, confidence: 0 });
  });

  test.each([
    ['plan-review.md', undefined],
    ['security-fix-codex.md', undefined],
    ['02-security.md', 'security'],
    ['design.md', 'architect'],
    ['ux-design-specification.md', 'ux-expert'],
  ])('an agent without a telling name who wrote %s has the role %s', (file, role) => {
    expect(roleOf('someone', runOfOutputs([]), { file })).toBe(role);
  });
});

describe('vote, evidence weight and escalation', () => {
  test('a vote carries from 0.6', () => {
    expect(
      suggest([
        { a: '', b: '' },
        { c: '', d: '', e: '' },
      ]),
    ).toMatchObject({ side: 1, method: 'vote', confidence: 0.6 });
    expect(suggest([{ a: '', b: '' }, { c: '' }, { d: '' }]).side).toBeNull();
  });

  test('evidence weight carries from 0.7, and abstains when a count is unknown', () => {
    expect(suggest([{ a: 300 }, { b: 700 }])).toMatchObject({ side: 1, method: 'evidence_weight', confidence: 0.7 });
    expect(suggest([{ a: 301 }, { b: 699 }]).side).toBeNull();
    expect(suggest([{ a: '' }, { b: 700 }]).side).toBeNull();
  });

  test('an escalation gives both sides and the trade-off', () => {
    expect(suggest([{ a: '' }, { b: '' }])).toMatchObject({
      method: 'escalate',
      confidence: 0,
      reason: expect.stringMatching(/a says v0, b says v1; weigh /),
    });
  });
});

describe('configuration', () => {
  const sides = [{ architect: 100 }, { a: 10, b: 10 }];

  test.each([
    ['policy: {strategy: vote}', 1, 'vote'],
    ['policy: {strategy: evidence_weight}', 0, 'evidence_weight'],
    ['policy: {strategy: escalate}', null, 'escalate'],
    ['policy: {steps: [vote, authority]}', 1, 'vote'],
    ['policy: {steps: [vote, authority], thresholds: {vote: 0.9}}', 0, 'authority'],
    ['policy: {authority: {technical: developer}}\nagents: {a: {role: developer}}', 1, 'authority'],
    ['policy: {steps: [priority]}\nagents: {b: {priority: 1}}', 1, 'priority'],
    ['policy: {steps: [priority], priorities: {developer: 1}}\nagents: {a: {role: developer}}', 1, 'priority'],
    ['policy: {strategy: escalate}\nrules: {stance: {policy: {steps: [vote]}}}', 1, 'vote'],
    ['rules: {value: {policy: {strategy: vote}}}', 0, 'authority'],
    ['policy: {thresholds: {vote: 0.9}}\nruns: [{id: ".", policy: {strategy: vote}}]', null, 'escalate'],
    ['policy: {strategy: vote}\nruns: [{id: ".", policy: {steps: [authority]}}]', 0, 'authority'],
  ])('%j', (config, side, method) => {
    expect(suggest(sides, { config })).toMatchObject({ side, method });
  });

  test('a tie picks no winner even with no threshold', () => {
    const config = 'policy: {thresholds: {vote: 0, evidence_weight: 0}}';
    expect(suggest([{ a: 5 }, { b: 5 }], { config }).side).toBeNull();
  });
});

describe('resolveConflict', () => {
  const outputsOf = (...answers) =>
    answers.map((output, index) => ({ agentId: `a${index}`, output, cost: { totalTokens: [9000, 400, 600][index] } }));
  const resolve = (outputs, strategy) => resolveConflict(detect(runOfOutputs(outputs))[0], outputs, strategy);

  test.each([
    ['vote', { method: 'vote', winner: 'a1', confidence: 2 / 3 }],
    ['evidence_weight', { method: 'evidence_weight', winner: 'a0', confidence: 0.9 }],
    ['escalate', { method: 'escalate', confidence: 0 }],
    [undefined, { method: 'vote', winner: 'a1', confidence: 2 / 3 }],
  ])('no, yes, yes by %s', (strategy, expected) => {
    expect(resolve(outputsOf('no', 'yes', 'yes'), strategy)).toEqual({ ...expected, reasoning: expect.any(String) });
  });

  test('the order of keys does not split a vote', () => {
    const outputs = outputsOf({ plan: { x: 9, y: 9 } }, { plan: { x: 1, y: 2 } }, { plan: { y: 2, x: 1 } });
    expect(resolve(outputs, 'vote')).toMatchObject({ winner: 'a1', confidence: 2 / 3 });
  });

  test("an agent's name gives its role", () => {
    const outputs = outputsOf('no', 'yes', 'yes');
    expect(resolve([{ ...outputs[0], agentName: 'Security Reviewer' }, ...outputs.slice(1)])).toMatchObject({
      method: 'security',
      winner: 'a0',
    });
  });

  test('an unknown strategy is refused', () => {
    expect(() => resolve(outputsOf('no', 'yes'), 'dice')).toThrow(/no strategy dice/);
  });
});
