import { agentsOf, describeSide, titleOf } from '../conflicts/describe';
import type { Conflict } from '../conflicts/types';
import { fingerprint } from '../text/hash';
import { excerpt } from '../text/words';
import { outcomeOf } from './decide';
import type { Decision } from './types';

/** Such as `Resolved: spec says 30 minutes`. */
export function describeDecision({ action, sides, winner, resolution }: Decision): string {
  if (action !== 'resolve') return { dismiss: 'Dismissed', escalate: 'Escalated', reopen: 'Reopened' }[action];
  return `Resolved: ${winner === null ? resolution : describeSide(sides[winner]!)}`;
}

/** What is left to do after `decision` on the conflict, which then has `status`. */
export function leftToDo(
  { sides }: Conflict,
  decision: Decision,
  status: Conflict['status'] | undefined,
): string | undefined {
  if (decision.action !== 'resolve') return undefined;
  if (status === 'open') return 'The losing side is still stated somewhere, so the conflict stays open.';
  const edited = new Set(decision.edits.map(({ file }) => file));
  const losing = sides.filter(({ value }) => value !== outcomeOf(decision)).flatMap(({ claims }) => claims);
  const unedited = losing.filter(({ file, anchor }) => anchor.form !== 'record' && !edited.has(file));
  const places = [...new Set(unedited.map(({ file, line }) => `${file}:${line}`))];
  return places.length ? `The outcome does not fit the data at ${places.join(', ')}; change that by hand.` : undefined;
}

/** Changes whenever what a person saw of the conflict does, and not when its lines merely move. */
export function appearanceOf({ sides }: Pick<Conflict, 'sides'>): string {
  const shown = sides.map(({ value, claims }) => [value, claims.map(({ file, quote }) => [file, quote])]);
  return fingerprint(JSON.stringify(shown));
}

/** What to tell the losing agents: the decision in force, else that `side` should win. */
export function messageForAgent(conflict: Conflict, side?: number): string {
  const { subject, sides, suggestion, status } = conflict;
  const decision = status === 'resolved' ? conflict.decision : undefined;
  const outcome = decision ? outcomeOf(decision) : sides[side!]!.value;
  const winner = sides.find(({ value }) => value === outcome);
  const reason = decision?.reason ?? (side === suggestion.side ? suggestion.reason : undefined);
  const edited = new Set(decision?.edits.map(({ file }) => file));
  const cite = ({ claims }: Conflict['sides'][number]): string[] =>
    claims.map(({ file, line, quote }) => `- ${file}:${line}: "${excerpt(quote, 300)}"`);

  const losers = sides.filter((each) => each !== winner);
  const request = (loser: Conflict['sides'][number]): string => {
    if (loser.claims.every(({ anchor }) => anchor.form === 'record') && !edited.size)
      return 'Leave this record as it is, and work from the outcome above from now on:';
    return loser.claims.every(({ file }) => edited.has(file))
      ? 'These statements have been corrected or marked as superseded. Do not bring them back, and update whatever depends on them:'
      : 'Rewrite these statements to agree with it, and update whatever depends on them:';
  };
  return [
    `${titleOf(subject)}: the outcome is "${outcome}".${reason ? ` ${reason}` : ''}`,
    ...(winner ? cite(winner).slice(0, 3) : []),
    ...losers.flatMap((loser) => [
      '',
      `To ${agentsOf(loser).join(', ')}: you said "${loser.value}". ${request(loser)}`,
      ...cite(loser),
    ]),
    '',
  ].join('\n');
}
