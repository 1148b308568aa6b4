import type { Artifact } from '../../artifacts/types';
import { groupBy, memoize } from '../../collections';
import { excerpt } from '../../text/words';
import { ratingEvidence } from '../reviews/evidence';
import { findingsOf } from '../reviews/findings';
import { findingKey } from '../reviews/likeness';
import { describeLocation, fileNameOf, isSamePlace } from '../reviews/locations';
import { FEW_FINDINGS, sharedFindingsOf } from '../reviews/match';
import { rankOf, ratingsDiffer, type Rating } from '../reviews/scale';
import type { ReviewFinding } from '../reviews/types';
import type { Finding, Rule, Severity } from '../types';

/** One finding, rated differently by the reviewers who raised it. */
export const severity: Rule = {
  id: 'severity',
  find(run) {
    const shared = sharedFindingsOf(run);
    return shared.flatMap(({ raised }) => {
      const rated = raised.flatMap((finding) =>
        finding.rating ? { finding, rating: meantBy(finding, finding.rating) } : [],
      );
      const top = rated.reduce((most, { rating }) => Math.max(most, rankOf(rating.level)), 0);
      // In long reviews, medium against low decides nothing and would drown what does.
      const matters = top > rankOf('medium') || shared.length <= FEW_FINDINGS;
      return matters && disagree(rated) ? conflictOf(rated) : [];
    });
  },
};

interface Rated {
  finding: ReviewFinding;
  rating: Rating;
}

function disagree(rated: Rated[]): boolean {
  const harshest = rated.map(({ rating }) => rating).sort((a, b) => rankOf(b.lowest) - rankOf(a.lowest))[0];
  return rated.some(({ rating }) => ratingsDiffer(rating, harshest!));
}

const FINDINGS_THAT_SHOW_A_SCALE = 4;

const scaleEndsAtHigh = memoize(
  (review: Artifact) =>
    findingsOf(review).length >= FINDINGS_THAT_SHOW_A_SCALE && !/critical|blocker|\bP0\b/i.test(review.body.text),
);

/** A reviewer who has no higher word means critical by high. */
function meantBy({ artifact }: ReviewFinding, rating: Rating): Rating {
  return rating.level === 'high' && scaleEndsAtHigh(artifact) ? { ...rating, highest: 'critical' } : rating;
}

function conflictOf(rated: Rated[]): Finding {
  const findings = rated.map(({ finding }) => finding);
  const first = findings[0]!;
  const byLevel = groupBy(rated, ({ rating }) => rating.level);
  return {
    rule: 'severity',
    subject: `severity of “${excerpt(first.title, 70)}”`,
    key: [findingKey(first.title), ...first.locations.slice(0, 1).map(fileNameOf)].join(' '),
    sides: [...byLevel.values()].map((side) => ({
      value: nameOf(side[0]!.rating),
      evidence: side.map(({ finding }) => ratingEvidence(finding)),
    })),
    severity: severityOf([...byLevel.keys()].map(rankOf)),
    reason: `The reviews report the same finding, going by ${commonGround(first, findings[1]!)}, and rate it differently.`,
    domain: 'technical',
  };
}

function nameOf({ word, level }: Rating): string {
  if (/\d/.test(word)) return word;
  return /\w/.test(word) ? word.toLowerCase() : level;
}

function severityOf(ranks: number[]): Severity {
  const isBlocker = Math.max(...ranks) === rankOf('critical');
  const isFarApart = Math.max(...ranks) - Math.min(...ranks) > 1;
  if (isBlocker && isFarApart) return 'high';
  return isBlocker || isFarApart ? 'medium' : 'low';
}

function commonGround(a: ReviewFinding, b: ReviewFinding): string {
  const place = a.locations.find((one) => b.locations.some((other) => isSamePlace(one, other)));
  const symbol = a.symbols.find((name) => b.symbols.includes(name));
  const anchor = place ? describeLocation(place) : symbol;
  return anchor ? `${anchor} and its wording` : 'its wording';
}
