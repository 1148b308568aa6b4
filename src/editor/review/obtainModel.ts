import * as vscode from 'vscode';
import { UserError } from '../../core/errors';
import { ModelError, type Model } from '../../core/review/model';
import type { ModelOptions } from '../../core/review/retry';
import { fingerprint } from '../../core/text/hash';
import { createModel } from '../../node/models/createModel';
import { plainMessage } from '../frame/plainText';
import type { Root } from '../frame/root';
import { requireTrust, type Services } from '../frame/services';
import { orCancel } from '../frame/targets';
import { chooseModel } from './chooseModel';
import { chatId, editorChats, editorModel } from './editorModels';
import { readModelSettings, secretNameOf } from './modelSettings';

interface Configured {
  model: Model;
  /** The editor has a consent of its own, which it asks for on the first request. */
  editorWouldAsk: boolean;
}

interface Overrides extends Pick<ModelOptions, 'retry'> {
  /** Another model of the chosen provider. */
  name?: string;
}

const WHAT_IS_SENT =
  "A deep check sends the names and the full text of the run's files. A question about one conflict sends its statements and the text around them. A workflow sends its prompts and its nodes' outputs.\n\nYou are asked once for each destination.";

const consentKey = ({ destination }: Model): string => `consent:${fingerprint(destination)}`;

async function configured(
  { context }: Services,
  root: Root,
  overrides: Overrides = {},
): Promise<Configured | undefined> {
  const { provider, ...saved } = readModelSettings();
  const { name = saved.name, retry } = overrides;
  const settings = { ...saved, name };
  if (provider === 'none') return undefined;
  if (provider === 'editor') {
    const chat = (await editorChats()).find((one) => !name || [chatId(one), one.id, one.family].includes(name));
    if (!chat && overrides.name) throw new UserError(`The editor has no model ${overrides.name}.`);
    if (!chat) return undefined;
    const editorWouldAsk = !context.languageModelAccessInformation.canSendRequest(chat);
    return { model: editorModel(chat, saved.timeoutMs, retry), editorWouldAsk };
  }
  const apiKey = provider === 'endpoint' ? await context.secrets.get(secretNameOf(settings.endpoint ?? '')) : undefined;
  const model = createModel({ provider, ...settings, apiKey }, { cwd: root.folder.uri.fsPath, retry });
  return { model, editorWouldAsk: false };
}

/**
 * The user's model, for a command that a person ran: checks trust, offers the picker when no model is set up, and asks
 * once for consent. `action` is such as `Deep Check`. Ends the command quietly when the person declines.
 */
export async function obtainModel(
  services: Services,
  root: Root,
  action: string,
  overrides?: Overrides,
): Promise<Model> {
  requireTrust(action);
  let chosen = await configured(services, root, overrides);
  if (!chosen) {
    await chooseModel(services);
    chosen = await configured(services, root, overrides);
  }
  if (!chosen) throw new UserError('The chosen model is not available.');
  const { model } = chosen;
  const { globalState } = services.context;
  if (!globalState.get(consentKey(model))) {
    const question = plainMessage(`${action} sends text from this workspace to ${model.destination}.`);
    orCancel(await vscode.window.showInformationMessage(question, { modal: true, detail: WHAT_IS_SENT }, 'Send'));
    await globalState.update(consentKey(model), true);
  }
  return model;
}

/** The model for work that no person started: undefined unless it can be asked without any dialog. */
export async function consentedModel(services: Services, root: Root): Promise<Model | undefined> {
  const chosen = vscode.workspace.isTrusted ? await configured(services, root) : undefined;
  const isAllowed = chosen && !chosen.editorWouldAsk && services.context.globalState.get(consentKey(chosen.model));
  return isAllowed ? chosen.model : undefined;
}

/** Shows progress with a Cancel button while a model works. A model's failure becomes a plain message. */
export async function withModelProgress<T>(
  title: string,
  work: (signal: AbortSignal, report: (message: string) => void) => Promise<T>,
  location = vscode.ProgressLocation.Notification,
): Promise<T> {
  try {
    return await vscode.window.withProgress(
      { location, title: plainMessage(title), cancellable: true },
      (progress, token) => {
        const stopper = new AbortController();
        token.onCancellationRequested(() => stopper.abort());
        return work(stopper.signal, (message) => progress.report({ message: plainMessage(message) }));
      },
    );
  } catch (error) {
    if (!(error instanceof ModelError)) throw error;
    throw error.kind === 'cancelled' ? new vscode.CancellationError() : new UserError(error.message);
  }
}
