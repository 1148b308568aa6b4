import type { Agreement, Conflict } from '../conflicts/types';
import type { Problem } from '../problem';
import type { RunContext } from '../resolution/settings';
import type { DeepCheckState } from '../review/stored';

export interface ArtifactSummary {
  file: string;
  agent: string;
  totalTokens?: number;
  /** Why it takes no side. */
  excluded?: 'failed' | 'summary';
}

/** All that is known of one run, as plain data. */
export interface RunResult {
  id: string;
  folder: string;
  layout: string;
  context: RunContext[];
  artifacts: ArtifactSummary[];
  /** Decided ones included. */
  conflicts: Conflict[];
  problems: Problem[];
  agreements: Agreement[];
  deepCheck?: DeepCheckState;
}

export interface Analysis {
  runs: RunResult[];
  /** Problems of files in no run: the configuration, schemas, workflows, and lone files with a contract. */
  problems: Problem[];
}

/** What an analysis changed since the one before. */
export interface AnalysisChange {
  changed: RunResult[];
  removed: string[];
  /** The whole new list of `Analysis.problems`. */
  problems: Problem[];
}
