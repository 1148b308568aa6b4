import { disputesOf } from '../../../claims/disputes';
import { evidenceFrom, mentionsOf } from '../../../claims/mentions';
import { textOf } from '../../../claims/phrases';
import { isDirected, isHeld, positionOf } from '../../../claims/positions';
import type { Run } from '../../../runs/types';
import type { Finding } from '../../types';

/** One agent took an option in place of another, and a second agent builds on the one that lost. */
export function passedOverOptions(run: Run): Finding[] {
  return disputesOf(run).flatMap(({ key, isName, rejections, adoptions }): Finding[] => {
    // What is ruled out in so many words is the business of `stance`.
    const decision = rejections.every(({ kind }) => kind === 'passed-over') ? rejections[0] : undefined;
    if (!decision?.instead || (!isName && decision.instead.statement === decision.phrase.statement)) return [];
    const { artifact, instead, phrase } = decision;
    // `Decision: Create a helper` opens with a verb, which names no option.
    if (/^ (?:an?|the) /.test(instead.statement.text.slice(instead.end))) return [];
    const mentions = mentionsOf(run, instead).map((mention) => ({ ...mention, position: positionOf(mention.phrase) }));
    const holding = new Set(mentions.filter(({ position }) => isHeld(position)).map((mention) => mention.artifact));
    const allowing = new Set(
      mentions.filter(({ position }) => position === 'allows').map((mention) => mention.artifact),
    );
    const rivals = adoptions.filter(
      (mention) => !holding.has(mention.artifact) && (!allowing.has(mention.artifact) || isDirected(mention.phrase)),
    );
    if (!rivals.length) return [];
    const [chosen, lost] = [textOf(instead), textOf(phrase)];
    const supporters = mentions.filter((mention) => mention.position === 'adopts' && mention.artifact === artifact);
    return [
      {
        rule: 'choice',
        subject: `${lost} or ${chosen}`,
        key: `instead of ${key}`,
        severity: 'high',
        reason: `${artifact.agent} names ${lost} as an alternative to ${chosen}, and turns it down.`,
        sides: [
          { value: chosen, evidence: evidenceFrom([{ artifact, phrase: instead }, ...rejections, ...supporters]) },
          { value: lost, evidence: evidenceFrom(rivals) },
        ],
      },
    ];
  });
}
