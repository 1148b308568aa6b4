// Finds a value that satisfies a formula, or proves that there is none: type by type, trying each way through its `or`s.
import { typeOf, type JsonType } from '../schema/values';
import { evaluate } from './evaluate';
import { findList } from './findList';
import { findNumber } from './findNumber';
import { findObject } from './findObject';
import { findString } from './findString';
import { conditionsOf, type Formula, type Formulas, type Literal } from './formulas';
import { firstFitting, firstFound, isValue, type Finder, type Found, type Search } from './search';

/** In the order in which examples are preferred. */
const FINDERS: [JsonType, Finder][] = [
  ['string', findString],
  ['number', findNumber],
  ['boolean', (literals) => firstFitting([true, false], literals)],
  ['null', (literals) => firstFitting([null], literals)],
  ['object', findObject],
  ['array', findList],
];

/** Limits in steps, not in time, so that the answer is the same on any machine. */
const MOST_STEPS = 100_000;
const DEEPEST = 60;

/** One way through a formula's `or`s, as far as it has been chosen. */
interface Branch {
  asserted: Set<Formula>;
  literals: Literal[];
  choices: Formula[][];
}

export class Solver implements Search {
  private readonly answers = new Map<Formula, Found>();
  private readonly restrictions = new Map<string, Formula>();
  /** The formulas of the values around the one that is being looked for, by depth. */
  private readonly enclosing = new Map<Formula, number>();
  private outermostAssumed = Infinity;
  private steps = 0;

  constructor(readonly logic: Formulas) {}

  find(formula: Formula): Found {
    const known = this.answers.get(formula);
    if (known) return known;
    // The smallest value that satisfies a formula holds no other that does, so that case needs no search.
    if (this.enclosing.has(formula)) {
      this.outermostAssumed = Math.min(this.outermostAssumed, this.enclosing.get(formula)!);
      return 'none';
    }
    const depth = this.enclosing.size;
    if (depth > DEEPEST) return 'unknown';

    const assumedBefore = this.outermostAssumed;
    this.outermostAssumed = Infinity;
    this.enclosing.set(formula, depth);
    const found = firstFound(FINDERS, ([type, finder]) => {
      const goal = this.restrict(formula, type);
      const start = this.extend({ asserted: new Set(), literals: [], choices: [] }, goal);
      return start ? this.explore(start, goal, finder) : 'none';
    });
    this.enclosing.delete(formula);
    // A `none` that rests on an enclosing search holds only inside that search.
    if (found !== 'none' || this.outermostAssumed >= depth) this.answers.set(formula, found);
    this.outermostAssumed = Math.min(assumedBefore, this.outermostAssumed);
    return found;
  }

  private explore(branch: Branch, goal: Formula, finder: Finder): Found {
    const found = this.check(branch, goal, finder);
    if (found === 'none' || (isValue(found) && evaluate(goal, found.value) !== false)) return found;
    const open = branch.choices.filter((options) => !options.some((option) => branch.asserted.has(option)));
    if (!open.length || this.steps > MOST_STEPS) return 'unknown';

    // Taking the choice with the fewest possible options first finds a dead end before the others multiply it.
    let narrowest: Branch[] | undefined;
    for (const options of open) {
      const possible = options
        .flatMap((option) => this.extend(branch, option) ?? [])
        .filter((next) => this.check(next, goal, finder) !== 'none');
      if (!narrowest || possible.length < narrowest.length) narrowest = possible;
      if (possible.length <= 1) break;
    }
    return firstFound(narrowest!, (next) => this.explore(next, goal, finder));
  }

  /** Looks at the literals so far. */
  private check({ literals }: Branch, goal: Formula, finder: Finder): Found {
    if (++this.steps > MOST_STEPS) return 'unknown';
    const [listed] = conditionsOf(literals, 'enum', true);
    return listed ? firstFitting(listed.values, [...literals, goal]) : finder(literals, this);
  }

  /** The branch with one more formula asserted; undefined when that is a plain contradiction. */
  private extend(branch: Branch, formula: Formula): Branch | undefined {
    const next = { asserted: new Set(branch.asserted), literals: [...branch.literals], choices: [...branch.choices] };
    for (const part of formula.kind === 'and' ? [formula, ...formula.parts] : [formula]) {
      if (part === this.logic.never || next.asserted.has(this.logic.not(part))) return undefined;
      if (next.asserted.has(part)) continue;
      next.asserted.add(part);
      if (part.kind === 'literal') next.literals.push(part);
      else if (part.kind === 'or') next.choices.push(part.parts);
    }
    return next;
  }

  /** What the formula says of values of one type. */
  private restrict(formula: Formula, type: JsonType): Formula {
    const key = `${type}${formula.id}`;
    if (!this.restrictions.has(key)) this.restrictions.set(key, this.restrictAfresh(formula, type));
    return this.restrictions.get(key)!;
  }

  private restrictAfresh(formula: Formula, type: JsonType): Formula {
    const { logic } = this;
    if (formula.kind === 'recursion') return this.restrict(formula.target(), type);
    if (formula.kind !== 'literal') return logic[formula.kind](formula.parts.map((part) => this.restrict(part, type)));
    const { condition, holds } = formula;
    if (condition.is === 'type') return (condition.type === type) === holds ? logic.always : logic.never;
    if (condition.is !== 'enum') return formula;
    const values = condition.values.filter((value) => typeOf(value) === type);
    if (holds) return logic.oneOf(values);
    const isComposite = type === 'object' || type === 'array';
    return isComposite ? logic.and(values.map((value) => logic.not(this.spelledOut(value)))) : logic.noneOf(values);
  }

  /** Equality with a list or an object, part by part, so that there are ways to differ from it. */
  private spelledOut(value: unknown): Formula {
    const { logic } = this;
    const entries = Object.entries(value as object);
    const parts = entries.flatMap(([key, child], index) =>
      Array.isArray(value)
        ? [logic.item(index, logic.oneOf([child]))]
        : [logic.has(key), logic.property(key, logic.oneOf([child]))],
    );
    return logic.and([...parts, logic.holds({ is: 'size', atLeast: entries.length }), logic.atMost(entries.length)]);
  }
}
