// Turns ajv's flat list of errors into violations, keeping only the closest alternative of a union.
import type { ErrorObject, ValidateFunction } from 'ajv';
import { uniqueBy } from '../../collections';
import type { Violation } from './types';
import { listOf, pathOfPointer, recordOf, typeOf } from './values';

export function violationsIn(value: unknown, validate: ValidateFunction): Violation[] {
  return validate(value) ? [] : withoutEchoes(violationsOf(validate.errors!, value));
}

function violationsOf(errors: ErrorObject[], root: unknown): Violation[] {
  const groups: Violation[][] = [];
  // From the end, since a union's own error follows those of its alternatives.
  for (let end = errors.length; end > 0;) {
    const error = errors[--end]!;
    const marks = (error.params.marks as number[] | undefined) ?? [0];
    const start = end - (marks.at(-1)! - marks[0]!);
    const attempts = (): Violation[][] =>
      marks
        .slice(1)
        .map((mark, index) =>
          violationsOf(errors.slice(start + marks[index]! - marks[0]!, start + mark - marks[0]!), root),
        );
    end = start;
    // These only repeat the error that stands beside them.
    if (error.keyword === 'if' || error.propertyName !== undefined) continue;
    const violation = toViolation(error, root);
    const matchesNone = error.keyword === 'anyOf' || (error.keyword === 'oneOf' && !error.params.passingSchemas);
    groups.push(matchesNone && marks.length > 1 ? closestAlternative(violation, attempts()) : [violation]);
  }
  return groups.reverse().flat();
}

function toViolation({ keyword, instancePath, data, parentSchema, params }: ErrorObject, root: unknown): Violation {
  const violation = { keyword, path: pathOfPointer(instancePath, root), value: data, schema: recordOf(parentSchema) };
  return keyword === 'const'
    ? { ...violation, keyword: 'enum', params: { allowedValues: [params.allowedValue] } }
    : { ...violation, params };
}

const allowedValues = ({ params }: Violation): unknown[] => listOf(params.allowedValues);

function closestAlternative(union: Violation, alternatives: Violation[][]): Violation[] {
  const depth = union.path.length;
  const isOtherKind = (violation: Violation): boolean =>
    violation.path.length === depth &&
    (violation.keyword === 'type' ||
      violation.keyword === 'false schema' ||
      (violation.keyword === 'enum' && !allowedValues(violation).some((one) => typeOf(one) === typeOf(union.value))));
  const candidates = alternatives.filter((violations) => !violations.some(isOtherKind));
  if (!candidates.length) return [anyOfTheKinds(union, alternatives.flat().filter(isOtherKind))];

  // A fixed value, such as that of a key `kind`, tells alternatives apart better than a count of faults does.
  const isWrongTag = (violation: Violation): boolean =>
    violation.keyword === 'enum' &&
    (violation.path.length === depth || (violation.path.length === depth + 1 && allowedValues(violation).length === 1));
  const shallowFaults = (violations: Violation[]): number =>
    violations.filter(({ path }) => path.length === depth).length;
  const closest = candidates.toSorted(
    (a, b) =>
      Number(a.some(isWrongTag)) - Number(b.some(isWrongTag)) ||
      shallowFaults(a) - shallowFaults(b) ||
      a.length - b.length,
  )[0]!;

  // When no alternative takes the tag, the values of all of them are the choice.
  const tags = candidates.flat().filter(isWrongTag);
  return closest.map((violation) => {
    if (!isWrongTag(violation)) return violation;
    const sameTag = tags.filter(({ path }) => path.at(-1) === violation.path.at(-1));
    return { ...violation, params: { allowedValues: distinct(sameTag.flatMap(allowedValues)) } };
  });
}

/** One violation that names every type or value that the alternatives would take. */
function anyOfTheKinds(union: Violation, mismatches: Violation[]): Violation {
  const values = distinct(mismatches.flatMap(allowedValues));
  const types = mismatches.flatMap(({ params }) => listOf<string>(params.type));
  if (types.length) return { ...union, keyword: 'type', params: { type: distinct([...types, ...values.map(typeOf)]) } };
  return values.length ? { ...union, keyword: 'enum', params: { allowedValues: values } } : union;
}

function distinct<T>(values: T[]): T[] {
  return uniqueBy(values, (value) => JSON.stringify(value));
}

/** Leaves out repeats, and whatever else is said of a value whose type is wrong. */
function withoutEchoes(violations: Violation[]): Violation[] {
  const placeOf = ({ path }: Violation): string => JSON.stringify(path);
  const mistyped = new Set(violations.filter(({ keyword }) => keyword === 'type').map(placeOf));
  const telling = violations.filter((violation) => violation.keyword === 'type' || !mistyped.has(placeOf(violation)));
  return uniqueBy(telling, (violation) => placeOf(violation) + violation.keyword + JSON.stringify(violation.params));
}
