import { runOfOutputs } from '../core/artifacts/outputs';
import type { AgentOutput } from '../core/artifacts/types';
import { readConfig } from '../core/config/readConfig';
import type { RunSettings } from '../core/config/types';
import { detect } from '../core/conflicts/detect';
import type { RuleId, Severity } from '../core/conflicts/types';
import { checkValue } from '../core/contracts/checkDocument';
import { describe } from '../core/contracts/schema/describe';
import { UserError } from '../core/errors';
import { mergeInputs } from '../core/merge/merge';
import { mergeOptionsSchema, type InputOptions, type MergeOptions } from '../core/merge/settings';
import type { MergeResult } from '../core/merge/types';
import {
  joinReports,
  toCheckReport,
  toReportedConflict,
  type CheckReport,
  type ReportedConflict,
} from '../core/reports/checkReport';
import { withSuggestions } from '../core/resolution/settle';
import { projectFor, type RootOptions } from './contractLibrary';
import { openScopes } from './openWorkspace';

export interface CheckOptions {
  /** The folder that paths start from, in the arguments and in the result. */
  cwd?: string;
  /** Run the workspace's own validators. */
  trusted?: boolean;
}

/** What `crosscheck check --format json` prints for these paths. */
export function check(paths: string | string[] = [], { cwd, trusted }: CheckOptions = {}): CheckReport {
  const given = [paths].flat();
  if (!given.every((path) => typeof path === 'string')) throw new UserError('check takes a path or a list of paths.');
  return joinReports(
    openScopes(given, { cwd, trusted }).map(({ workspace, shown }) => toCheckReport(workspace.analyse(), shown)),
  );
}

/** The settings of a run, as in `crosscheck.yaml`. */
export interface DetectOptions extends Partial<Omit<RunSettings, 'rules'>> {
  rules?: Partial<Record<RuleId, 'on' | 'off' | Severity>>;
}

/** The conflicts among answers to one task. A claim's `file` is its output's `agentId`. */
export function detectConflicts(outputs: AgentOutput[], options: DetectOptions = {}): ReportedConflict[] {
  const { config, problems } = readConfig(JSON.stringify(options));
  if (problems[0]) throw new UserError(`The options cannot be used: ${problems[0].message}`);
  const run = runOfOutputs(outputs, config.defaults);
  return withSuggestions(detect(run), run).map((conflict) => toReportedConflict(conflict));
}

/** What `crosscheck merge` prints for these outputs. */
export function aggregate(
  outputs: (AgentOutput & InputOptions)[],
  { root, trusted, ...options }: MergeOptions & RootOptions = {},
): MergeResult {
  const [mistake] = checkValue(options, mergeOptionsSchema);
  if (mistake) throw new UserError(`The options cannot be used: ${describe(mistake, 'they').message}`);
  const inputs = runOfOutputs(outputs).artifacts.map((artifact, index) => {
    const { agentId, field, weight, priority } = outputs[index]!;
    if (weight !== undefined && !(weight >= 0 && weight < Infinity))
      throw new UserError(`The weight of ${agentId} must be a number from 0 up.`);
    return { agent: agentId, artifact, field, weight, priority };
  });
  return mergeInputs(inputs, options, projectFor({ root, trusted }));
}
