import { parseArgsStringToArgv } from 'string-argv';
import { UserError } from '../../core/errors';
import type { Model } from '../../core/review/model';
import { commandModel } from './command';
import { endpointModel } from './endpoint';
import { presetModel, type PresetName, type PresetOptions } from './presets';

/** The user's choice of a model, from flags or from settings. Plain data, so it can be sent to a worker. */
export interface ModelChoice {
  provider: PresetName | 'command' | 'endpoint';
  name?: string;
  /** Split into words. With a preset, it replaces the preset's command. */
  command?: string;
  endpoint?: string;
  apiKey?: string;
  maxInputTokens?: number;
  timeoutMs?: number;
}

export const API_KEY_VARIABLE = 'CROSSCHECK_API_KEY';

export function createModel(choice: ModelChoice, extras: Omit<PresetOptions, 'command'> = {}): Model {
  const { provider, name, endpoint = '', maxInputTokens, timeoutMs } = choice;
  const options = { name, maxInputTokens, timeoutMs, ...extras };
  if (provider === 'endpoint')
    return endpointModel(endpoint, { ...options, apiKey: choice.apiKey || process.env[API_KEY_VARIABLE] });
  const command = choice.command?.trim() ? parseArgsStringToArgv(choice.command) : undefined;
  if (provider !== 'command') return presetModel(provider, { ...options, command });
  if (!command) throw new UserError("The model's command is empty.");
  return commandModel(command, options);
}
