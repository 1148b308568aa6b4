import type { Command } from 'commander';
import { UserError } from '../core/errors';
import { ModelError } from '../core/review/model';
import type { OpenWorkspace } from '../node/openWorkspace';
import { addModelOptions, modelChoiceOf, requireModelChoice, type ModelFlags } from './modelOptions';
import { tell } from './output';

export interface DeepOptions extends ModelFlags {
  deep?: boolean;
}

const REJECTIONS_SHOWN = 5;

export function addDeepOptions(command: Command): void {
  addModelOptions(command.option('--deep', "add the deep check, which sends each changed run's files to your model"));
}

/** Checks each run with the model and stores what it finds, so that the analysis that follows shows it. False when a model failed. */
export async function runDeepChecks(opened: OpenWorkspace[], options: DeepOptions): Promise<boolean> {
  if (!options.deep) {
    if (modelChoiceOf(options)) throw new UserError('A model is asked only with --deep.');
    return true;
  }
  const { createModel } = await import('../node/models/createModel');
  const { deepCheck, describeOutcome } = await import('../core/review/deepCheck');
  const { stepsOf } = await import('../core/review/steps');
  const model = createModel(requireModelChoice(options));
  let hasAnswered = true;
  for (const { workspace, shown } of opened) {
    for (const { id } of workspace.runs()) {
      const say = (message: string): void => tell(`${shown(id)}: ${message}`);
      const onRequest = (request: number, requests: number): void =>
        say(`Sending ${requests > 1 ? `part ${request} of ${requests}` : 'its files'} to ${model.destination}.`);
      try {
        const outcome = await deepCheck(stepsOf(workspace, id), model, { onRequest });
        say(describeOutcome(outcome));
        for (const rejection of outcome.rejections.slice(0, REJECTIONS_SHOWN)) tell(`  dropped: ${rejection}`);
      } catch (error) {
        if (!(error instanceof ModelError)) throw error;
        say(`The deep check failed; earlier findings stay. ${error.message}`);
        hasAnswered = false;
      }
    }
  }
  return hasAnswered;
}
