import { spawn } from 'node:child_process';
import { expect, onTestFinished, test } from 'vitest';
import { runProcess } from '../../src/node/process';
import { CLI, folderWith } from '../support/workspace';
import { eventually, FERRY, isRunning, standIn } from './support';

const started = (model) => eventually(() => expect(model.calls()).toHaveLength(1));
const ended = (model) => eventually(() => expect(model.calls()[0].pids.filter(isRunning)).toEqual([]));

test('passes input and arguments as they are, and returns both outputs', async () => {
  const model = standIn({ stdout: 'ahoy ⛴', stderr: 'a note', exit: 3 });
  let streamed = '';
  let pid;
  const result = await runProcess({
    command: [...model.command, '$HOME', 'a; b', ''],
    input: 'ü'.repeat(200_000),
    onStderr: (text) => (streamed += text),
    onStart: (id) => (pid = id),
  });
  expect(result).toEqual({ ending: 'exited', exitCode: 3, stdout: 'ahoy ⛴', stderr: 'a note' });
  expect(streamed).toBe('a note');
  expect(model.calls()).toMatchObject([
    { prompt: 'ü'.repeat(200_000), parameters: ['$HOME', 'a; b', ''], pids: [pid], isMarked: true },
  ]);
});

test('a program need not read its input', async () => {
  const result = await runProcess({ command: [process.execPath, '-e', ''], input: 'x'.repeat(5_000_000) });
  expect(result).toMatchObject({ ending: 'exited', exitCode: 0 });
});

test('says why a program did not start', async () => {
  const missing = `${folderWith()}/missing`;
  expect(await runProcess({ command: [missing] })).toMatchObject({
    ending: 'unstarted',
    stderr: 'no such program was found',
  });
  expect((await runProcess({ command: [process.execPath], cwd: missing })).stderr).toContain('does not exist');
  expect((await runProcess({ command: [] })).ending).toBe('unstarted');
});

test('ends a program at its time limit', async () => {
  expect((await runProcess({ command: standIn({ hang: true }).command, timeoutMs: 50 })).ending).toBe('timeout');
});

test('caps runaway output', async () => {
  const result = await runProcess({ command: standIn({ flood: true }).command, maxOutputBytes: 25_000 });
  expect(result.ending).toBe('overflow');
  expect(result.stdout).toHaveLength(25_000);
});

test.each([{}, { detached: true }])('cancelling ends a stubborn grandchild started with %j', async (helper) => {
  const model = standIn({ hang: true, helper });
  const stopper = new AbortController();
  const running = runProcess({ command: model.command, signal: stopper.signal });
  await started(model);
  stopper.abort();
  expect((await running).ending).toBe('cancelled');
  await ended(model);
});

test.skipIf(process.platform === 'win32')('does not wait for what a finished program left running', async () => {
  const model = standIn({ stdout: 'done', helper: {} });
  expect(await runProcess({ command: model.command })).toMatchObject({ ending: 'exited', stdout: 'done' });
  await ended(model);
});

test.skipIf(process.platform === 'win32').each([
  ['SIGINT', {}],
  ['SIGINT', { detached: true }],
  ['SIGKILL', {}],
])('%s to Crosscheck ends the tree started with %j', async (signal, helper) => {
  const model = standIn({ hang: true, helper });
  const parent = spawn(process.execPath, [CLI, 'check', '.', '--deep', '--model-command', model.line], {
    cwd: folderWith(FERRY),
    stdio: 'ignore',
  });
  onTestFinished(() => parent.kill());
  await started(model);
  parent.kill(signal);
  await ended(model);
});
