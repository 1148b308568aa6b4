import { messageOf } from '../errors';
import { briefly, failureKind } from './failures';
import { ModelError, type Model, type ModelReply } from './model';
import { cancelled, modelOf, type ModelOptions } from './retry';

const LONGEST_REPLY = 10_000_000;

/** By the `code` of VS Code's LanguageModelError. */
const REFUSALS = new Map([
  ['NoPermissions', 'Crosscheck has not been allowed to use it'],
  ['NotFound', 'it is no longer available'],
  ['Blocked', 'the request was blocked, perhaps by a quota'],
]);

/** A model that answers in fragments, as the editor's do. */
export function streamedModel(
  identity: Pick<Model, 'name' | 'destination'>,
  send: (prompt: string, signal: AbortSignal) => Promise<AsyncIterable<string>>,
  options: ModelOptions = {},
): Model {
  async function collect(prompt: string, signal: AbortSignal): Promise<ModelReply> {
    let text = '';
    try {
      for await (const fragment of await send(prompt, signal)) {
        text += fragment;
        if (text.length > LONGEST_REPLY) throw new Error('its reply does not end');
        if (signal.aborted) break;
      }
    } catch (error) {
      const refusal = REFUSALS.get(String((error as { code?: unknown } | undefined)?.code));
      const cause = refusal ?? briefly(messageOf(error));
      throw new ModelError(`${identity.name} failed: ${cause}`, refusal ? 'fatal' : failureKind(cause));
    }
    return { text };
  }
  // A provider need not heed a cancellation.
  const askOnce = (prompt: string, signal: AbortSignal): Promise<ModelReply> =>
    new Promise((resolve, reject) => {
      signal.addEventListener('abort', () => reject(cancelled()));
      collect(prompt, signal).then(resolve, reject);
    });
  return modelOf(identity, askOnce, options);
}
