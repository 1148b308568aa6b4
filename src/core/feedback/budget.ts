import { countTokens } from '../text/tokens';
import { describeImprovement } from './prompt';
import type { FeedbackOptions, Improvement } from './types';

/** What is worth asking for with the tries and tokens that are left. For an invalid output, it always names an error. */
export function withinBudget(ranked: Improvement[], options: FeedbackOptions, isValid: boolean): Improvement[] {
  const { triesLeft = Infinity, remainingTokens } = options;
  const isError = ({ source, priority }: Improvement): boolean => source === 'contract' && priority !== 'low';
  if (triesLeft <= 2) {
    const isUrgent = ({ priority }: Improvement): boolean =>
      priority === 'critical' || (triesLeft === 2 && priority === 'high');
    // With no critical error, the others are what makes the output invalid, and a last try must mend them all.
    const needsErrors = !isValid && !ranked.some((one) => isUrgent(one) && isError(one));
    return ranked.filter((one) => isUrgent(one) || (needsErrors && isError(one)));
  }
  if (remainingTokens === undefined) return ranked;

  const essential = isValid ? undefined : ranked.find(isError);
  const costOf = (improvement: Improvement): number => countTokens(describeImprovement(improvement, 0));
  let room = remainingTokens / 2 - (essential ? costOf(essential) : 0);
  return ranked.filter((improvement) => improvement === essential || (room -= costOf(improvement)) >= 0);
}
