import type { Artifact, DataPath } from '../artifacts/types';
import type { ClashRule, InputOptions, Strategy } from './settings';

export interface MergeInput extends InputOptions {
  agent: string;
  /** Absent when there is none, as for a node that failed. */
  artifact?: Artifact;
  /** Why the caller knows that it cannot be used. */
  failure?: string;
}

export interface Source {
  agent: string;
  file?: string;
  status: 'merged' | 'failed' | 'missing' | 'invalid';
  /** Why it was left out. */
  reason?: string;
}

export interface Clash {
  path: string;
  values: { agent: string; value: unknown }[];
  /** The value that was taken; absent while the clash is open. */
  outcome?: unknown;
  status: 'resolved' | 'open';
  strategy: ClashRule;
  reason: string;
}

export interface MergeResult {
  version: 1;
  id: string;
  time: string;
  status: 'merged' | 'failed';
  /** Why it failed. */
  error?: string;
  strategy?: Strategy;
  /** Why that strategy was picked, when none was named. */
  strategyReason?: string;
  sources: Source[];
  /** Absent when it failed. */
  data?: unknown;
  conflicts: Clash[];
  /** The agents that gave the value at each path, and everything under it. */
  origins: Record<string, string[]>;
  stats: {
    totalInputs: number;
    successfulInputs: number;
    failedInputs: number;
    conflictsResolved: number;
    itemsBeforeDeduplication: number;
    itemsAfterDeduplication: number;
  };
}

/** What one input has at one place. */
export interface Candidate {
  input: MergeInput;
  value: unknown;
  /** The candidate that it is a part of. */
  parent?: Candidate;
  /** The way to it from the parent, which is one step; or from the root of the input. */
  steps: DataPath;
}

/** Merged data that still knows where each part came from. */
export type Merged =
  | { kind: 'whole'; value: unknown; from: Candidate[]; clash?: Omit<Clash, 'path'> }
  | { kind: 'list'; items: Merged[]; from: Candidate[] }
  | { kind: 'object'; entries: Map<string, Merged>; from: Candidate[] };

/** Settles candidates that differ. `place` leads to them in the merged data, with `*` for any item of a list. */
export type Settle = (candidates: Candidate[], place: string[]) => Merged;
