import { InvalidArgumentError, Option, type Command } from 'commander';
import { UserError } from '../core/errors';
import { API_KEY_VARIABLE, type ModelChoice } from '../node/models/createModel';
import { installedPresets, PRESET_NAMES, type PresetName } from '../node/models/presets';

export interface ModelFlags {
  modelCommand?: string;
  modelPreset?: PresetName;
  modelEndpoint?: string;
  modelName?: string;
  modelInputTokens?: number;
  modelTimeout?: number;
}

function atLeast(least: number): (given: string) => number {
  return (given) => {
    if (!(Number(given) >= least)) throw new InvalidArgumentError(`It must be a number, ${least} or more.`);
    return Number(given);
  };
}

export function addModelOptions(command: Command): Command {
  const endpoint = `the base URL of an OpenAI-compatible API; its key is read from ${API_KEY_VARIABLE}`;
  return command
    .option('--model-command <command>', 'a command that reads a prompt on standard input and prints the reply')
    .addOption(new Option('--model-preset <name>', "an agent's command line, as the model").choices(PRESET_NAMES))
    .addOption(new Option('--model-endpoint <url>', endpoint).conflicts(['modelCommand', 'modelPreset']))
    .option('--model-name <name>', 'the model that the preset or the endpoint should use')
    .option('--model-input-tokens <count>', 'how many tokens the model takes in one request', atLeast(2000))
    .option('--model-timeout <seconds>', 'how long the model may take over one request', atLeast(0.1));
}

/** Undefined when the flags name no model. */
export function modelChoiceOf(flags: ModelFlags): ModelChoice | undefined {
  const { modelPreset, modelCommand: command, modelEndpoint: endpoint, modelTimeout } = flags;
  if ((modelPreset ?? command ?? endpoint) === undefined) return undefined;
  return {
    provider: modelPreset ?? (command === undefined ? 'endpoint' : 'command'),
    command,
    endpoint,
    name: flags.modelName,
    maxInputTokens: flags.modelInputTokens,
    timeoutMs: modelTimeout && modelTimeout * 1000,
  };
}

export function requireModelChoice(flags: ModelFlags): ModelChoice {
  const choice = modelChoiceOf(flags);
  if (choice) return choice;
  const installed = installedPresets();
  const presets = installed.length ? `on your PATH: ${installed.join(', ')}` : PRESET_NAMES.join(', ');
  throw new UserError(`This needs a model. Give --model-preset (${presets}), --model-command or --model-endpoint.`);
}
