import { expect, test } from 'vitest';
import { readWorkflow } from '../../src/core/workflow/checkWorkflow';
import { textAt, workspaceWith } from '../support/workspace';

const FILE = 'flows/a.workflow.yaml';
const listed = (...nodes) => `nodes:\n${nodes.map((node) => `  - { ${node} }\n`).join('')}`;

function problemsOf(text, files = {}) {
  const { problems } = workspaceWith({ [FILE]: text, ...files }).workspace.analyse();
  return problems.map((problem) => ({ ...problem, marked: textAt(text, problem) }));
}

const workflowOf = (text) => readWorkflow(FILE, workspaceWith({ [FILE]: text }).workspace.project).workflow;

test.each([
  [
    listed('id: a, command: x, needs: [c]', 'id: b, command: x, needs: [a]', 'id: c, command: x, needs: [b]'),
    'a',
    'a -> c -> b -> a',
  ],
  [listed('id: a, command: x, needs: [a]'), 'a', 'a -> a'],
  [listed('id: scan, command: x', 'id: b, command: x, needs: [scna]'), 'scna', 'did you mean scan?'],
  [listed('id: a, command: x', 'id: b, command: x, needs: [a, a]'), 'a', 'twice'],
  [listed('id: a, command: x', 'id: A, command: x'), 'A', 'taken by another node'],
  [listed('id: a-2, command: x', 'id: a, command: x, replicas: 2'), 'a-2', 'a replica of a'],
  [listed('id: a, command: x, timeout: 5'), 'timeout', 'timeout'],
  [listed('id: ../a, command: x'), '../a', 'id'],
  [listed('id: a'), 'a', 'needs a command, an agent or a merge'],
  [listed('id: a, agent: claude'), 'claude', 'needs a prompt'],
  [listed('id: a, agent: claude, prompt: p, complexity: simple'), 'simple', 'no simple model for claude'],
  [listed('id: a, merge: union'), 'union', 'list them under needs'],
  [listed('id: a, command: x, contract: gone.json'), 'gone.json', 'does not exist'],
  [listed('id: a, command: x, context: { preserveFields: ["a[" ] }'), '{ preserveFields: ["a[" ] }', 'is not a path'],
  ['', '', 'is empty'],
])('marks the mistake in %j', (text, marked, message) => {
  expect(problemsOf(text)).toMatchObject([{ file: FILE, marked, message: expect.stringContaining(message) }]);
  expect(workflowOf(text)).toBeUndefined();
});

test('shows a cycle while another key is mistaken', () => {
  const problems = problemsOf(listed('id: a, command: x, needs: [a], colour: red'));
  expect(problems.map(({ marked }) => marked)).toEqual(['a', 'colour']);
});

test('marks an edge only when its contracts cannot fit', () => {
  const text = listed('id: a, command: x, contract: standard', 'id: b, command: x, needs: [a], inputContract: in.json');
  const requiring = (key) => ({ 'flows/in.json': { type: 'object', required: [key] } });
  expect(problemsOf(text, requiring('summary'))).toEqual([]);
  expect(problemsOf(text, requiring('files'))).toMatchObject([
    { code: 'INCOMPATIBLE_CONTRACTS', line: 3, marked: 'a', message: expect.stringContaining('files') },
  ]);
});

test('keeps the words of a command as they were written', () => {
  const { nodes } = workflowOf(listed('id: a, command: [x, 1.10, 007, true]', `id: b, command: 'x "two words" $HOME'`));
  expect(nodes.map(({ command }) => command)).toEqual([
    ['x', '1.10', '007', 'true'],
    ['x', 'two words', '$HOME'],
  ]);
});

test('maps a complexity to a model, unless the node names one', () => {
  const asks = 'agent: codex, prompt: p, complexity';
  const nodes = listed(`id: a, ${asks}: simple`, `id: b, ${asks}: complex`, `id: c, ${asks}: simple, model: own`);
  const workflow = workflowOf(`models: { simple: small, complex: { codex: large } }\n${nodes}`);
  expect(workflow.nodes.map(({ model }) => model)).toEqual(['small', 'large', 'own']);
});

test('shares 30% of the budget by dependencies among nodes without their own', () => {
  const nodes = listed(
    'id: a, command: x',
    'id: b, command: x, maxInputTokens: 50',
    'id: c, command: x, needs: [a, b]',
  );
  const workflow = workflowOf(`budget: { tokens: 10000 }\n${nodes}`);
  expect(workflow.nodes.map(({ maxInputTokens }) => maxInputTokens)).toEqual([1363, 50, 1636]);
});
