import path from 'node:path';
import { unwrap } from '../../core/artifacts/envelopes';
import { readJson, readJsonInProse } from '../../core/artifacts/findJson';
import { DEFAULT_LIMITS } from '../../core/config/types';
import { briefly, failureKind } from '../../core/review/failures';
import { ModelError, type Model, type ModelReply } from '../../core/review/model';
import { cancelled, modelOf, type ModelOptions } from '../../core/review/retry';
import { withoutEscapeCodes } from '../../core/text/terminal';
import { MAX_OUTPUT_BYTES, runProcess, type ProcessOptions, type ProcessResult } from '../process';

export interface CommandOptions
  extends ModelOptions, Pick<ProcessOptions, 'cwd' | 'env' | 'maxOutputBytes' | 'onStart' | 'onStderr'> {
  name?: string;
  /** An unexplained crash is worth retrying. */
  crashIsTransient?: boolean;
}

export interface Dialect {
  /** The program wraps its answer in an envelope, perhaps after some chatter. */
  hasEnvelope?: boolean;
  /** What its exit codes mean; none of these is worth retrying. */
  exitCodes?: Record<number, string>;
}

/** Any program that reads a prompt on standard input and prints the reply. */
export function commandModel(command: string[], options: CommandOptions = {}): Model {
  const name = options.name || nameOf(command);
  return modelOf(
    { name, destination: `the command "${command.join(' ')}"` },
    (prompt, signal) => askCommand({ ...options, name, command, input: prompt, signal }),
    options,
  );
}

/** The name is stored with findings, so it leaves out folders and options, which may be private. */
function nameOf([program = 'command', script = '']: string[]): string {
  const isScript = /^[^-].*\.[a-z]{2,3}$/.test(script);
  return (isScript ? [program, script] : [program]).map((file) => path.basename(file)).join(' ');
}

/** One try, which only the signal limits in time. */
export async function askCommand(
  options: ProcessOptions & Pick<CommandOptions, 'crashIsTransient'> & { name: string },
  dialect: Dialect = {},
): Promise<ModelReply> {
  const { name, maxOutputBytes = MAX_OUTPUT_BYTES } = options;
  const result = await runProcess({ ...options, timeoutMs: undefined });
  if (result.ending === 'cancelled') throw cancelled();
  if (result.ending === 'unstarted') throw new ModelError(`${name} could not be started: ${result.stderr}.`, 'fatal');
  if (result.ending === 'overflow')
    throw new ModelError(`${name} was stopped after printing more than ${maxOutputBytes} bytes.`, 'fatal');

  const { failure, ...reply } = replyIn(result.stdout, dialect);
  if (result.exitCode === 0 && !failure) return reply;
  const meaning = dialect.exitCodes?.[result.exitCode ?? 0];
  const cause = meaning ?? briefly(failure ?? (result.stderr.trim() || result.stdout));
  const message = `${name} ${howItEnded(result)}${cause ? `: ${cause}` : '.'}`;
  const otherwise = options.crashIsTransient && result.exitCode !== 0 ? 'transient' : 'fatal';
  throw new ModelError(message, meaning ? 'fatal' : failureKind(failure ?? `${cause} ${result.stderr}`, otherwise));
}

function howItEnded({ exitCode }: ProcessResult): string {
  if (exitCode === null) return 'was ended by a signal';
  return exitCode === 0 ? 'failed' : `exited with code ${exitCode}`;
}

function replyIn(stdout: string, { hasEnvelope }: Dialect): ModelReply & { failure?: string } {
  const { text } = withoutEscapeCodes(stdout);
  const data = (hasEnvelope ? readJson : readJsonInProse)(text, DEFAULT_LIMITS.nesting)?.data;
  const unwrapped = data && unwrap(data);
  // An orchestrator's envelope is the agent's own output, not a wrapping of the command line's.
  if (!unwrapped || unwrapped.envelope.kind === 'output') return { text };
  const { totalTokens, costUsd, failure } = unwrapped.envelope;
  const structured = unwrapped.data && text.slice(unwrapped.data.span.start, unwrapped.data.span.end);
  return { text: unwrapped.text?.text ?? structured ?? '', totalTokens, costUsd, failure };
}
