import { uniqueBy } from '../collections';
import { describeSide } from '../conflicts/describe';
import type { Conflict } from '../conflicts/types';
import { UserError } from '../errors';
import { excerpt } from '../text/words';
import type { Choice, Decision } from './types';

const QUOTE_LENGTH = 300;

const UNEXPLAINED: Record<Decision['action'], string> = {
  resolve: 'Chosen without a stated reason.',
  dismiss: 'Dismissed without a stated reason.',
  escalate: 'Escalated without a stated reason.',
  reopen: 'Reopened without a stated reason.',
};

/** Whether the choice settles the conflict in any other way than security's. */
export function overrulesSecurity({ suggestion }: Pick<Conflict, 'suggestion'>, choice: Choice): boolean {
  if (suggestion.method !== 'security' || choice.action === 'escalate' || choice.action === 'reopen') return false;
  const { action, resolution, side = suggestion.side } = choice;
  return action === 'dismiss' || resolution !== undefined || side !== suggestion.side;
}

function winnerOf({ id, sides, suggestion }: Conflict, { action, side, resolution }: Choice): number | null {
  if (action !== 'resolve' || resolution !== undefined) return null;
  const winner = side ?? suggestion.side;
  if (winner === null) throw new UserError(`Conflict ${id} has no suggested side. ${suggestion.reason}`);
  if (sides[winner]) return winner;
  const offered = sides.map((each, index) => `${index} (${excerpt(describeSide(each), 80)})`);
  throw new UserError(`Conflict ${id} has no side ${winner}; its sides are ${offered.join(', ')}.`);
}

function refuseIfUnfit(conflict: Conflict, choice: Choice): void {
  const { id, status, suggestion } = conflict;
  if (choice.action === 'reopen' && status === 'open') throw new UserError(`Conflict ${id} is open already.`);
  if (choice.action !== 'reopen' && (status === 'resolved' || status === 'dismissed'))
    throw new UserError(`Conflict ${id} is ${status} already; reopen it to decide again.`);
  if (choice.resolution?.trim() === '') throw new UserError('The resolution is empty.');
  if (overrulesSecurity(conflict, choice) && !(choice.overruleSecurity && choice.reason?.trim()))
    throw new UserError(`${suggestion.reason} Overruling it takes a confirmation and a reason.`);
}

/** The ledger's line for a choice, with no file edited yet. Throws when the choice cannot be made. */
export function decide(conflict: Conflict, given: Choice, by: string, now: Date): Decision {
  const { id, run, rule, subject, severity, domain, sides, suggestion, decision: earlier } = conflict;
  const isSuggested = given.action === 'resolve' && given.side === undefined && given.resolution === undefined;
  const choice = isSuggested ? { ...given, resolution: suggestion.resolution } : given;
  const winner = winnerOf(conflict, choice);
  refuseIfUnfit(conflict, choice);
  const isAsSuggested = winner === suggestion.side && choice.resolution === suggestion.resolution;
  const followed = choice.action === 'resolve' && isAsSuggested ? suggestion : undefined;
  // The latest decision holds, so one made on a slow clock must still come after the one that it replaces.
  const at = Math.max(now.getTime(), (Date.parse(earlier?.at ?? '') || 0) + 1);
  return {
    version: 1,
    conflict: id,
    run,
    rule,
    subject,
    severity,
    domain,
    class: conflict.class,
    action: choice.action,
    sides: sides.map(({ value, claims }) => ({
      value,
      claims: uniqueBy(claims, ({ agent }) => agent).map(({ agent, file, line, column, endLine, endColumn, quote }) => {
        return { agent, file, line, column, endLine, endColumn, quote: excerpt(quote, QUOTE_LENGTH) };
      }),
    })),
    winner,
    resolution: choice.resolution?.trim(),
    method: followed?.method ?? 'person',
    confidence: followed?.confidence,
    model: followed?.model,
    reason: choice.reason?.trim() || (followed?.reason ?? UNEXPLAINED[choice.action]),
    edits: [],
    by,
    at: new Date(at).toISOString(),
  };
}

/** What a decision settled on: the winning side's value, or the person's own words. */
export function outcomeOf({ sides, winner, resolution }: Decision): string | undefined {
  return winner === null ? resolution : sides[winner]?.value;
}
