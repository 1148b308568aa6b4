import type { RuleId, Severity } from '../conflicts/types';
import type { ContractSettings } from '../contracts/settings';
import type { MergeSettings } from '../merge/settings';
import type { PolicySettings, Role, RunContext } from '../resolution/settings';

export const CONFIG_FILE = 'crosscheck.yaml';

export interface Limits {
  artifactBytes: number;
  nesting: number;
  artifactsPerRun: number;
  /** For one schema, pattern or validator on one artifact. */
  checkMs: number;
}

export const DEFAULT_LIMITS: Limits = {
  artifactBytes: 10 * 1024 * 1024,
  nesting: 200,
  artifactsPerRun: 1000,
  checkMs: 2000,
};

export interface RuleSettings {
  enabled: boolean;
  severity?: Severity;
  policy?: PolicySettings;
}

export interface AgentSettings {
  /** Globs of the files that this agent writes. */
  files?: string | string[];
  role?: Role;
  priority?: number;
}

export const SIMILARITY_PRESETS = ['strict', 'security', 'default', 'code', 'lenient', 'creative'] as const;
export type SimilaritySettings =
  (typeof SIMILARITY_PRESETS)[number] | { contradiction?: number; disagreement?: number };

/** What holds for one run: the top of `crosscheck.yaml`, overlaid with each entry of `runs` that matches. */
export interface RunSettings {
  rules: Partial<Record<RuleId, RuleSettings>>;
  /** More groups of rival options for the rule `choice`. */
  choices: string[][];
  agents: Record<string, AgentSettings>;
  policy: PolicySettings;
  context: RunContext[];
  /** The artifacts answer the same task. Undefined leaves it to their envelopes. */
  sameTask?: boolean;
  similarity: SimilaritySettings;
}

export interface RunEntry extends Partial<RunSettings> {
  /** A glob of folders or files to check, which get these settings. */
  path?: string;
  /** A glob of the ids of runs that get these settings; it adds no files. */
  id?: string;
}

/** `crosscheck.yaml`, with defaults filled in and any mistaken part left out. */
export interface Config {
  defaults: RunSettings;
  runs: RunEntry[];
  ignore: string[];
  contracts: ContractSettings[];
  merges: Record<string, MergeSettings>;
  limits: Limits;
}
