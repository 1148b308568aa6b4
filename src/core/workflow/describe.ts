// A run in words, for the terminal and the editor alike.
import { groupBy } from '../collections';
import { count } from '../text/words';
import type { Attempt, NodeState, Tokens, WorkflowRun } from './state';

export const TOKEN_COLUMNS: (keyof Tokens)[] = ['inherited', 'generated', 'forwarded', 'saved', 'omitted', 'total'];

export function formatDuration(ms: number): string {
  if (ms < 59_950) return `${(ms / 1000).toFixed(1)} s`;
  const seconds = Math.round(ms / 1000);
  return `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
}

export function formatCost(usd: number): string {
  return `$${usd.toFixed(usd < 1 ? 3 : 2)}`;
}

export function durationOf({ startedAt, durationMs }: Attempt, now: number): number {
  return durationMs ?? Math.max(0, now - Date.parse(startedAt));
}

/** Such as `1.2 s`, `340 tokens` and `2 tries`; empty until the node has asked. */
export function factsOf({ history, tokens, attempts, costUsd }: NodeState, now: number): string[] {
  if (!history.length) return [];
  const facts = [formatDuration(history.reduce((sum, attempt) => sum + durationOf(attempt, now), 0))];
  if (tokens.total) facts.push(count(tokens.total, 'token'));
  if (costUsd !== undefined) facts.push(formatCost(costUsd));
  if (attempts > 1) facts.push(count(attempts, 'try', 'tries'));
  return facts;
}

export function statusOf({ status, waitingFor, reused }: NodeState): string {
  if (waitingFor) return 'waiting for a decision';
  return reused ? 'completed earlier' : status;
}

/** Such as `3 completed, 1 failed, 1,200 tokens`. */
export function tallyOf({ nodes, totalTokens, costUsd }: WorkflowRun): string {
  const tally = [...groupBy(nodes, ({ status }) => status)].map(([status, { length }]) => `${length} ${status}`);
  if (totalTokens) tally.push(count(totalTokens, 'token'));
  if (costUsd !== undefined) tally.push(formatCost(costUsd));
  return tally.join(', ');
}
