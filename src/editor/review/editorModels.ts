import * as vscode from 'vscode';
import type { Model } from '../../core/review/model';
import type { ModelOptions } from '../../core/review/retry';
import { streamedModel } from '../../core/review/streamedModel';

/** Empty in an editor that lacks the language model API, as some forks do. */
export async function editorChats(): Promise<vscode.LanguageModelChat[]> {
  const api = vscode.lm as Partial<typeof vscode.lm> | undefined;
  return (await api?.selectChatModels?.()) ?? [];
}

/** What the setting `crosscheck.model.name` holds for it. */
export const chatId = ({ vendor, id }: vscode.LanguageModelChat): string => `${vendor}/${id}`;

export function editorModel(chat: vscode.LanguageModelChat, timeoutMs?: number, retry?: ModelOptions['retry']): Model {
  async function send(prompt: string, signal: AbortSignal): Promise<AsyncIterable<string>> {
    const source = new vscode.CancellationTokenSource();
    signal.addEventListener('abort', () => source.cancel());
    const options = { justification: 'Crosscheck asks the model about the files that your agents wrote.' };
    return (await chat.sendRequest([vscode.LanguageModelChatMessage.User(prompt)], options, source.token)).text;
  }
  const identity = { name: chat.name, destination: `the editor's language models from ${chat.vendor}` };
  return streamedModel(identity, send, { maxInputTokens: chat.maxInputTokens, timeoutMs, retry });
}
