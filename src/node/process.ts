import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { spawn } from 'cross-spawn';
import { messageOf } from '../core/errors';
import { descendantsOf, guardTree, HAS_PROCESS_GROUPS, signalTree } from './processTree';

export interface ProcessOptions {
  /** The program and its arguments. No shell sees them. */
  command: string[];
  /** Written to standard input, which is then closed. */
  input?: string;
  cwd?: string;
  /** Added to this process's environment. */
  env?: Record<string, string>;
  timeoutMs?: number;
  signal?: AbortSignal;
  /** More than this on standard output ends the process. */
  maxOutputBytes?: number;
  onStart?: (pid: number) => void;
  onStderr?: (text: string) => void;
}

export interface ProcessResult {
  ending: 'exited' | 'timeout' | 'cancelled' | 'overflow' | 'unstarted';
  /** Null when a signal ended the process, or it never started. */
  exitCode: number | null;
  stdout: string;
  /** The end of standard error; for `unstarted`, the reason. */
  stderr: string;
}

/** Set for every child, so that an agent that Crosscheck started does not call Crosscheck's hook in turn. */
const CHILD_MARK = { CROSSCHECK_CHILD: '1' };
export const MAX_OUTPUT_BYTES = 10 * 1024 * 1024;
const KEPT_STDERR = 16_000;
/** How long a tree may take to end when asked, and its pipes to drain. */
const GRACE_MS = 500;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** Runs a program to its end, and leaves nothing of it running. Never rejects. */
export async function runProcess(options: ProcessOptions): Promise<ProcessResult> {
  const { command, cwd, env, signal } = options;
  const [program = '', ...parameters] = command;
  if (signal?.aborted) return { ending: 'cancelled', exitCode: null, stdout: '', stderr: '' };
  try {
    const child = spawn(program, parameters, {
      cwd,
      env: { ...process.env, ...CHILD_MARK, ...env },
      detached: HAS_PROCESS_GROUPS,
      windowsHide: true,
    });
    return await supervise(child, options);
  } catch (error) {
    const isMissing = (error as NodeJS.ErrnoException).code === 'ENOENT';
    const missing = cwd && !fs.existsSync(cwd) ? `the folder ${cwd} does not exist` : 'no such program was found';
    return { ending: 'unstarted', exitCode: null, stdout: '', stderr: isMissing ? missing : messageOf(error) };
  }
}

async function supervise(child: ChildProcessWithoutNullStreams, options: ProcessOptions): Promise<ProcessResult> {
  const { input = '', timeoutMs, signal, maxOutputBytes = MAX_OUTPUT_BYTES, onStart, onStderr } = options;
  const closed = new Promise((resolve, reject) => child.on('close', resolve).on('error', reject));
  if (child.pid === undefined) await closed;
  const pid = child.pid!;
  const liftGuard = guardTree(pid);
  const timers: NodeJS.Timeout[] = [];
  const after = (ms: number, act: () => void): void => void timers.push(setTimeout(act, ms));

  let ending: ProcessResult['ending'] | undefined;
  let descendants: number[] = [];
  const kill = (): void => {
    // On Windows the id of a process that has exited may already be another's.
    if (HAS_PROCESS_GROUPS) signalTree(pid, 'SIGKILL', descendants);
  };
  const stop = (reason: ProcessResult['ending']): void => {
    if (ending) return;
    ending = reason;
    descendants = descendantsOf(pid);
    signalTree(pid, 'SIGTERM', descendants);
    after(GRACE_MS, kill);
  };
  const cancel = (): void => stop('cancelled');

  const chunks: Buffer[] = [];
  let outputBytes = 0;
  let stderr = '';
  child.stdout.on('data', (chunk: Buffer) => {
    if (outputBytes < maxOutputBytes) chunks.push(chunk.subarray(0, maxOutputBytes - outputBytes));
    outputBytes += chunk.length;
    if (outputBytes > maxOutputBytes) stop('overflow');
  });
  child.stderr.setEncoding('utf8').on('data', (text: string) => {
    stderr = (stderr + text).slice(-KEPT_STDERR);
    onStderr?.(text);
  });
  // A program need not read its input.
  child.stdin.on('error', () => {}).end(input);
  child.on('exit', () => {
    ending ??= 'exited';
    // What it left running may hold the pipes open for ever.
    after(GRACE_MS, () => {
      kill();
      after(GRACE_MS, () => [child.stdout, child.stderr].forEach((pipe) => pipe.destroy()));
    });
  });
  if (timeoutMs !== undefined) after(Math.min(timeoutMs, LONGEST_TIMER_MS), () => stop('timeout'));
  signal?.addEventListener('abort', cancel);

  try {
    onStart?.(pid);
    await closed;
  } finally {
    timers.forEach(clearTimeout);
    signal?.removeEventListener('abort', cancel);
    kill();
    liftGuard();
  }
  return {
    ending: outputBytes > maxOutputBytes ? 'overflow' : (ending ?? 'exited'),
    exitCode: child.exitCode,
    stdout: Buffer.concat(chunks).toString('utf8'),
    stderr,
  };
}

/** The program's file in an absolute folder of the PATH. Nothing is started. */
export function findOnPath(program: string): string | undefined {
  const endings = process.platform === 'win32' ? ['.exe', '.cmd', '.bat'] : [''];
  return (process.env.PATH ?? '')
    .split(path.delimiter)
    .filter((folder) => path.isAbsolute(folder))
    .flatMap((folder) => endings.map((ending) => path.join(folder, program + ending)))
    .find(isExecutable);
}

function isExecutable(file: string): boolean {
  try {
    fs.accessSync(file, fs.constants.X_OK);
    return fs.statSync(file).isFile();
  } catch {
    return false;
  }
}
