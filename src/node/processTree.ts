// Ends a child together with whatever it started. On POSIX each child leads a process group of its own.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import type { Socket } from 'node:net';
import path from 'node:path';
import { groupBy, once } from '../core/collections';

export const HAS_PROCESS_GROUPS = process.platform !== 'win32';

function send(target: number, signal: NodeJS.Signals): void {
  try {
    process.kill(target, signal);
  } catch {
    // It has ended already.
  }
}

function linuxParentOf(pid: string): number {
  try {
    const stat = fs.readFileSync(`/proc/${pid}/stat`, 'utf8');
    // The program's name, in brackets, may hold anything; state and parent follow it.
    return Number(stat.slice(stat.lastIndexOf(')')).split(' ')[2]);
  } catch {
    return 0;
  }
}

function processTable(): { pid: number; parent: number }[] {
  if (process.platform === 'linux') {
    const pids = fs.readdirSync('/proc').filter((name) => /^\d+$/.test(name));
    return pids.map((pid) => ({ pid: Number(pid), parent: linuxParentOf(pid) }));
  }
  const listing = execFileSync('/bin/ps', ['-A', '-o', 'pid=,ppid='], { encoding: 'utf8' });
  return [...listing.matchAll(/(\d+) +(\d+)/g)].map(([, pid, parent]) => ({
    pid: Number(pid),
    parent: Number(parent),
  }));
}

/** Agents start their shell commands in new groups, which a signal to the child's group would miss. */
export function descendantsOf(root: number): number[] {
  if (!HAS_PROCESS_GROUPS) return [];
  try {
    const children = groupBy(processTable(), ({ parent }) => parent);
    const below = (parent: number): number[] => (children.get(parent) ?? []).flatMap(({ pid }) => [pid, ...below(pid)]);
    return below(root);
  } catch {
    return [];
  }
}

export function signalTree(root: number, signal: NodeJS.Signals, descendants: number[] = []): void {
  if (HAS_PROCESS_GROUPS) {
    for (const target of [-root, ...descendants]) send(target, signal);
  } else {
    const taskkill = path.join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'taskkill.exe');
    spawnSync(taskkill, ['/pid', String(root), '/t', '/f'], { windowsHide: true });
  }
}

const running = new Set<number>();
const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

const killAll = (): void => running.forEach((pid) => signalTree(pid, 'SIGKILL', descendantsOf(pid)));

/** A terminal's signal does not reach the children's groups. Where nobody else handles it, it still ends this process. */
function endOnSignal(signal: NodeJS.Signals): void {
  if (process.listenerCount(signal) > 1) return;
  killAll();
  process.off(signal, endOnSignal);
  process.kill(process.pid, signal);
}

/** Reads one list of groups a line, and when its input closes ends those of the last list. */
const GUARDIAN = `
let groups = [];
const signal = (name) => groups.forEach((pid) => { try { process.kill(-pid, name); } catch {} });
require('node:readline').createInterface({ input: process.stdin })
  .on('line', (line) => (groups = JSON.parse(line)))
  .on('close', () => { signal('SIGTERM'); if (groups.length) setTimeout(signal, 300, 'SIGKILL'); });`;

/** A process that is killed runs no handler, so a second process has to notice and clean up. */
const guardian = once((): Socket | undefined => {
  process.on('exit', killAll);
  if (!HAS_PROCESS_GROUPS) return undefined;
  const child = spawn(process.execPath, ['-e', GUARDIAN], {
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
    env: { ELECTRON_RUN_AS_NODE: '1' },
  });
  // Without a guardian the exit handler still covers every orderly end.
  child.on('error', () => {}).unref();
  return (child.stdin as Socket | undefined)?.on('error', () => {}).unref();
});

/** Makes sure that the tree does not outlive this process. Returns the function that lifts the guard. */
export function guardTree(pid: number): () => void {
  const report = (): void => void guardian()?.write(`${JSON.stringify([...running])}\n`);
  if (!running.size) for (const signal of ENDING_SIGNALS) process.prependListener(signal, endOnSignal);
  running.add(pid);
  report();
  return () => {
    running.delete(pid);
    if (!running.size) for (const signal of ENDING_SIGNALS) process.off(signal, endOnSignal);
    report();
  };
}
