import type { Artifact } from '../../artifacts/types';
import { groupBy } from '../../collections';
import { isReview } from '../reviews/findings';
import { isSpecialist } from '../reviews/reviewers';
import type { Evidence, Finding, Rule } from '../types';
import { blockersIn, noBlockersIn } from './verdict/blockers';
import { praiseAgainstFaults } from './verdict/praise';
import { reviewedBy, verdictsOf, type Verdict } from './verdict/verdicts';

/** Opposite judgements of one piece of work, or of one thing in it. */
export const verdict: Rule = {
  id: 'verdict',
  find: (run) => [
    ...byWork(run.rivals).flatMap(([work, reviews]) => judgementsOf(work, reviews)),
    ...praiseAgainstFaults(run),
  ],
};

/** Reviews are of one work, unless they name different ones. */
function byWork(artifacts: Artifact[]): [string, Artifact[]][] {
  const groups = groupBy(artifacts, (artifact) => (isReview(artifact) && reviewedBy(artifact)) || '');
  return [...groups.keys()].filter(Boolean).length > 1 ? [...groups] : [['', artifacts]];
}

function judgementsOf(work: string, reviews: Artifact[]): Finding[] {
  const byTarget = groupBy(reviews.flatMap(verdictsOf), ({ target }) => target);
  const verdicts = [...byTarget].flatMap(([target, given]) => opposedVerdicts(`${work} ${target}`.trim(), given) ?? []);
  // Listed blockers are why a reviewer rejects, and no second conflict.
  const isSaid = verdicts.some(({ key }) => key === `verdict ${work}`);
  return isSaid ? verdicts : [...verdicts, ...opposedBlockers(work, reviews.filter(isReview))];
}

function opposedVerdicts(target: string, given: Verdict[]): Finding | undefined {
  const sides = (['approve', 'reject'] as const).map((outcome) => given.filter((one) => one.outcome === outcome));
  if (sides.some((side) => !side.length)) return undefined;
  return {
    rule: 'verdict',
    subject: target ? `verdict on ${target}` : 'overall verdict',
    key: `verdict ${target}`,
    sides: sides.map((side) => ({ value: side[0]!.value, evidence: side.map(({ evidence }) => evidence) })),
    severity: 'high',
    reason: 'The reviews judge the same work, and one accepts it while another does not.',
    domain: 'technical',
  };
}

function opposedBlockers(work: string, reviews: Artifact[]): Finding[] {
  if (reviews.length < 2) return [];
  const given = (review: Artifact, outcome: Verdict['outcome']): Evidence[] =>
    verdictsOf(review).flatMap((one) => (!one.target && one.outcome === outcome ? one.evidence : []));
  const listed = reviews.flatMap((review) => (given(review, 'approve').length ? [] : blockersIn(review)));
  if (!listed.length) return [];
  const denied = reviews.flatMap((review) => {
    if (blockersIn(review).length || given(review, 'reject').length) return [];
    // A specialist who finds nothing critical speaks of that speciality alone.
    const denial = noBlockersIn(review);
    return [
      ...(denial && (denial.blocks || !isSpecialist(review.agent)) ? denial.evidence : []),
      ...given(review, 'approve'),
    ];
  });
  if (!denied.length) return [];
  return [
    {
      rule: 'verdict',
      subject: work ? `blockers in ${work}` : 'blocking findings',
      key: `blockers ${work}`,
      sides: [
        { value: 'there are none', evidence: denied },
        { value: 'there are blockers', evidence: listed },
      ],
      severity: 'high',
      reason: 'One review says that nothing blocks the work, and another lists what does.',
      domain: 'technical',
    },
  ];
}
