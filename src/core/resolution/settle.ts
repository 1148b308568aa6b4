import type { Anchor, Conflict, DetectedConflict } from '../conflicts/types';
import type { Run } from '../runs/types';
import type { Project } from '../workspace/project';
import { withAdvice } from './advice';
import { outcomeOf } from './decide';
import { latestDecisions } from './ledger';
import { applyPolicy } from './policy/suggest';
import type { Decision } from './types';

const STATUS_AFTER = { resolve: 'resolved', dismiss: 'dismissed', escalate: 'escalated', reopen: 'open' } as const;

/** The text is gone, so there is nothing to point at or to edit. */
const NOWHERE: Anchor = { span: { start: 0, end: 0 }, statement: { start: 0, end: 0 }, form: 'record' };

/** False once an agent takes a position that the decision did not weigh, or text that it removed is back. */
function stillHolds(decision: Decision, { sides }: DetectedConflict): boolean {
  const outcome = outcomeOf(decision);
  const edited = new Set(decision.edits.map(({ file }) => file));
  return sides.every(({ value, claims }) => {
    if (value === outcome) return true;
    const weighed = decision.sides.filter((side) => side.value === value).flatMap((side) => side.claims);
    const agents = new Set(weighed.map(({ agent }) => agent));
    return claims.every(
      ({ agent, file, anchor }) => agents.has(agent) && (anchor.form === 'record' || !edited.has(file)),
    );
  });
}

/** A winner that no agent holds any longer has changed its side, even when every loser stands as before. */
function hasWinner(decision: Decision, { sides }: DetectedConflict): boolean {
  return decision.winner === null || sides.some(({ value }) => value === outcomeOf(decision));
}

/** A resolved conflict that the files no longer show, as the ledger remembers it. */
function remembered(decision: Decision): Conflict {
  const { conflict: id, run, rule, subject, severity, domain, sides, winner, method, confidence, reason } = decision;
  return {
    id,
    run,
    rule,
    subject,
    severity,
    domain,
    class: decision.class,
    reason: 'The files no longer show this conflict; its sides are given as they stood when it was resolved.',
    sides: sides.map(({ value, claims }) => ({
      value,
      claims: claims.map((claim) => ({ ...claim, anchor: NOWHERE })),
    })),
    status: 'resolved',
    suggestion:
      method === 'person' || confidence === undefined
        ? { side: null, method: 'escalate', confidence: 0, reason: 'A person decided.' }
        : { side: winner, method, confidence, reason },
    decision,
  };
}

/** The conflicts as open ones, each with its class and suggestion. It reads no file. */
export function withSuggestions(conflicts: DetectedConflict[], run: Run): Conflict[] {
  return conflicts.map((conflict) => ({ ...conflict, status: 'open', ...applyPolicy(conflict, run) }));
}

/** The conflicts with the ledger's say, and the resolved ones that a fix removed. The same list when the run has no decision. */
export function withDecisions(conflicts: Conflict[], runId: string, project: Project): Conflict[] {
  const decisions = latestDecisions(project, runId);
  const advised = withAdvice(conflicts, runId, project);
  if (!decisions.size) return advised;
  const present = advised.map((conflict): Conflict => {
    const decision = decisions.get(conflict.id);
    if (!decision) return conflict;
    const holds = stillHolds(decision, conflict) && hasWinner(decision, conflict);
    return { ...conflict, decision, status: holds ? STATUS_AFTER[decision.action] : 'open' };
  });
  const ids = new Set(conflicts.map(({ id }) => id));
  const fixed = [...decisions.values()].filter(({ conflict, action }) => action === 'resolve' && !ids.has(conflict));
  return [...present, ...fixed.map(remembered)];
}

/** Gives each conflict its suggestion and status, and adds the decided ones that the files no longer show. */
export function settle(conflicts: DetectedConflict[], run: Run, project: Project): Conflict[] {
  return withDecisions(withSuggestions(conflicts, run), run.id, project);
}

/** The index, among the conflict's present sides, of the side that a decision in force picked. */
export function decidedSide({ status, decision, sides }: Conflict): number | undefined {
  if (status !== 'resolved' || !decision || decision.winner === null) return undefined;
  return sides.findIndex(({ value }) => value === outcomeOf(decision));
}
