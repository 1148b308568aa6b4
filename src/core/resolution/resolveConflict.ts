import { runOfOutputs } from '../artifacts/outputs';
import type { AgentOutput } from '../artifacts/types';
import { UserError } from '../errors';
import { disputeOf } from './policy/dispute';
import { applyPolicy } from './policy/suggest';
import { STRATEGIES, type Strategy } from './settings';
import type { StatedConflict, Suggestion } from './types';

export interface Resolution {
  method: Suggestion['method'];
  /** The `agentId` of an agent on the winning side. Absent when the conflict is left to a person. */
  winner?: string;
  confidence: number;
  reasoning: string;
}

/** Settles a conflict among `outputs` by one strategy or, without one, by the whole default policy. */
export function resolveConflict(conflict: StatedConflict, outputs: AgentOutput[], strategy?: Strategy): Resolution {
  if (strategy !== undefined && !STRATEGIES.includes(strategy))
    throw new UserError(`There is no strategy ${strategy}; use one of ${STRATEGIES.join(', ')}.`);
  if (!Array.isArray(conflict?.sides)) throw new UserError('The conflict must be one that detectConflicts returned.');

  const run = runOfOutputs(outputs, { policy: { strategy } });
  const { side, method, confidence, reason } = applyPolicy(conflict, run).suggestion;
  if (side === null) return { method, confidence, reasoning: reason };
  const { holders } = disputeOf(conflict, run).positions[side]!;
  const [winner] = holders.toSorted((a, b) => {
    if (method === 'vote') return 0;
    if (method === 'evidence_weight') return b.totalTokens! - a.totalTokens!;
    return (a.priority ?? Number.MAX_VALUE) - (b.priority ?? Number.MAX_VALUE);
  });
  return { method, winner: winner?.agent, confidence, reasoning: reason };
}
