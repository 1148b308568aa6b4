import type { DataPath } from '../../artifacts/types';
import { onlyIndex, onlyKey, type Formula, type Formulas } from './formulas';

/** One of the things that a schema asks for. */
export interface Demand {
  formula: Formula;
  /** Where it applies; `*` stands for any key or index. */
  path: DataPath;
}

const DEEPEST = 8;
const MOST_DEMANDS = 400;

/** Splits a formula into small ones that together say the same, so that each misfit can be found and named. */
export function demandsOf(formula: Formula, logic: Formulas): Demand[] {
  let splits = 0;
  const split = (whole: Formula, path: DataPath): Demand[] => {
    const within = (inner: Formula, at: DataPath, wrap: (part: Formula) => Formula): Demand[] =>
      split(inner, at).map((demand) => ({ ...demand, formula: wrap(demand.formula) }));
    const unsplit = [{ formula: whole, path }];
    if (path.length > DEEPEST || ++splits > MOST_DEMANDS || whole.kind === 'recursion') return unsplit;
    if (whole.kind === 'and') return whole.parts.flatMap((part) => split(part, path));
    if (whole.kind !== 'literal') {
      const others = whole.parts.filter((part) => part.kind !== 'literal' || part.condition.is !== 'type');
      const guards = whole.parts.filter((part) => !others.includes(part));
      return others.length === 1 ? within(others[0]!, path, (part) => logic.or([...guards, part])) : unsplit;
    }
    const { condition, holds } = whole;
    if (!holds || (condition.is !== 'items' && condition.is !== 'entries')) return unsplit;
    const step = condition.is === 'entries' ? onlyKey(condition) : onlyIndex(condition);
    return within(condition.value, [...path, step ?? '*'], (value) => logic.holds({ ...condition, value }));
  };
  return split(formula, []);
}
