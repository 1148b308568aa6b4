import { isRecord } from '../../artifacts/dataPath';
import { groupBy, uniqueBy } from '../../collections';
import { compareText } from '../../paths';
import { count } from '../../text/words';
import { leader, type Holder, type Position, type Step } from './dispute';

/** The same for values that differ only in the order of their keys or in their layout. */
function meaningOf(value: string): string {
  const sortKeys = (_: string, part: unknown): unknown =>
    isRecord(part) ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => compareText(a, b))) : part;
  try {
    // Parsing a lone number could round two different ones to the same.
    return /^\s*[[{]/.test(value) ? JSON.stringify(JSON.parse(value), sortKeys) : value;
  } catch {
    return value;
  }
}

function holdersOf(positions: Position[]): Holder[] {
  return uniqueBy(
    positions.flatMap(({ holders }) => holders),
    ({ agent }) => agent,
  );
}

/** The side with the most weight behind it, unless there is a tie. */
function tally(
  positions: Position[],
  weightOf: (holder: Holder) => number,
): { side: number; weight: number; total: number } | undefined {
  const weigh = (group: Position[]): number => holdersOf(group).reduce((sum, holder) => sum + weightOf(holder), 0);
  const winners = leader([...groupBy(positions, ({ value }) => meaningOf(value)).values()], weigh);
  return winners && { side: winners[0]!.side, weight: weigh(winners), total: weigh(positions) };
}

export const byVote: Step = ({ positions, policy }) => {
  const result = tally(positions, () => 1);
  if (!result) return 'the vote is tied';
  const { side, weight, total } = result;
  const votes = `${weight} of ${count(total, 'agent')}`;
  if (weight / total < policy.thresholds.vote) return `${votes} are too few to carry a vote`;
  return { side, confidence: weight / total, reason: `${votes} take this side.` };
};

export const byEvidenceWeight: Step = ({ positions, policy }) => {
  if (holdersOf(positions).some(({ totalTokens }) => totalTokens === undefined)) return 'token counts are unknown';
  const result = tally(positions, ({ totalTokens = 0 }) => totalTokens);
  if (!result?.total) return 'the sides processed as many tokens as each other';
  const { side, weight, total } = result;
  const share = `${Math.floor((100 * weight) / total)}% of the ${count(total, 'token')}`;
  if (weight / total < policy.thresholds.evidence_weight) return `${share} is too little to outweigh the rest`;
  return { side, confidence: weight / total, reason: `This side processed ${share}.` };
};
