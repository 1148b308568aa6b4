import * as vscode from 'vscode';
import { messageOf } from '../../core/errors';
import { completionsUrl } from '../../node/models/endpoint';
import { installedPresets, presetTitle } from '../../node/models/presets';
import { requireTrust, type Services } from '../frame/services';
import { orCancel, pick } from '../frame/targets';
import { chatId, editorChats } from './editorModels';
import { readModelSettings, saveModelSettings, secretNameOf, type ModelSettings } from './modelSettings';

interface Offer extends vscode.QuickPickItem {
  complete(): ModelSettings | Promise<ModelSettings>;
}

/** Offers what is there without starting a program or probing a port, and saves the pick in the user's settings. */
export async function chooseModel({ context }: Services): Promise<void> {
  requireTrust('Choosing a model');
  const current = readModelSettings();
  const offers: Offer[] = [
    ...(await editorChats()).map((chat): Offer => ({
      label: chat.name,
      description: `${chat.vendor}, through the editor`,
      complete: () => ({ provider: 'editor', name: chatId(chat) }),
    })),
    ...installedPresets().map((provider): Offer => ({
      label: presetTitle(provider),
      description: `the ${provider} command, with its tools off or read-only`,
      complete: () => (provider === current.provider ? current : { provider }),
    })),
    {
      label: 'An endpoint…',
      description: 'Ollama, LM Studio or any OpenAI-compatible API',
      complete: () => askForEndpoint(context.secrets, current),
    },
    {
      label: 'A command…',
      description: 'reads a prompt on standard input and prints the reply',
      complete: () => askForCommand(current),
    },
  ];
  await saveModelSettings(await (await pick('Which model should Crosscheck ask?', offers)).complete());
}

async function ask(options: vscode.InputBoxOptions): Promise<string> {
  return orCancel(await vscode.window.showInputBox({ ignoreFocusOut: true, ...options })).trim();
}

async function askForCommand(current: ModelSettings): Promise<ModelSettings> {
  const command = await ask({
    placeHolder: 'The command',
    prompt: 'It is split into words; no shell is involved.',
    value: current.command,
    validateInput: (given) => (given.trim() ? undefined : 'Enter a command.'),
  });
  return { provider: 'command', command };
}

async function askForEndpoint(secrets: vscode.SecretStorage, current: ModelSettings): Promise<ModelSettings> {
  const endpoint = await ask({
    prompt: "The API's base URL",
    placeHolder: 'Ollama: http://localhost:11434/v1, LM Studio: http://localhost:1234/v1',
    value: current.endpoint,
    validateInput: faultOfEndpoint,
  });
  const name = await ask({
    placeHolder: "The model's name",
    prompt: 'Empty leaves it to the server.',
    value: current.provider === 'endpoint' ? current.name : '',
  });
  const secret = secretNameOf(endpoint);
  const key = await ask({
    placeHolder: 'The API key',
    prompt: "It is kept in the editor's secret storage. Empty for none.",
    password: true,
    value: await secrets.get(secret),
  });
  await (key ? secrets.store(secret, key) : secrets.delete(secret));
  return { provider: 'endpoint', endpoint, name };
}

function faultOfEndpoint(given: string): string | undefined {
  try {
    completionsUrl(given.trim());
    return undefined;
  } catch (error) {
    return messageOf(error);
  }
}
