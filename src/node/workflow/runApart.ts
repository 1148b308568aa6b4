import { fork } from 'node:child_process';
import { messageOf, UserError } from '../../core/errors';
import { ModelError, type Model } from '../../core/review/model';
import type { WorkflowRun } from '../../core/workflow/state';
import type { FromRunner, RunOrder, ToRunner } from './runnerProtocol';

export interface ApartOptions extends Omit<RunOrder, 'model'> {
  /** The bundled `runner.js`. */
  runnerFile: string;
  /** The configured model, or another of the same provider. */
  model?: (name?: string) => Promise<Model>;
  signal: AbortSignal;
  onChange(run: WorkflowRun): void;
}

/** Runs a workflow in a process of its own, which cancels the run when this one ends. */
export async function runApart(options: ApartOptions): Promise<WorkflowRun> {
  const { root, workflow, resume, signal } = options;
  const model = await options.model?.();
  const child = fork(options.runnerFile, { execArgv: [], stdio: ['ignore', 'ignore', 'pipe', 'ipc'] });
  const send = (message: ToRunner): void => void child.send(message, () => {});
  const cancel = (): void => send({ type: 'cancel' });
  const questions = new Map<number, AbortController>();

  async function answer({ id, prompt, timeoutMs, model: name }: FromRunner & { type: 'ask' }): Promise<void> {
    const stopper = new AbortController();
    questions.set(id, stopper);
    try {
      const asked = await options.model!(name);
      send({ type: 'reply', id, reply: await asked.ask({ prompt, timeoutMs, signal: stopper.signal }) });
    } catch (error) {
      const { kind, retryAfterMs } = error instanceof ModelError ? error : new ModelError('', 'fatal');
      send({ type: 'refusal', id, message: messageOf(error), kind, retryAfterMs });
    }
    questions.delete(id);
  }

  let latest: WorkflowRun | undefined;
  let failure: Error | undefined;
  let stderr = '';
  child.stderr!.on('data', (chunk: Buffer) => (stderr = (stderr + chunk.toString()).slice(-2000)));
  child.on('message', (message: FromRunner) => {
    if (message.type === 'change') options.onChange((latest = message.run));
    else if (message.type === 'ask') void answer(message);
    else if (message.type === 'withdraw') questions.get(message.id)?.abort();
    else failure = message.isUserError ? new UserError(message.message) : new Error(message.message);
  });

  const described = model && { name: model.name, destination: model.destination, maxInputTokens: model.maxInputTokens };
  send({ type: 'start', root, workflow, resume, model: described });
  if (signal.aborted) cancel();
  signal.addEventListener('abort', cancel);
  try {
    await new Promise((resolve, reject) => child.on('close', resolve).on('error', reject));
  } finally {
    signal.removeEventListener('abort', cancel);
    for (const question of questions.values()) question.abort();
  }
  if (latest?.endedAt) return latest;
  throw failure ?? new Error(`The workflow's runner stopped; the run can be resumed. ${stderr}`.trim());
}
