import { agentsOf, isUnsettled } from '../conflicts/describe';
import type { Claim, Conflict, Side } from '../conflicts/types';
import { describeDecision } from '../resolution/describe';
import type { Decision } from '../resolution/types';
import { count, excerpt } from '../text/words';
import type { RunResult } from '../workspace/results';

// What the sidebar, the lenses, the hover and the report say alike.

export interface Tally {
  conflicts: number;
  problems: number;
}

/** What still needs a person. */
export function tallyOf(runs: RunResult[]): Tally {
  return {
    conflicts: runs.reduce((sum, { conflicts }) => sum + conflicts.filter(isUnsettled).length, 0),
    problems: runs.reduce((sum, { problems }) => sum + problems.length, 0),
  };
}

export function describeTally({ conflicts, problems }: Tally): string {
  const parts = [conflicts && count(conflicts, 'conflict'), problems && count(problems, 'problem')];
  return parts.filter(Boolean).join(', ') || 'No conflicts';
}

/** Such as `spec`, `spec and plan` or `spec and 2 others`. */
function nameAgents(side: Side): string {
  const agents = agentsOf(side);
  return agents.length <= 2 ? agents.join(' and ') : `${agents[0]} and ${count(agents.length - 1, 'other')}`;
}

/** A side may also hold places that only turn its rival down, so one that names its own value is quoted first. */
export function inQuotingOrder({ value, claims }: Side): Claim[] {
  const leading = claims.find(({ quote }) => quote.toLowerCase().includes(value.toLowerCase()));
  return leading ? [leading, ...claims.filter((claim) => claim !== leading)] : claims;
}

/** Verdicts and ratings are their authors' record, so overruling them edits no file. */
export function onlyRecords({ sides }: Conflict, winner: number): boolean {
  return sides.every(({ claims }, side) => side === winner || claims.every(({ anchor }) => anchor.form === 'record'));
}

/** What taking a side does: `Use spec's side: 30 minutes`, or `Record a decision for codex: approve`. */
export function describeChoice(conflict: Conflict, winner: number, { isBrief = false } = {}): string {
  const side = conflict.sides[winner]!;
  const agents = nameAgents(side);
  const value = excerpt(side.value, isBrief ? 24 : 60);
  if (onlyRecords(conflict, winner)) return `${isBrief ? 'Decide' : 'Record a decision'} for ${agents}: ${value}`;
  if (isBrief) return `Use ${agents}: ${value}`;
  return `Use ${agents}${agents.endsWith('s') ? "'" : "'s"} side: ${value}`;
}

export function describeSuggestion({ suggestion: { side, resolution, reason }, sides }: Conflict): string {
  const suggested = side === null ? resolution : sides[side]?.value;
  return `${suggested === undefined ? 'Your call' : `Suggested: ${excerpt(suggested, 120)}`}. ${reason}`;
}

/** Who decided what, when and why. On a conflict that opened again by itself, it says so first. */
export function describeHistory({ status }: Conflict, decision: Decision): string {
  const { action, by, at, reason } = decision;
  const sentence = `${describeDecision(decision)} (${by}, ${at.slice(0, 10)}). ${reason}`.trimEnd();
  return status === 'open' && action !== 'reopen' ? `An earlier decision no longer holds. ${sentence}` : sentence;
}

export function describeDeepCheck({ deepCheck }: RunResult): string | undefined {
  if (!deepCheck) return undefined;
  const checked = `Deep check by ${deepCheck.model} on ${deepCheck.at.slice(0, 10)}`;
  return deepCheck.outdated ? `${checked} is out of date: the run has changed since.` : `${checked}.`;
}
