// Runs one workflow for the editor. As a process of its own it keeps heavy work off the extension host, and it notices
// when the editor is gone, however that came about.
import { messageOf, UserError } from '../../core/errors';
import { ModelError, type ModelReply, type ModelRequest } from '../../core/review/model';
import { cancelled } from '../../core/review/retry';
import type { FromRunner, RunOrder, ToRunner } from './runnerProtocol';
import { startRun } from './startRun';

// It made the editor's executable act as Node, and would do the same to any Electron program that a node starts.
delete process.env.ELECTRON_RUN_AS_NODE;

const stopper = new AbortController();
const questions = new Map<number, { resolve(reply: ModelReply): void; reject(error: Error): void }>();
let nextId = 0;
let lastSent = Promise.resolve();

function send(message: FromRunner): void {
  // The callback takes the error of a channel that has closed.
  lastSent = new Promise((resolve) => process.send!(message, () => resolve()));
}

async function askEditor({ prompt, timeoutMs, signal }: ModelRequest, model?: string): Promise<ModelReply> {
  if (signal?.aborted) throw cancelled();
  const id = nextId++;
  const withdraw = (): void => {
    send({ type: 'withdraw', id });
    questions.get(id)?.reject(cancelled());
  };
  signal?.addEventListener('abort', withdraw);
  try {
    send({ type: 'ask', id, prompt, model, timeoutMs });
    return await new Promise((resolve, reject) => questions.set(id, { resolve, reject }));
  } finally {
    signal?.removeEventListener('abort', withdraw);
    questions.delete(id);
  }
}

async function perform({ root, workflow, resume, model }: RunOrder): Promise<void> {
  try {
    await startRun(root, workflow, {
      resume,
      model: model && ((name) => ({ ...model, name: name ?? model.name, ask: (request) => askEditor(request, name) })),
      signal: stopper.signal,
      onChange: (run) => send({ type: 'change', run }),
    });
  } catch (error) {
    send({ type: 'error', message: messageOf(error), isUserError: error instanceof UserError });
  }
  await lastSent;
  if (process.connected) process.disconnect();
}

for (const event of ['disconnect', 'SIGINT', 'SIGTERM', 'SIGHUP']) process.on(event, () => stopper.abort());
process.on('message', (message: ToRunner) => {
  if (message.type === 'start') void perform(message);
  else if (message.type === 'cancel') stopper.abort();
  else if (message.type === 'reply') questions.get(message.id)?.resolve(message.reply);
  else questions.get(message.id)?.reject(new ModelError(message.message, message.kind, message.retryAfterMs));
});
