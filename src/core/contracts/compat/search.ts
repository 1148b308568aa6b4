// What the solver and its finders of numbers, strings, lists and objects have in common.
import { evaluate } from './evaluate';
import { conditionsOf, type Formula, type Formulas, type Literal } from './formulas';

/** A value; or `none`, which is a proof that there is no such value; or `unknown`. */
export type Found<T = unknown> = { value: T } | 'none' | 'unknown';

export interface Search {
  logic: Formulas;
  /** Looks for a value that satisfies the formula, opaque conditions aside. */
  find(formula: Formula): Found;
}

/** Looks for a value of one type that satisfies all the literals. */
export type Finder = (literals: Literal[], search: Search) => Found;

export function isValue<T>(found: Found<T>): found is { value: T } {
  return typeof found === 'object';
}

/** The first value that any option gives. Only when every option gives `none` is that the answer. */
export function firstFound<O, T>(options: Iterable<O>, attempt: (option: O) => Found<T>): Found<T> {
  let failure: 'none' | 'unknown' = 'none';
  for (const option of options) {
    const found = attempt(option);
    if (isValue(found)) return found;
    if (found === 'unknown') failure = found;
  }
  return failure;
}

/** The first candidate that fits; `none` when none does, which is a proof only if there can be no others. */
export function firstFitting<T>(candidates: Iterable<T>, formulas: Formula[]): Found<T> {
  return firstFound(candidates, (value) =>
    formulas.every((formula) => evaluate(formula, value) !== false) ? { value } : 'none',
  );
}

/** For a search that did not try everything. */
export function inconclusive<T>(found: Found<T>): Found<T> {
  return found === 'none' ? 'unknown' : found;
}

export function sizeLimits(literals: Literal[]): { least: number; most: number } {
  return {
    least: Math.max(0, ...conditionsOf(literals, 'size', true).map(({ atLeast }) => atLeast)),
    most: Math.min(...conditionsOf(literals, 'size', false).map(({ atLeast }) => atLeast - 1)),
  };
}

/** No example is built with more items or keys than this. */
export const LARGEST_EXAMPLE = 1000;

export function range(from: number, to: number): number[] {
  return Array.from({ length: Math.max(0, to - from) }, (_, index) => from + index);
}
