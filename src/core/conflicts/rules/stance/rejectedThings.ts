import { disputesOf } from '../../../claims/disputes';
import { textOf } from '../../../claims/phrases';
import { groupBy } from '../../../collections';
import type { Run } from '../../../runs/types';
import type { Finding } from '../../types';
import { stanceFinding } from './finding';

/** Use against avoid, and wanted against skipped or out of scope. */
export function rejectedThings(run: Run): Finding[] {
  const refused = disputesOf(run).flatMap((dispute) => {
    // A thing that merely lost to another is the business of `choice`.
    const refusal = dispute.rejections.find(({ kind }) => kind !== 'passed-over');
    return refusal ? [{ ...dispute, phrase: refusal.phrase }] : [];
  });
  // Things that one statement rules out are superseded together, so they are one conflict.
  return [...groupBy(refused, ({ phrase }) => phrase.statement).values()].map((disputes) => {
    const { key, isName } = disputes[0]!;
    const thing = disputes.map(({ phrase }) => textOf(phrase)).join(' and ');
    return stanceFinding(
      {
        subject: thing,
        key: `use ${key}`,
        severity: isName ? 'high' : 'medium',
        reason: `Both name ${thing}: one takes it up, the other rules it out.`,
      },
      { value: `${isName ? 'use' : 'include'} ${thing}`, mentions: disputes.flatMap(({ adoptions }) => adoptions) },
      {
        value: `${isName ? 'avoid' : 'leave out'} ${thing}`,
        mentions: disputes.flatMap(({ rejections }) => rejections),
      },
    );
  });
}
