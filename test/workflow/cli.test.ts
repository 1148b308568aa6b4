import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { crosscheck, folderWith, writeFiles } from '../support/workspace';
import { after, crash, eventsIn, exampleCopy, node, pathWith } from './support';

test('a preset gets its model and its contract, and its tokens and cost are kept', () => {
  const claude = `const input = require('fs').readFileSync(0, 'utf8');
    const answer = { status: 'pass', summary: 'Fine.', data: { input, words: process.argv.slice(2), cwd: process.cwd() } };
    console.log(JSON.stringify({ type: 'result', subtype: 'success', result: JSON.stringify(answer),
      total_cost_usd: 0.25, usage: { input_tokens: 30, output_tokens: 12 } }));`;
  const root = folderWith({
    'flows/list.js': 'console.log("pay.ts")',
    'flows/anything.txt': `nodes:
      - { id: list, command: [node, list.js] }
      - { id: audit, agent: claude, model: small, needs: [list], prompt: Audit., contract: standard }`,
  });
  const { status, json } = crosscheck(root, ['run', 'flows/anything.txt', '--format', 'json'], pathWith({ claude }));
  expect(status).toBe(0);
  expect(json()).toMatchObject({ status: 'completed', costUsd: 0.25, nodes: [{ id: 'list' }, { attempts: 1 }] });
  const { cost, output } = JSON.parse(fs.readFileSync(path.join(root, json().nodes[1].outputs[0]), 'utf8'));
  expect(cost).toEqual({ totalTokens: 42, usd: 0.25 });
  expect(output.data.input).toMatch(/^Audit\..*pay\.ts.*<contract>.*summary/s);
  expect(output.data.words.join(' ')).toContain('--model small');
  expect(output.data.cwd).toBe(path.join(root, 'flows'));
});

test('the commands of a new or changed workflow are shown, once', () => {
  const root = folderWith();
  const shows = (word) => {
    writeFiles(root, { 'flow.yaml': { nodes: [node('a', word)] } });
    return crosscheck(root, ['run', 'flow.yaml']).stderr.includes(word);
  };
  expect([shows('first'), shows('first'), shows('second')]).toEqual([true, false, true]);
});

test('a failed node exits with 1, and its words cannot steer the terminal', () => {
  const root = folderWith({
    'flow.yaml': { nodes: [node('a', () => (console.error('\x1b]0;oops\x07'), process.exit(1)))] },
  });
  const { status, stdout, stderr } = crosscheck(root, ['run', 'flow.yaml']);
  expect(status).toBe(1);
  expect(stdout).toMatch(/a +failed +1/);
  expect(stdout + stderr).not.toContain('\x1b');
});

test.each([
  ['a cycle', [node('b', '', after('b'))], 'b -> b'],
  ['no model', [{ id: 'b', agent: 'model', prompt: 'Hello.' }], '--model-command'],
])('a workflow with %s exits with 2 and starts nothing', (_, nodes, message) => {
  const root = folderWith({ 'flow.yaml': { nodes: [node('a'), ...nodes] } });
  expect(crosscheck(root, ['run', 'flow.yaml'])).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  expect(fs.readdirSync(root)).toEqual(['flow.yaml']);
});

test('agent: model asks the model of the flags', () => {
  const root = folderWith({
    'flow.yaml': { nodes: [{ id: 'a', agent: 'model', prompt: 'Hello.' }, node('b', '', after('a'))] },
  });
  crosscheck(
    root,
    ['run', 'flow.yaml', '--model-command', 'parrot'],
    pathWith({ parrot: 'process.stdin.pipe(process.stdout)' }),
  );
  expect(eventsIn(root).inputsOf('b')).toEqual(['<output from="a">\nHello.\n</output>']);
});

test('--dry-run shows the waves and writes nothing', () => {
  const root = folderWith({ 'flow.yaml': { nodes: [node('b', crash, after('a')), node('a', crash)] } });
  const { status, stdout } = crosscheck(root, ['run', 'flow.yaml', '--dry-run']);
  expect(status).toBe(0);
  expect(stdout).toMatch(/Wave 1\n {2}a: .*Wave 2\n {2}b: .*needs a/s);
  expect(fs.readdirSync(root)).toEqual(['flow.yaml']);
});

test('the offline example mends one output and settles one conflict', () => {
  const root = exampleCopy();
  const { status, json } = crosscheck(root, ['run', 'offline.workflow.yaml', '--format', 'json'], pathWith());
  expect(status).toBe(0);
  expect(json().nodes.slice(3)).toMatchObject([
    { id: 'tester', attempts: 2 },
    { id: 'handover', rulings: [{ text: expect.stringContaining('for architect: 15 minutes') }] },
  ]);
  expect(crosscheck(root, ['check', '--format', 'json']).json()).toMatchObject({
    conflicts: [{ rule: 'value' }],
    problems: [],
  });
});

test('the example on real agents is sound', () => {
  expect(crosscheck(exampleCopy(), ['run', 'agents.workflow.yaml', '--dry-run'])).toMatchObject({
    status: 0,
    stderr: '',
  });
});
