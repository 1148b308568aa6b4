import { disputesOf } from '../../../claims/disputes';
import { textOf } from '../../../claims/phrases';
import type { Run } from '../../../runs/types';
import type { Finding } from '../../types';
import { stanceFinding } from './finding';

/** Use against avoid, and wanted against skipped or out of scope. */
export function rejectedThings(run: Run): Finding[] {
  return disputesOf(run).flatMap(({ key, isName, rejections, adoptions }) => {
    // A thing that merely lost to another is the business of `choice`.
    const refusal = rejections.find(({ kind }) => kind !== 'passed-over');
    if (!refusal) return [];
    const thing = textOf(refusal.phrase);
    return stanceFinding(
      {
        subject: thing,
        key: `use ${key}`,
        severity: isName ? 'high' : 'medium',
        reason: `Both name ${thing}: one takes it up, the other rules it out.`,
      },
      { value: `${isName ? 'use' : 'include'} ${thing}`, mentions: adoptions },
      { value: isName ? `avoid ${thing}` : `leave out ${thing}`, mentions: rejections },
    );
  });
}
