import { countWords } from '../contracts/content/measure';
import { UserError } from '../errors';
import { answerOf } from '../review/quotes';
import { FACTOR_ADVICE } from './advice';
import { CAVEATS, OVERCLAIMS, REASONING } from './cues';
import { givenFactors } from './givenFactors';
import type { Grounding } from './grounding';
import { FACTORS, type Factor, type FactorName, type FeedbackRequest, type Signal } from './types';

const WEAK = 0.6;
const VERY_WEAK = 0.4;
const STRONG = 0.8;
/** Neither an improvement nor a strength: an estimate leaves it only on evidence. */
const NEUTRAL = 0.7;
/** A shorter answer is not expected to argue, cite or qualify. */
const LONG_ANSWER_WORDS = 150;

const GAPS = /MISSING|TOO_SHORT|TOO_FEW|PLACEHOLDER|NO_CODE_BLOCK|EMPTY_OUTPUT/;

export function factorsOf(request: FeedbackRequest, grounding: Grounding, losses: number): Factor[] {
  const stated = givenFactors(request.artifact);
  const estimates = estimate(request, grounding, losses);
  return FACTORS.map((name) => {
    const given = request.factors?.[name] ?? stated[name];
    if (given === undefined)
      return { name, score: Math.round(100 * Math.max(0.1, estimates[name])) / 100, estimated: true };
    if (!(given >= 0 && given <= 1)) throw new UserError(`The factor ${name} must be a number from 0 to 1.`);
    return { name, score: given, estimated: false };
  });
}

function estimate(
  { artifact, validation }: FeedbackRequest,
  grounding: Grounding,
  losses: number,
): Record<FactorName, number> {
  const { start, end } = answerOf(artifact);
  const text = artifact.body.text.slice(start, end);
  const times = (cue: RegExp): number => text.match(new RegExp(cue, 'gi'))?.length ?? 0;
  const isLong = countWords(text) >= LONG_ANSWER_WORDS;
  const byEvidence = (found: number): number => {
    if (found >= 3) return STRONG;
    return found === 0 && isLong ? 0.5 : NEUTRAL;
  };
  const { checked, signals: unfounded } = grounding;
  const gaps = validation.problems.filter(({ code }) => GAPS.test(code)).length;
  return {
    reasoning: byEvidence(times(REASONING)),
    sources: unfounded.length ? NEUTRAL * (1 - unfounded.length / checked) : byEvidence(checked + times(/https?:\/\//)),
    consistency: NEUTRAL - 0.1 * losses,
    completeness: NEUTRAL - 0.1 * gaps,
    uncertainty: times(OVERCLAIMS) > times(CAVEATS) ? 0.45 : byEvidence(times(CAVEATS)),
  };
}

const scoreInWords = ({ name, score, estimated }: Factor): string =>
  `${name} ${score}${estimated ? ', an estimate' : ''}`;

export function signalsOfFactors(factors: Factor[]): Signal[] {
  return factors
    .filter(({ score }) => score < WEAK)
    .map((factor) => {
      const { category, suggestion, criterion, example } = FACTOR_ADVICE[factor.name];
      return {
        source: 'factor',
        priority: factor.score < VERY_WEAK ? 'high' : 'medium',
        category,
        impact: 0.5,
        issue: `A confidence factor is low (${scoreInWords(factor)}).`,
        suggestion,
        example,
        successCriterion: criterion,
        estimated: factor.estimated || undefined,
      };
    });
}

export function strengthsOf(factors: Factor[]): string[] {
  return factors
    .filter(({ score }) => score >= STRONG)
    .map((factor) => `${FACTOR_ADVICE[factor.name].strength} (${scoreInWords(factor)})`);
}
