import { isRecord } from '../../artifacts/dataPath';
import { memoize } from '../../collections';
import { compareText } from '../../paths';
import { toRegExp } from '../schema/ajv';
import { typeOf } from '../schema/values';
import type { Condition, Formula, Opaque } from './formulas';

/** Undefined when it hangs on an opaque condition. */
type Truth = boolean | undefined;

/** What an opaque condition is taken to be. */
type Reading = (condition: Opaque) => Truth;

/** The same text for equal values, whatever the order of their keys. */
function canonical(value: unknown): string {
  return JSON.stringify(value, (_, part: unknown) =>
    isRecord(part) ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => compareText(a, b))) : part,
  );
}

const membersOf = memoize((values: unknown[]) => new Set(values.map(canonical)));
const expressionOf = memoize((condition: { pattern: string }) => toRegExp(condition.pattern));

const not = (truth: Truth): Truth => (truth === undefined ? undefined : !truth);

function every<T>(items: T[], test: (item: T) => Truth): Truth {
  let result: Truth = true;
  for (const item of items) {
    const truth = test(item);
    if (truth === false) return false;
    if (truth === undefined) result = undefined;
  }
  return result;
}

const some = <T>(items: T[], test: (item: T) => Truth): Truth => not(every(items, (item) => not(test(item))));

export function evaluate(formula: Formula, value: unknown, reading: Reading = () => undefined): Truth {
  if (formula.kind === 'recursion') return evaluate(formula.target(), value, reading);
  if (formula.kind !== 'literal')
    return (formula.kind === 'and' ? every : some)(formula.parts, (part) => evaluate(part, value, reading));
  const truth = test(formula.condition, value, reading);
  return formula.holds ? truth : not(truth);
}

export function isMultiple(value: number, of: number): boolean {
  const times = value / of;
  return of === 1 ? Number.isInteger(value) : Math.abs(Math.round(times) - times) <= 1e-9;
}

/** A condition that is asked of another type than its own gives any answer: a guard beside it decides. */
function test(condition: Condition, value: unknown, reading: Reading): Truth {
  switch (condition.is) {
    case 'type':
      return typeOf(value) === condition.type;
    case 'enum':
      return membersOf(condition.values).has(canonical(value));
    case 'above':
      return typeof value === 'number' && (value > condition.limit || (condition.orEqual && value === condition.limit));
    case 'multiple':
      return typeof value === 'number' && isMultiple(value, condition.of);
    case 'size':
      return (typeof value === 'string' ? [...value] : Object.keys(value ?? {})).length >= condition.atLeast;
    case 'pattern':
      return typeof value === 'string' && expressionOf(condition).test(value);
    case 'unique':
      return Array.isArray(value) && new Set(value.map(canonical)).size === value.length;
    case 'items': {
      const items: unknown[] = Array.isArray(value) ? value.slice(condition.from, condition.to) : [];
      return every(items, (item) => evaluate(condition.value, item, reading));
    }
    case 'entries':
      return every(isRecord(value) ? Object.entries(value) : [], ([key, child]) => {
        const applies = evaluate(condition.key, key, reading);
        if (applies === false) return true;
        const fits = evaluate(condition.value, child, reading);
        return applies || fits ? fits : undefined;
      });
    case 'opaque':
      return reading(condition);
  }
}
