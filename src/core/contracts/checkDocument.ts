import type { Artifact, DataPath } from '../artifacts/types';
import { memoize, once } from '../collections';
import type { Problem } from '../problem';
import { createAjv } from './schema/ajv';
import { missingKey, pathOf } from './schema/describe';
import { toProblem } from './schema/toProblem';
import type { Violation } from './schema/types';
import { violationsIn } from './schema/violations';

const ownAjv = once(() => createAjv('7'));
const validatorOf = memoize((schema: object) => ownAjv().compile(schema));

/** How a value breaks one of Crosscheck's own draft-07 schemas. Pass the same schema object each time: it is compiled once. */
export function checkValue(value: unknown, schema: object): Violation[] {
  return violationsIn(value, validatorOf(schema));
}

/** Checks one of Crosscheck's own files against its draft-07 schema. `at` is the value to leave out to be rid of the problem. */
export function checkDocument(document: Artifact, schema: object): { problem: Problem; at: DataPath }[] {
  const { data } = document;
  if (!data) return [];
  const mistakes = checkValue(data.value, schema).map((violation) => ({
    problem: { ...toProblem(violation, document, data.tree(), 'The file'), severity: 'error' as const },
    at: missingKey(violation) === undefined ? pathOf(violation) : violation.path,
  }));

  // Leaving a value out can leave its parent short of a required key or an item, and then the parent has to go.
  for (let widened = mistakes.length > 0; widened;) {
    widened = false;
    const paths = new Map<unknown, DataPath>();
    const rest = without(data.value, new Set(mistakes.map(({ at }) => JSON.stringify(at))), [], paths);
    for (const parent of checkValue(rest, schema).flatMap(({ value }) =>
      paths.has(value) ? [paths.get(value)!] : [],
    )) {
      for (const mistake of mistakes.filter(({ at }) => isBelow(at, parent))) {
        mistake.at = parent;
        widened = true;
      }
    }
  }
  return mistakes;
}

function isBelow(path: DataPath, parent: DataPath): boolean {
  return path.length > parent.length && parent.every((step, index) => step === path[index]);
}

/** A copy without the values at `leftOut`. `paths` learns where each of its objects and lists stood. */
function without(value: unknown, leftOut: Set<string>, at: DataPath, paths: Map<unknown, DataPath>): unknown {
  if (typeof value !== 'object' || value === null) return value;
  const children: [string | number, unknown][] = Array.isArray(value) ? [...value.entries()] : Object.entries(value);
  const kept = children
    .filter(([step]) => !leftOut.has(JSON.stringify([...at, step])))
    .map(([step, child]) => [step, without(child, leftOut, [...at, step], paths)] as const);
  const copy = Array.isArray(value) ? kept.map(([, child]) => child) : Object.fromEntries(kept);
  paths.set(copy, at);
  return copy;
}
