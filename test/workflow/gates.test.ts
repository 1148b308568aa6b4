import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { crosscheck, folderWith } from '../support/workspace';
import { after, eventsIn, eventually, node, run, startCli } from './support';

const checked = (root) => crosscheck(root, ['check', '--format', 'json']).json();

test('an output that breaks its contract is mended from feedback before it goes on', async () => {
  const mends = ({ attempt }) =>
    attempt === 1 ? { status: 'unsure' } : 'Here:\n```json\n{"status":"pass","summary":"Fine."}\n```';
  const { root, nodes, inputsOf, read } = await run({
    nodes: [node('a', mends, { prompt: 'Judge it.', contract: 'standard' }), node('b', 'ok', after('a'))],
  });
  expect(inputsOf('a')[0]).toBe('Judge it.');
  expect(inputsOf('a')[1]).toMatch(/^Judge it\..*<previous-answer>\n{"status":"unsure"}.*<feedback>.*summary/s);
  expect(inputsOf('b')).toEqual(['<output from="a">\n{"status":"pass","summary":"Fine."}\n</output>']);
  expect(nodes.a.history.map(({ outcome }) => outcome)).toEqual(['rejected', 'accepted']);
  expect(read(nodes.a.history[0].reply)).toBe('{"status":"unsure"}');
  expect(checked(root)).toMatchObject({
    runs: [{ artifacts: [{ agent: 'a' }, { agent: 'b' }] }],
    conflicts: [],
    problems: [],
  });
});

test.each([
  ['its score does not improve', { status: 'unsure' }, 9, 2],
  [
    'it is out of tries',
    ({ attempt }) => Object.fromEntries([...'abcd'].slice(0, attempt).map((key) => [key, 1])),
    3,
    3,
  ],
])('a node fails when %s', async (_, answer, maxIterations, attempts) => {
  const contract = { schema: { type: 'object', required: [...'abcd'] } };
  const { nodes, started } = await run({
    nodes: [node('a', answer, { contract, maxIterations }), node('b', '', after('a'))],
  });
  expect(nodes.a).toMatchObject({
    status: 'failed',
    attempts,
    outputs: [],
    message: expect.stringContaining('contract'),
  });
  expect(started).not.toContain('b');
});

test('an input contract holds against a node that has no contract', async () => {
  const { nodes, started } = await run({
    nodes: [node('a', {}), node('b', '', { needs: ['a'], inputContract: 'standard' })],
  });
  expect(nodes.b).toMatchObject({ status: 'failed', message: expect.stringContaining('input contract') });
  expect(started).toEqual(['a']);
});

test('a contract of crosscheck.yaml is a gate too', async () => {
  const root = folderWith({ 'crosscheck.yaml': 'contracts: [{ agent: a, schema: standard }]' });
  const { statuses } = await run({ onFailure: 'continue-on-failure', nodes: [node('a', {}), node('b', {})] }, { root });
  expect(statuses).toEqual({ a: 'failed', b: 'completed' });
});

const stating = (lifetime) => `# Sessions\n\n- Session lifetime: ${lifetime}\n`;
const meeting = (onConflict, [first, second] = ['architect', 'developer']) => ({
  onConflict,
  nodes: [
    node(first, stating('30 minutes')),
    node(second, stating('2 hours')),
    node('next', 'ok', after(first, second)),
  ],
});

test('onConflict: continue leaves the conflict to check', async () => {
  const { root, inputsOf } = await run(meeting('continue'));
  expect(inputsOf('next')[0]).not.toContain('<decisions>');
  expect(checked(root).conflicts).toMatchObject([{ rule: 'value', status: 'open' }]);
});

test('onConflict: policy tells the next node, and changes no file', async () => {
  const { root, nodes, inputsOf, read } = await run(meeting('policy'));
  expect(inputsOf('next')[0]).toMatch(/<decisions>.*by policy for architect: 30 minutes/s);
  expect(read(nodes.developer.outputs[0])).toContain('2 hours');
  expect(fs.existsSync(path.join(root, '.crosscheck/decisions.jsonl'))).toBe(false);
});

test.each([
  ['pause', ['architect', 'developer']],
  ['policy', ['left', 'right']],
])('onConflict: %s between %j waits for resolve', async (onConflict, ids) => {
  const root = folderWith({ 'flow.yaml': meeting(onConflict, ids) });
  const { output, exitCode } = startCli(root, ['run', 'flow.yaml']);
  await eventually(() => expect(output.stderr).toContain('crosscheck resolve'));
  expect(eventsIn(root).started).not.toContain('next');

  const side = checked(root).conflicts[0].sides.findIndex(({ value }) => value === '2 hours');
  const advice = /crosscheck (resolve .*)/.exec(output.stderr)[1].replace('--side N', `--side ${side}`);
  expect(crosscheck(root, advice.split(' ')).status).toBe(0);
  expect(await exitCode).toBe(0);
  const [input] = eventsIn(root).inputsOf('next');
  expect(input).toMatch(/<decisions>.*Decided: 2 hours/s);
  expect(input).not.toContain('- Session lifetime: 30 minutes');
});

test('a node that revises the one before it causes no pause', async () => {
  const nodes = [
    node('draft', stating('30 minutes')),
    node('revision', stating('2 hours'), after('draft')),
    node('next', 'ok', after('draft', 'revision')),
  ];
  expect((await run({ onConflict: 'pause', nodes })).result.status).toBe('completed');
});

test('only replicas are compared as answers to one task', async () => {
  const unlike = ({ id }) =>
    id.endsWith('1')
      ? 'Cats sleep through most afternoons on warm sills.'
      : 'Rivers carve deep valleys over long ages.';
  const rulesOf = async (nodes) => checked((await run({ nodes })).root).conflicts.map(({ rule }) => rule);
  expect(await rulesOf([node('a1', unlike), node('a2', unlike)])).toEqual([]);
  expect(await rulesOf([node('a', unlike, { replicas: 2 })])).toEqual(['divergence']);
});
