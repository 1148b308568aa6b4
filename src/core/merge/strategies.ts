import { findingsOf } from '../conflicts/reviews/findings';
import { UserError } from '../errors';
import { weightedAverage } from './average';
import { combineLists, deepMerge, whole, type Combining } from './combine';
import { mergeFindings } from './findings';
import type { Strategy } from './settings';
import type { Candidate, Merged } from './types';
import { isNumeric, isObject, kindOf } from './values';

export function pickStrategy(candidates: Candidate[]): { strategy: Strategy; strategyReason: string } {
  const all = (holds: (value: unknown) => boolean): boolean => candidates.every(({ value }) => holds(value));
  const hasProseFindings = candidates.some(
    ({ input: { artifact } }) => !artifact!.data && findingsOf(artifact!).length,
  );
  if (hasProseFindings || all((value) => isObject(value) && Array.isArray(value.findings))) {
    return { strategy: 'findings', strategyReason: 'The inputs are reviews.' };
  }
  if (all(Array.isArray)) return { strategy: 'union', strategyReason: 'The inputs are lists.' };
  if (all(isNumeric)) return { strategy: 'weighted-average', strategyReason: 'The inputs are numbers.' };
  if (all(isObject)) return { strategy: 'deep-merge', strategyReason: 'The inputs are objects.' };
  return {
    strategy: 'priority',
    strategyReason: 'The inputs are text, or of different types, so they cannot be combined.',
  };
}

export function applyStrategy(strategy: Strategy, candidates: Candidate[], combining: Combining): Merged {
  switch (strategy) {
    case 'union':
    case 'intersection': {
      const odd = candidates.find(({ value }) => !Array.isArray(value));
      if (odd)
        throw new UserError(
          `${strategy} needs lists, but ${odd.input.agent} gives ${kindOf(odd.value)}. Name the list's field.`,
        );
      return combineLists(candidates, [], combining, { key: combining.key, common: strategy === 'intersection' });
    }
    case 'priority': {
      const priorityOf = ({ input }: Candidate): number => input.priority ?? Number.MAX_SAFE_INTEGER;
      return whole(candidates.toSorted((a, b) => priorityOf(a) - priorityOf(b)).slice(0, 1));
    }
    case 'weighted-average':
      return weightedAverage(candidates);
    case 'deep-merge':
      return deepMerge(candidates, [], combining);
    case 'findings':
      return mergeFindings(candidates);
  }
}
