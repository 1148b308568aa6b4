import { groupBy } from '../collections';
import { UserError } from '../errors';
import type { Combining } from './combine';
import { orderOf } from './scales';
import type { ClashRule, MergeOptions } from './settings';
import type { Candidate, Clash, Merged } from './types';
import { meaningOf, parsePath } from './values';

/** A value and who gave it; or, without `from`, why the clash stays open. */
export interface Ruling {
  value?: unknown;
  from?: Candidate[];
  reason: string;
}

/** `sides` groups the candidates by value, in the inputs' order. */
export type Judge = (sides: Candidate[][], path: string) => Ruling;

export function sideWins(side: Candidate[], reason: string): Ruling {
  return { value: side[0]!.value, from: side, reason };
}

function extremeWins(sides: Candidate[][], word: 'highest' | 'lowest'): Ruling {
  const order = orderOf(sides.map(([first]) => first!.value));
  if (!order) return { reason: `${word}-wins needs numbers, or words of one scale such as low to critical.` };
  const sign = word === 'highest' ? -1 : 1;
  const ranked = sides.toSorted(([a], [b]) => sign * order(a!.value, b!.value));
  return sideWins(ranked[0]!, `It is the ${word} value.`);
}

function concatenate(sides: Candidate[][]): Ruling {
  const values = sides.map(([first]) => first!.value);
  const value = values.every((part) => typeof part === 'string') ? values.join('\n') : values.flat();
  return { value, from: sides.flat(), reason: 'All values are kept.' };
}

function ruleOn(
  rule: ClashRule,
  candidates: Candidate[],
  path: string,
  judges: Record<'policy' | 'custom', Judge>,
): Ruling {
  const sides = [...groupBy(candidates, ({ value }) => meaningOf(value)).values()];
  switch (rule) {
    case 'first-wins':
      return sideWins(sides[0]!, 'It is the first input with a value here.');
    case 'last-wins':
      return sideWins(
        sides.find((side) => side.includes(candidates.at(-1)!))!,
        'It is the last input with a value here.',
      );
    case 'highest-wins':
      return extremeWins(sides, 'highest');
    case 'lowest-wins':
      return extremeWins(sides, 'lowest');
    case 'concatenate':
      return concatenate(sides);
    case 'error':
      return { reason: 'The inputs differ.' };
    default:
      return judges[rule](sides, path);
  }
}

/** Settles each clash by the rule of the longest path that covers it, else by the merge's own. */
export function clashRules(
  { onConflict = 'policy', paths = {} }: MergeOptions,
  judges: Record<'policy' | 'custom', Judge>,
): Omit<Combining, 'key'> {
  const rules = Object.entries(paths).map(([path, rule]) => {
    if (/\[\d+\]/.test(path))
      throw new UserError(`${path} names an item by its position, which merging changes; write [*].`);
    const steps = parsePath(path);
    return { steps, rule, wildcards: steps.filter((step) => step === '*').length };
  });
  rules.sort((a, b) => b.steps.length - a.steps.length || a.wildcards - b.wildcards);
  const covering = (place: string[]): (typeof rules)[number] | undefined =>
    rules.find(
      ({ steps }) =>
        steps.length <= place.length && steps.every((step, index) => step === '*' || step === place[index]),
    );

  return {
    hasOwnRule: (place) => covering(place)?.steps.length === place.length,
    settle(candidates, place): Merged {
      const strategy = covering(place)?.rule ?? onConflict;
      const path = `$${place.map((step) => (step === '*' ? '[*]' : `.${step}`)).join('')}`;
      const { value, from, reason } = ruleOn(strategy, candidates, path, judges);
      const values = candidates.map((candidate) => ({ agent: candidate.input.agent, value: candidate.value }));
      const clash: Omit<Clash, 'path'> = from
        ? { values, outcome: value, status: 'resolved', strategy, reason }
        : { values, status: 'open', strategy, reason };
      return { kind: 'whole', value: from ? value : candidates[0]!.value, from: from ?? candidates, clash };
    },
  };
}
