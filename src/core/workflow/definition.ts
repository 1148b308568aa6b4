// A workflow as people write it.
import type { ContractReference } from '../contracts/settings';
import type { InputOptions, MergeOptions, Strategy } from '../merge/settings';

export const AGENTS = ['claude', 'codex', 'gemini', 'model'] as const;
export const COMPLEXITIES = ['simple', 'standard', 'complex'] as const;
export const FAILURE_MODES = ['stop-on-failure', 'continue-on-failure', 'retry-then-skip'] as const;
export const CONFLICT_MODES = ['continue', 'policy', 'pause'] as const;
export const CONTEXT_MODES = ['output-only', 'full', 'selective', 'summarized'] as const;
/** From the richest to the shortest. */
export const SUMMARY_LEVELS = ['detailed', 'standard', 'brief'] as const;

export type Agent = (typeof AGENTS)[number];
export type Complexity = (typeof COMPLEXITIES)[number];
export type ContextMode = (typeof CONTEXT_MODES)[number];
export type SummaryLevel = (typeof SUMMARY_LEVELS)[number];

export interface ContextSettings {
  mode: ContextMode;
  /** The least relevance of a fragment that `selective` passes. */
  threshold: number;
  /** The richest summary that may be used. */
  level: SummaryLevel;
  summarizer: 'extractive' | 'model';
  /** Paths such as `data.files`, which pass untouched whatever the mode. */
  preserveFields: string[];
}

export type ContextDefinition = ContextMode | Partial<ContextSettings>;

export interface EdgeDefinition extends InputOptions {
  node: string;
  context?: ContextDefinition;
}

/** What a node may set for itself, and `defaults` for every node. */
export interface NodeSettings {
  timeoutMs?: number;
  maxRetries?: number;
  retryDelayMs?: number;
  maxIterations?: number;
  maxInputTokens?: number;
  maxOutputBytes?: number;
  tools?: 'off' | 'read' | 'write';
  context?: ContextDefinition;
}

/** What a node may set for itself, and the workflow for every node. */
export interface Reactions {
  onFailure?: (typeof FAILURE_MODES)[number];
  onConflict?: (typeof CONFLICT_MODES)[number];
}

export interface NodeDefinition extends NodeSettings, Reactions {
  id: string;
  command?: string | string[];
  agent?: Agent;
  merge?: Strategy | MergeOptions;
  prompt?: string;
  needs?: (string | EdgeDefinition)[];
  contract?: ContractReference;
  inputContract?: ContractReference;
  model?: string;
  complexity?: Complexity;
  replicas?: number;
  priority?: number;
}

export interface Budget {
  tokens?: number;
  costUsd?: number;
}

export interface WorkflowDefinition extends Reactions {
  version?: 1;
  name?: string;
  description?: string;
  maxParallelism?: number;
  budget?: Budget;
  /** For each complexity one model, or one for each agent. */
  models?: Partial<Record<Complexity, string | Partial<Record<Agent, string>>>>;
  defaults?: NodeSettings;
  nodes: NodeDefinition[];
}
