// What is known of a run of a workflow. It is stored, printed as JSON, and drawn.
import { graphOf, longestPaths } from './graph';
import type { Workflow } from './workflow';

export type NodeStatus = 'pending' | 'running' | 'completed' | 'failed' | 'skipped';

export interface Attempt {
  startedAt: string;
  /** Absent while it runs. */
  durationMs?: number;
  outcome?: 'accepted' | 'rejected' | 'error' | 'cancelled';
  /** Against the node's contract. */
  score?: number;
  /** The file that holds what the node was sent. */
  context?: string;
  /** The file that holds what it answered. */
  reply?: string;
}

export interface Tokens {
  /** Of the context that the node was sent last. */
  inherited: number;
  /** Of its output. */
  generated: number;
  /** What other nodes inherited from it. */
  forwarded: number;
  /** What summaries took off its context. */
  saved: number;
  /** What its budget took off its context. */
  omitted: number;
  /** All that its attempts and summaries used: as the agent reports it, else as counted. */
  total: number;
}

/** A conflict between branches, by its id and in words. */
export interface ConflictNote {
  conflict: string;
  text: string;
}

export interface NodeState {
  id: string;
  status: NodeStatus;
  attempts: number;
  needs: string[];
  /** The length of the longest chain of needs that ends here. It decides nothing. */
  wave: number;
  /** Why it failed or was skipped, or how a merge or a vote went. */
  message?: string;
  /** The files that it passes on: one, but for a vote without a winner. */
  outputs: string[];
  log?: string;
  history: Attempt[];
  tokens: Tokens;
  /** The inherited tokens by the node that they came from. */
  inheritedFrom: { node: string; tokens: number }[];
  costUsd?: number;
  /** The conflicts that a person has to decide before it can start. */
  waitingFor?: ConflictNote[];
  /** How conflicts were settled, as its context states it. */
  rulings?: ConflictNote[];
  /** Stands for all that the outputs were made from, so that resuming can tell whether they still hold. */
  fingerprint?: string;
  /** Its outputs are from before the run was resumed. */
  reused?: boolean;
}

export interface WorkflowRun {
  version: 1;
  status: 'pending' | 'running' | 'paused' | 'completed' | 'failed' | 'cancelled';
  id: string;
  name: string;
  /** The workflow's file. */
  workflow: string;
  /** Where the outputs are, which is also the run's id for `check` and `resolve`. */
  folder: string;
  startedAt?: string;
  endedAt?: string;
  totalTokens: number;
  /** Absent when no agent reported a cost. */
  costUsd?: number;
  nodes: NodeState[];
}

export const NO_TOKENS: Tokens = { inherited: 0, generated: 0, forwarded: 0, saved: 0, omitted: 0, total: 0 };

/** A run in which every node is pending. Nodes keep what they did in `earlier`. */
export function pendingRun(
  workflow: Workflow,
  at: Pick<WorkflowRun, 'id' | 'folder'>,
  earlier?: WorkflowRun,
): WorkflowRun {
  const graph = graphOf(workflow.nodes);
  const waves = longestPaths(graph);
  const nodes = workflow.nodes.map(({ id }): NodeState => {
    const before = earlier?.nodes.find((node) => node.id === id);
    return {
      id,
      status: 'pending',
      attempts: before?.attempts ?? 0,
      needs: [...graph.get(id)!],
      wave: waves.get(id)!,
      outputs: before?.outputs ?? [],
      log: before?.log,
      history: (before?.history ?? []).map((attempt) => ({ outcome: 'cancelled', durationMs: 0, ...attempt })),
      tokens: { ...NO_TOKENS, ...before?.tokens },
      inheritedFrom: before?.inheritedFrom ?? [],
      costUsd: before?.costUsd,
      fingerprint: before?.fingerprint,
    };
  });
  const { startedAt, totalTokens = 0, costUsd } = earlier ?? {};
  const { name, file } = workflow;
  return { version: 1, status: 'pending', ...at, name, workflow: file, startedAt, totalTokens, costUsd, nodes };
}

/** Adds what a request used to the node and to the run. */
export function charge(run: WorkflowRun, node: NodeState, totalTokens: number, costUsd?: number): void {
  node.tokens.total += totalTokens;
  run.totalTokens += totalTokens;
  if (costUsd === undefined) return;
  for (const payer of [run, node]) payer.costUsd = Number(((payer.costUsd ?? 0) + costUsd).toFixed(8));
}

export function countForwarded({ nodes }: WorkflowRun): void {
  const forwarded = new Map<string, number>();
  for (const { node, tokens } of nodes.flatMap(({ inheritedFrom }) => inheritedFrom))
    forwarded.set(node, (forwarded.get(node) ?? 0) + tokens);
  for (const { id, tokens } of nodes) tokens.forwarded = forwarded.get(id) ?? 0;
}

export function isOver({ status }: WorkflowRun): boolean {
  return status === 'completed' || status === 'failed' || status === 'cancelled';
}

/** A copy with every workspace path as `shown` gives it. */
export function withShownPaths(run: WorkflowRun, shown: (file: string) => string): WorkflowRun {
  const nodes = run.nodes.map((node) => ({
    ...node,
    tokens: { ...node.tokens },
    outputs: node.outputs.map((file) => shown(file)),
    log: node.log && shown(node.log),
    history: node.history.map((attempt) => ({
      ...attempt,
      context: attempt.context && shown(attempt.context),
      reply: attempt.reply && shown(attempt.reply),
    })),
  }));
  return { ...run, workflow: shown(run.workflow), folder: shown(run.folder), nodes };
}
