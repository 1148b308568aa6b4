import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, vi } from 'vitest';
import { runWorkflow } from '../../src/node/workflow/runWorkflow';
import { CLI, folderWith } from '../support/workspace';

const STAND_IN = path.join(import.meta.dirname, 'standIn.mjs');

/** A node whose process prints `answer`, or what `answer` returns there. */
export function node(id, answer = `said by ${id}`, settings = {}) {
  const source = typeof answer === 'function' ? String(answer) : `() => (${JSON.stringify(answer)})`;
  return { id, command: [process.execPath, STAND_IN, source], ...settings };
}

export const after = (...needs) => ({ needs });
export const crash = () => process.exit(3);
export const eventually = (check) => vi.waitFor(check, { timeout: 20_000, interval: 25 });

/** What the stand-ins in a folder have done so far. */
export function eventsIn(root) {
  const file = path.join(root, 'events.jsonl');
  const lines = fs.existsSync(file) ? fs.readFileSync(file, 'utf8').split('\n').slice(0, -1) : [];
  const all = lines.map((line) => JSON.parse(line));
  const starts = all.filter(({ event }) => event === 'start');
  return {
    all,
    started: starts.map(({ id }) => id),
    inputsOf: (id) => starts.filter((start) => start.id === id).map(({ input }) => input),
    pids: all.flatMap(({ pids }) => pids ?? []),
  };
}

export const statusesOf = ({ nodes }) => Object.fromEntries(nodes.map(({ id, status }) => [id, status]));

export async function run(definition, { root = folderWith(), ...options } = {}) {
  const result = await runWorkflow(definition, { cwd: root, ...options });
  const nodes = Object.fromEntries(result.nodes.map((state) => [state.id, state]));
  const read = (file) => fs.readFileSync(path.join(root, file), 'utf8');
  return { root, result, nodes, read, statuses: statusesOf(result), ...eventsIn(root) };
}

function isAlive(pid) {
  try {
    process.kill(pid, 0);
    // In a container, nobody may collect an orphan that has ended.
    return process.platform !== 'linux' || !/\) Z /.test(fs.readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

export function untilHanging(root) {
  return eventually(() => expect(eventsIn(root).pids).not.toEqual([]));
}

export async function expectHungTreeGone(root) {
  const { pids } = eventsIn(root);
  expect(pids).not.toEqual([]);
  await eventually(() => expect(pids.filter(isAlive)).toEqual([]));
}

/** Starts the built command line without waiting for it. */
export function startCli(cwd, args) {
  const child = spawn(process.execPath, [CLI, ...args], { cwd, env: { PATH: '' } });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) child[name].on('data', (chunk) => (output[name] += chunk));
  onTestFinished(() => void child.kill());
  return { child, output, exitCode: once(child, 'close').then(([code]) => code) };
}

const EXAMPLE = path.resolve(import.meta.dirname, '../../examples/workflow');

/** A PATH with Node and these scripts as programs, and nothing else. */
export function pathWith(scripts = {}) {
  const folder = folderWith();
  fs.symlinkSync(process.execPath, path.join(folder, 'node'));
  for (const [name, source] of Object.entries(scripts))
    fs.writeFileSync(path.join(folder, name), `#!${process.execPath}\n${source}`, { mode: 0o755 });
  return { env: { PATH: folder } };
}

export function exampleCopy() {
  const root = folderWith();
  fs.cpSync(EXAMPLE, root, { recursive: true, filter: (file) => path.basename(file) !== '.crosscheck' });
  return root;
}
