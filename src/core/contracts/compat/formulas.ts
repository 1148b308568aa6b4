// Schemas as logic: and, or, and a few kinds of condition that hold or do not.
import type { JsonType } from '../schema/values';

/** Apart from `type`, `enum` and `opaque`, each is only ever asked of a value of its own type. */
export type Condition =
  | { is: 'type'; type: JsonType }
  | { is: 'enum'; values: unknown[] }
  | { is: 'above'; limit: number; orEqual: boolean }
  | { is: 'multiple'; of: number }
  /** Of characters, items or keys. */
  | { is: 'size'; atLeast: number }
  | { is: 'pattern'; pattern: string }
  | { is: 'unique' }
  /** Every item from index `from` up to, and without, `to` satisfies `value`. */
  | { is: 'items'; from: number; to: number; value: Formula }
  /** Every entry whose key satisfies `key` has a value that satisfies `value`. */
  | { is: 'entries'; key: Formula; value: Formula }
  | Opaque;

/** A condition that is not reasoned about. A proof must hold whatever it means. */
export interface Opaque {
  is: 'opaque';
  keyword: string;
  /** Equal for conditions that mean the same. */
  identity: string;
  /** Where validators differ: whether it holds by the letter of the standard. */
  byStandard?: boolean;
}

export interface Literal<C extends Condition = Condition> {
  kind: 'literal';
  id: number;
  condition: C;
  holds: boolean;
}

export type Formula =
  | Literal
  | { kind: 'and' | 'or'; id: number; parts: Formula[] }
  /** Stands for a schema that contains itself. */
  | { kind: 'recursion'; id: number; target: () => Formula };

/** The conditions of one kind that hold, or that do not. */
export function conditionsOf<K extends Condition['is']>(
  literals: Literal[],
  kind: K,
  holds: boolean,
): Extract<Condition, { is: K }>[] {
  return literals
    .filter((literal) => literal.holds === holds && literal.condition.is === kind)
    .map(({ condition }) => condition as Extract<Condition, { is: K }>);
}

/** The one key that a condition is about, if it is about one. */
export function onlyKey({ key }: { key: Formula }): string | undefined {
  const values = key.kind === 'literal' && key.holds && key.condition.is === 'enum' ? key.condition.values : [];
  return values.length === 1 && typeof values[0] === 'string' ? values[0] : undefined;
}

export function onlyIndex({ from, to }: { from: number; to: number }): number | undefined {
  return to === Infinity ? undefined : from;
}

/** Makes formulas so that equal ones are the same object. */
export class Formulas {
  private readonly known = new Map<string, Formula>();
  private readonly negations = new Map<Formula, Formula>();
  private nextId = 2;
  readonly always: Formula = { kind: 'and', id: 0, parts: [] };
  readonly never: Formula = { kind: 'or', id: 1, parts: [] };

  and(parts: Formula[]): Formula {
    return this.join('and', parts);
  }

  or(parts: Formula[]): Formula {
    return this.join('or', parts);
  }

  implies(premise: Formula, conclusion: Formula): Formula {
    return this.or([this.not(premise), conclusion]);
  }

  not(formula: Formula): Formula {
    let negation = this.negations.get(formula);
    if (negation) return negation;
    if (formula.kind === 'literal') negation = this.literal(formula.condition, !formula.holds);
    else if (formula.kind === 'recursion') negation = this.recursion(() => this.not(formula.target()));
    else {
      const parts = formula.parts.map((part) => this.not(part));
      negation = formula.kind === 'and' ? this.or(parts) : this.and(parts);
    }
    this.negations.set(formula, negation).set(negation, formula);
    return negation;
  }

  holds(condition: Condition): Formula {
    const isEmpty = 'value' in condition && condition.value === this.always;
    if (isEmpty || (condition.is === 'size' && condition.atLeast <= 0)) return this.always;
    return condition.is === 'enum' && !condition.values.length ? this.never : this.literal(condition, true);
  }

  type(type: JsonType): Formula {
    return this.holds({ is: 'type', type });
  }

  oneOf(values: unknown[]): Formula {
    return this.holds({ is: 'enum', values });
  }

  noneOf(values: unknown[]): Formula {
    return this.not(this.oneOf(values));
  }

  atMost(size: number): Formula {
    return this.not(this.holds({ is: 'size', atLeast: size + 1 }));
  }

  /** If the object has the key, its value satisfies `value`. */
  property(key: string, value: Formula): Formula {
    return this.holds({ is: 'entries', key: this.oneOf([key]), value });
  }

  has(key: string): Formula {
    return this.not(this.property(key, this.never));
  }

  /** If the list has the index, its item satisfies `value`. */
  item(index: number, value: Formula): Formula {
    return this.holds({ is: 'items', from: index, to: index + 1, value });
  }

  recursion(target: () => Formula): Formula {
    return { kind: 'recursion', id: this.nextId++, target };
  }

  private literal(condition: Condition, holds: boolean): Formula {
    const byId = {
      ...condition,
      ...('value' in condition && { value: condition.value.id }),
      ...('key' in condition && { key: condition.key.id }),
    };
    return this.intern(`${holds}${JSON.stringify(byId)}`, (id) => ({ kind: 'literal', id, condition, holds }));
  }

  private join(kind: 'and' | 'or', given: Formula[]): Formula {
    const [neutral, deciding] = kind === 'and' ? [this.always, this.never] : [this.never, this.always];
    const distinct = new Set(given.flatMap((part) => (part.kind === kind ? part.parts : part)));
    const parts = [...distinct];
    if (distinct.has(deciding) || parts.some((part) => distinct.has(this.negations.get(part)!))) return deciding;
    if (parts.length < 2) return parts[0] ?? neutral;
    const ids = parts.map(({ id }) => id).sort((a, b) => a - b);
    return this.intern(`${kind}${ids.join()}`, (id) => ({ kind, id, parts }));
  }

  private intern(key: string, make: (id: number) => Formula): Formula {
    if (!this.known.has(key)) this.known.set(key, make(this.nextId++));
    return this.known.get(key)!;
  }
}
