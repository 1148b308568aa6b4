import { expect, test } from 'vitest';
import { after, crash, expectHungTreeGone, node, run } from './support';

const touch = ({ fs, id }) => (fs.writeFileSync(id, ''), id);

test('a node does not wait for the rest of its wave', async () => {
  const { result } = await run({
    nodes: [
      node('slow', ({ waitFor }) => waitFor('second').then(() => 'ok')),
      node('first'),
      node('second', touch, after('first')),
    ],
  });
  expect(result.status).toBe('completed');
});

test('three nodes run at once, and never more', async () => {
  const meet = async ({ fs, id, waitFor }) => {
    fs.writeFileSync(id, '');
    for (const other of 'abc') await waitFor(other);
    return id;
  };
  const { all } = await run({ nodes: [...'abcdef'].map((id) => node(id, meet)) });
  let running = 0;
  expect(Math.max(...all.map(({ event }) => (running += event === 'start' ? 1 : -1)))).toBe(3);
});

test('ready nodes start by priority, then by the longest remaining path', async () => {
  const { started } = await run({
    maxParallelism: 1,
    nodes: [
      node('leaf'),
      node('head'),
      node('middle', '', after('head')),
      node('tail', '', after('middle')),
      node('urgent', '', { priority: 1 }),
    ],
  });
  expect(started).toEqual(['urgent', 'head', 'middle', 'leaf', 'tail']);
});

test.each([
  [undefined, 1, { bad: 'failed', dependent: 'skipped', other: 'skipped' }],
  ['continue-on-failure', 1, { bad: 'failed', dependent: 'skipped', other: 'completed' }],
  ['retry-then-skip', 3, { bad: 'skipped', dependent: 'skipped', other: 'completed' }],
])('onFailure: %s', async (onFailure, attempts, expected) => {
  const { result, statuses, nodes } = await run({
    onFailure,
    maxParallelism: 1,
    defaults: { retryDelayMs: 1 },
    nodes: [node('bad', crash), node('dependent', '', after('bad')), node('other')],
  });
  expect(statuses).toEqual(expected);
  expect(result.status).toBe('failed');
  expect(nodes.bad).toMatchObject({ attempts, message: expect.stringContaining('code 3') });
});

test('a crash is retried, each time after twice the wait', async () => {
  const flaky = ({ attempt }) => (attempt < 3 ? (console.error('tripped'), process.exit(1)) : 'ok');
  const { nodes, read } = await run({ nodes: [node('a', flaky, { maxRetries: 5, retryDelayMs: 100 })] });
  expect(nodes.a).toMatchObject({ status: 'completed', attempts: 3, message: undefined });
  expect(read(nodes.a.log)).toMatch(/tripped.*after 0\.1 s.*after 0\.2 s/s);
});

test.each([
  ['a missing program', { id: 'a', command: ['./no-such-program'] }, 'could not be started'],
  ['a refused key', node('a', () => (console.error('Invalid API key'), process.exit(1))), 'Invalid API key'],
  [
    'runaway output',
    node('a', ({ hang }) => (console.log('x'.repeat(5000)), hang()), { maxOutputBytes: 1000 }),
    '1000 bytes',
  ],
])('%s is not retried', async (_, failing, message) => {
  const { nodes } = await run({ nodes: [{ ...failing, maxRetries: 2 }] });
  expect(nodes.a).toMatchObject({ status: 'failed', attempts: 1, message: expect.stringContaining(message) });
});

test('the time limit ends a hanging node and its grandchild', async () => {
  const { root, nodes } = await run({ nodes: [node('a', ({ hang }) => hang(), { timeoutMs: 4000 })] });
  expect(nodes.a).toMatchObject({ status: 'failed', message: expect.stringContaining('within 4 s') });
  await expectHungTreeGone(root);
});

test.each([{ tokens: 1000 }, { costUsd: 0.5 }])('a spent budget of %j starts no new node', async (budget) => {
  const costly = { agentId: 'x', output: 'ok', cost: { totalTokens: 600, usd: 0.3 } };
  const { result, statuses, nodes } = await run({
    budget,
    maxParallelism: 1,
    nodes: [...'abc'].map((id) => node(id, costly)),
  });
  expect(statuses).toEqual({ a: 'completed', b: 'completed', c: 'skipped' });
  expect(nodes.c.message).toContain('budget');
  expect(result).toMatchObject({ status: 'failed', totalTokens: 1200, costUsd: 0.6 });
});

const merging = (minimumSuccessRate) => [
  node('a', crash),
  node('b', [1, 2]),
  node('c', '[2, 9007199254740993]'),
  { id: 'all', merge: { strategy: 'union', minimumSuccessRate }, needs: ['a', 'b', 'c'] },
  node('next', '', after('all')),
];

test('a merge goes on with partial results, even under stop-on-failure', async () => {
  const { statuses, inputsOf } = await run({ maxParallelism: 1, nodes: merging(0.6) });
  expect(statuses).toMatchObject({ a: 'failed', all: 'completed', next: 'completed' });
  expect(inputsOf('next')[0]).toContain('[1,2,9007199254740993]');
});

test('a merge below its success rate fails with the count', async () => {
  const { nodes } = await run({ onFailure: 'continue-on-failure', nodes: merging(0.7) });
  expect(nodes.all).toMatchObject({ status: 'failed', message: expect.stringContaining('2 of 3') });
  expect(nodes.next.status).toBe('skipped');
});

test('replicas vote by meaning, and only the winner is passed on', async () => {
  const answer = ({ id }) =>
    ({ 'ask-1': { ship: false }, 'ask-2': { ship: true, n: 1 }, 'ask-3': { n: 1, ship: true } })[id];
  const { nodes, inputsOf } = await run({
    nodes: [node('ask', answer, { replicas: 3 }), node('next', '', after('ask'))],
  });
  expect(nodes.ask.message).toBe('2 of 3 replicas agree.');
  expect(inputsOf('next')).toEqual(['<output from="ask">\n{"ship":true,"n":1}\n</output>']);
});

test('a tie picks no winner, and outlives one failed replica', async () => {
  const answer = ({ id }) => (id === 'ask-1' ? process.exit(1) : `answer of ${id}`);
  const { inputsOf } = await run({ nodes: [node('ask', answer, { replicas: 3 }), node('next', '', after('ask'))] });
  expect(inputsOf('next')[0]).toMatch(/from="ask-2">\nanswer of ask-2.*from="ask-3">\nanswer of ask-3/s);
});
