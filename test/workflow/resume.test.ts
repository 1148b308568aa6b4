import { fork } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { ModelError } from '../../src/core/review/model';
import { toWorkflow } from '../../src/core/workflow/workflow';
import { runApart } from '../../src/node/workflow/runApart';
import { runsOf } from '../../src/node/workflow/runFolders';
import { crosscheck, DIST, folderWith } from '../support/workspace';
import { after, eventsIn, expectHungTreeGone, node, run, startCli, statusesOf, untilHanging } from './support';

const RUNNER = path.join(DIST, 'runner.js');
const hangsOnce = ({ attempt, hang }) => (attempt === 1 ? hang() : 'ok');
const HANGING = { nodes: [node('a'), node('b', hangsOnce, after('a')), node('c', '', after('b'))] };

test.each(['SIGINT', 'SIGKILL'])(
  'after %s no process is left, and resuming repeats no finished node',
  async (signal) => {
    const root = folderWith({ 'flow.yaml': HANGING });
    const resume = () => crosscheck(root, ['run', 'flow.yaml', '--resume', '--format', 'json']);
    const { child, exitCode } = startCli(root, ['run', 'flow.yaml']);
    await untilHanging(root);
    expect(resume()).toMatchObject({ status: 2, stderr: expect.stringContaining('still running') });

    child.kill(signal);
    expect(await exitCode).toBe(signal === 'SIGINT' ? 130 : null);
    await expectHungTreeGone(root);
    const [stopped] = runsOf(root);
    expect(stopped.status).toBe('cancelled');
    expect(statusesOf(stopped)).toEqual({ a: 'completed', b: 'pending', c: 'pending' });

    expect(resume().json()).toMatchObject({ status: 'completed', id: stopped.id });
    expect(eventsIn(root).started).toEqual(['a', 'b', 'b', 'c']);
  },
);

const chain = (first, settings = {}) => ({
  nodes: [node('a', first, settings), node('b', 'ok', after('a')), node('other')],
});

test.each([
  ['nothing', chain('one'), []],
  ['a limit', chain('one', { timeoutMs: 50_000, maxInputTokens: 99 }), []],
  ['a prompt that leaves the output as it was', chain('one', { prompt: 'New.' }), ['a']],
  ['an output', chain('two'), ['a', 'b']],
])('resuming after a change of %s', async (_, changed, repeated) => {
  const { root } = await run(chain('one'));
  const { started, result } = await run(changed, { root, resume: true });
  expect(started.slice(3)).toEqual(repeated);
  expect(result.status).toBe('completed');
});

test("a person's edit of an output is kept, and what follows is done again", async () => {
  const { root, nodes, read } = await run(chain('one'));
  const [file] = nodes.a.outputs;
  fs.writeFileSync(path.join(root, file), read(file).replace('one', 'mine'));
  const { started, inputsOf } = await run(chain('one'), { root, resume: true });
  expect(started.slice(3)).toEqual(['b']);
  expect(inputsOf('b')[1]).toContain('mine');
});

test('outputs that no longer hold are set aside, not left as artifacts', async () => {
  const { root, result, read } = await run(chain('one'));
  const { statuses } = await run(
    { nodes: chain('one', { contract: 'standard' }).nodes.slice(0, 1) },
    { root, resume: true },
  );
  expect(statuses).toEqual({ a: 'failed' });
  expect(fs.readdirSync(path.join(root, result.folder)).sort()).toEqual(['attempts', 'logs', 'state']);
  expect(read(`${result.folder}/attempts/a/1-a.json`)).toContain('one');
});

test('a lock whose process id is now another program’s does not hold', async () => {
  const { root, result } = await run(chain('one'));
  const lock = path.join(root, result.folder, 'state/lock');
  fs.writeFileSync(lock, String(process.pid));
  fs.utimesSync(lock, 0, 0);
  expect((await run(chain('one'), { root, resume: result.id })).result.status).toBe('completed');
});

test("the editor's runner cancels the run when the editor is gone", async () => {
  const root = folderWith();
  const child = fork(RUNNER, { execArgv: [] });
  const exited = new Promise((resolve) => child.on('exit', resolve));
  child.send({ type: 'start', root, workflow: toWorkflow('flow.yaml', HANGING) });
  await untilHanging(root);
  child.disconnect();
  expect(await exited).toBe(0);
  await expectHungTreeGone(root);
  expect([...runsOf(root)]).toMatchObject([{ status: 'cancelled', endedAt: expect.any(String) }]);
});

test("the editor's runner asks the editor's model", async () => {
  const asked = [];
  const model = async (name) => ({
    name: 'stand-in',
    destination: 'this test',
    maxInputTokens: 1000,
    async ask({ prompt }) {
      if (asked.push([name, prompt]) === 1) throw new ModelError('Busy.', 'transient');
      return { text: 'Hello.', totalTokens: 7 };
    },
  });
  const nodes = [{ id: 'a', agent: 'model', model: 'small', prompt: 'Greet.', retryDelayMs: 1 }];
  const options = { root: folderWith(), runnerFile: RUNNER, signal: new AbortController().signal, onChange() {} };
  const result = await runApart({ ...options, model, workflow: toWorkflow('flow.yaml', { nodes }) });
  expect(result).toMatchObject({ status: 'completed', totalTokens: 7, nodes: [{ attempts: 2 }] });
  expect(asked[1]).toEqual(['small', 'Greet.']);
});
