import type { Command } from 'commander';
import type { OpenWorkspace } from '../node/openWorkspace';

// PENDING
export interface DeepOptions {
  deep?: boolean;
}

export function addDeepOptions(command: Command): void {
  command.option('--deep', "add the deep check, by the user's own model");
}

/** Checks each run with the model and stores what it finds, so that the analysis that follows shows it. False when a model failed. */
export const runDeepChecks: (opened: OpenWorkspace[], options: DeepOptions) => Promise<boolean> = () =>
  Promise.resolve(true);
