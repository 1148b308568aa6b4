import { isRecord } from '../artifacts/dataPath';
import type { Artifact, Data, DataPath } from '../artifacts/types';
import { once } from '../collections';
import type { Problem } from '../problem';
import { count } from '../text/words';
import type { Project } from '../workspace/project';
import { fixesFor } from './fixes/schemaFixes';
import { wholeProblem } from './opening';
import { shapeOf } from './schema/shape';
import { toProblem } from './schema/toProblem';
import type { LoadedSchema, Violation } from './schema/types';
import { listOf, recordOf } from './schema/values';
import { underTimeLimit } from './timeLimit';

const MOST_PROBLEMS = 100;

/** The lines of JSON Lines, or the documents of YAML that has several. */
export function recordsOf({ format, body }: Artifact, { value, span }: Data): unknown[] | undefined {
  if (!Array.isArray(value)) return undefined;
  const isStream = format === 'jsonl' || (format === 'yaml' && /^---/m.test(body.text.slice(span.start, span.end)));
  return isStream ? value : undefined;
}

/** The values that must each match the schema, with their paths: the records, unless the schema is of their list. */
function instancesOf(artifact: Artifact, data: Data, { root, targets }: LoadedSchema): [unknown, DataPath][] {
  const shape = once(() => shapeOf(root, targets));
  // `$schema` points to the contract, and is no part of the answer unless the schema makes it one.
  const withoutPointer = (value: unknown): unknown =>
    isRecord(value) && typeof value.$schema === 'string' && !('$schema' in recordOf(shape().properties))
      ? Object.fromEntries(Object.entries(value).filter(([key]) => key !== '$schema'))
      : value;
  const records = recordsOf(artifact, data);
  if (!records || listOf(shape().type).includes('array') || 'items' in shape())
    return [[withoutPointer(data.value), []]];
  return records.map((record, index) => [withoutPointer(record), [index]]);
}

export function findViolations(artifact: Artifact, data: Data, schema: LoadedSchema): Violation[] {
  return instancesOf(artifact, data, schema).flatMap(([value, at]) =>
    schema.violationsIn(value).map((one) => ({ ...one, path: [...at, ...one.path] })),
  );
}

/** `known` is the result of `findViolations`, where the caller has it. */
export function checkSchema(
  artifact: Artifact,
  data: Data,
  schema: LoadedSchema,
  project: Project,
  known?: Violation[],
): Problem[] {
  const checked = known
    ? { result: known }
    : underTimeLimit('The schema', artifact, project, () => findViolations(artifact, data, schema));
  if ('problem' in checked) return [checked.problem];

  const violations = checked.result;
  const problems = violations.slice(0, MOST_PROBLEMS).map((violation) => {
    const fixes = fixesFor(violation, artifact, data.tree(), schema);
    return { ...toProblem(violation, artifact, data.tree(), 'The output'), ...(fixes.length && { fixes }) };
  });
  const rest = violations.length - problems.length;
  const more = `${count(rest, 'more problem')} of this output ${rest === 1 ? 'is' : 'are'} not shown`;
  return rest ? [...problems, wholeProblem(artifact, 'MORE_PROBLEMS', more)] : problems;
}
