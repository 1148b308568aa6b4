// Runs after every write of an agent's, so it loads the engine only for an artifact.
import path from 'node:path';
import { messageOf } from '../../core/errors';
import { mayMatter } from './mayMatter';
import { readEvent, type HookEvent, type HookReply } from './protocol';

/** Exits with 0, or on a fault of our own with 1, which shows the message and does not block the agent. */
export async function runHook(trusted = false): Promise<void> {
  try {
    const input = await readInput();
    // An agent that Crosscheck itself started gets its feedback from the caller.
    if (process.env.CROSSCHECK_CHILD || !input.trim()) return;
    const reply = await replyTo(readEvent(input), trusted);
    if (reply) process.stdout.write(`${JSON.stringify(reply)}\n`);
  } catch (error) {
    process.stderr.write(`crosscheck hook: ${JSON.stringify(messageOf(error))}\n`);
    process.exitCode = 1;
  }
}

async function readInput(): Promise<string> {
  let input = '';
  for await (const chunk of process.stdin.setEncoding('utf8')) input += chunk as string;
  return input;
}

async function replyTo(event: HookEvent, trusted: boolean): Promise<HookReply | undefined> {
  const { name, cwd, file, wasBlocked } = event;
  const isStop = (name === 'Stop' || name === 'SubagentStop') && !wasBlocked;
  const isArtifactWrite = name === 'PostToolUse' && file !== undefined && mayMatter(path.resolve(cwd, file));
  if (!isStop && !isArtifactWrite) return undefined;
  const { afterWrite, onStop } = await import('./engine');
  return isArtifactWrite ? afterWrite(event, file, trusted) : onStop(event, trusted);
}
