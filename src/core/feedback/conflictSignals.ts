import { agentsOf, titleOf } from '../conflicts/describe';
import type { Conflict } from '../conflicts/types';
import { outcomeOf } from '../resolution/decide';
import { excerpt } from '../text/words';
import type { Signal } from './types';

export interface Loss {
  signal: Signal;
  /** What the agent must not say again. */
  avoid: string;
}

/** The conflicts that a decision settled against the file, and the open ones in which policy is against it. */
export function lossesOf(file: string, conflicts: Conflict[]): Loss[] {
  return conflicts.flatMap((conflict): Loss | [] => {
    const { subject, sides, status, suggestion, severity } = conflict;
    const decision = status === 'resolved' ? conflict.decision : undefined;
    const suggested = status === 'open' && suggestion.side !== null ? sides[suggestion.side]?.value : undefined;
    const outcome = decision ? outcomeOf(decision) : suggested;
    const own = sides.find(({ value, claims }) => value !== outcome && claims.some((claim) => claim.file === file));
    if (outcome === undefined || !own) return [];

    const winner = sides.find(({ value }) => value === outcome);
    const rivals = winner ? ` (${agentsOf(winner).join(', ')})` : '';
    const verdict = decision
      ? `the decision is "${outcome}"${rivals}`
      : `policy favours "${outcome}"${rivals}, though nobody has decided yet`;
    const isCorrected = decision?.edits.some((edit) => edit.file === file);
    const request = isCorrected ? 'The file has been corrected; keep to' : 'Change it to';
    const theirs = winner?.claims[0];
    const isCritical = Boolean(decision) && severity === 'critical';
    const decidedPriority = isCritical ? 'critical' : 'high';
    const signal: Signal = {
      source: 'conflict',
      priority: decision ? decidedPriority : 'medium',
      category: 'incorrect_content',
      impact: isCritical ? 0.9 : 0.6,
      issue:
        `${titleOf(subject)}: you said "${own.value}", but ${verdict}. ${(decision ?? suggestion).reason}`.trimEnd(),
      suggestion: `${request} "${outcome}" and update whatever depends on it${decision ? '' : ', or give evidence for your side'}.`,
      example: theirs && `${theirs.file}:${theirs.line} says "${excerpt(theirs.quote, 200)}"`,
      successCriterion: `The output agrees with the rest of the run on ${subject}.`,
      line: own.claims.find((claim) => claim.file === file)!.line,
    };
    return { signal, avoid: `Saying "${own.value}" of ${subject}` };
  });
}
