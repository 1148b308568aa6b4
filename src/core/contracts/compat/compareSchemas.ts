import { uniqueBy } from '../../collections';
import { pathOf, unwantedKey } from '../schema/describe';
import type { LoadedSchema } from '../schema/types';
import { demandsOf, type Demand } from './demands';
import { evaluate } from './evaluate';
import { Formulas, type Formula, type Opaque } from './formulas';
import { misfitOf, placeInWords } from './misfits';
import { isValue } from './search';
import { Solver } from './solver';
import { translate } from './translate';
import type { Compatibility } from './types';

const MOST_REASONS = 20;

/** The producer fits when no value satisfies it and breaks the consumer. */
export function compareSchemas(producer: LoadedSchema, consumer: LoadedSchema): Compatibility {
  const logic = new Formulas();
  const solver = new Solver(logic);
  const promised = translate(producer, logic, 'producer');
  const needed = producer === consumer ? promised : translate(consumer, logic, 'consumer');
  const breaking = (formula: Formula): Formula => logic.and([promised, logic.not(formula)]);
  const compatible: Compatibility = { result: 'compatible', reasons: [], suggestions: [] };
  const overall = solver.find(breaking(needed));
  if (overall === 'none') return compatible;
  const unproven = demandsOf(needed, logic)
    .map((demand) => ({ ...demand, found: solver.find(breaking(demand.formula)) }))
    .filter(({ found }) => found !== 'none');
  if (!unproven.length) return compatible;

  // An example counts when ajv confirms it, and it does not hang on a point on which validators differ.
  const examples = [...unproven.map(({ found }) => found), overall]
    .filter(isValue)
    .filter(({ value }) => evaluate(breaking(needed), value, ({ byStandard }) => byStandard) !== false)
    .filter(({ value }) => !producer.violationsIn(value).length)
    .map(({ value }) => ({ value, violations: consumer.violationsIn(value) }))
    .filter(({ violations }) => violations.length);
  if (!examples.length) {
    const reasons = [...new Set(unproven.map(obstacleTo))].slice(0, MOST_REASONS);
    return {
      result: 'unknown',
      reasons,
      suggestions: ['State these constraints in the same words in both contracts.'],
    };
  }

  const violations = uniqueBy(
    examples.flatMap((example) => example.violations),
    (one) => `${one.keyword} ${placeInWords(pathOf(one))} ${unwantedKey(one)}`,
  );
  const misfits = uniqueBy(
    violations.map((violation) => misfitOf(violation, producer)),
    ({ reason }) => reason,
  ).slice(0, MOST_REASONS);
  return {
    result: 'incompatible',
    reasons: misfits.map(({ reason }) => reason),
    suggestions: [...new Set(misfits.map(({ suggestion }) => suggestion))],
    counterexample: examples[0]!.value,
  };
}

function obstacleTo({ formula, path }: Demand): string {
  const place = placeInWords(path);
  const opaque = opaqueIn(formula, new Set());
  if (opaque?.keyword === 'format')
    return `The consumer wants ${place} in the format ${opaque.identity}, which the producer does not promise. Crosscheck enforces formats; not every validator does.`;
  if (opaque?.keyword === '$ref')
    return `At ${place}, the consumer has keywords beside a $ref. Crosscheck applies them; by drafts 4 and 7 they are ignored.`;
  const cause = opaque ? `its ${opaque.keyword} cannot be compared` : 'no value was found that it refuses';
  return `It is not proven that ${place} fits the consumer, but ${cause}.`;
}

function opaqueIn(formula: Formula, seen: Set<Formula>): Opaque | undefined {
  if (seen.has(formula) || formula.kind === 'recursion') return undefined;
  seen.add(formula);
  if (formula.kind !== 'literal') return formula.parts.map((part) => opaqueIn(part, seen)).find(Boolean);
  const { condition } = formula;
  if (condition.is === 'opaque') return condition;
  return 'value' in condition ? opaqueIn(condition.value, seen) : undefined;
}
