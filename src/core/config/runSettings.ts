import { matchesGlob } from '../globs';
import { overlayPolicy } from '../resolution/settings';
import type { RunFiles } from '../runs/types';
import type { Config, RunSettings } from './types';

/** The top-level settings, overlaid in order with each entry of `runs` that matches. */
export function settingsFor({ id, folder, files }: RunFiles, config: Config): RunSettings {
  let settings = config.defaults;
  for (const { path, id: ids, ...own } of config.runs) {
    const isUnderPath =
      path &&
      (matchesGlob(folder, path) || files.some((file) => matchesGlob(file, [path, `${path.replace(/\/$/, '')}/**`])));
    if (!isUnderPath && !(ids && matchesGlob(id, ids))) continue;
    settings = {
      ...settings,
      ...own,
      rules: { ...settings.rules, ...own.rules },
      choices: [...settings.choices, ...(own.choices ?? [])],
      agents: { ...settings.agents, ...own.agents },
      policy: overlayPolicy(settings.policy, own.policy),
    };
  }
  return settings;
}
