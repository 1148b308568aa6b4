import { isRecord } from '../artifacts/dataPath';
import type { Artifact, Data, DataPath } from '../artifacts/types';
import type { Problem } from '../problem';
import { count } from '../text/words';
import type { Project } from '../workspace/project';
import { fixesFor } from './fixes/schemaFixes';
import { wholeProblem } from './opening';
import { shapeOf } from './schema/shape';
import { toProblem } from './schema/toProblem';
import type { LoadedSchema, Violation } from './schema/types';
import { listOf, recordOf } from './schema/values';
import { violationsOf, withoutEchoes } from './schema/violations';
import { underTimeLimit } from './timeLimit';

const MOST_PROBLEMS = 100;

/** The values that must each match the schema, with their paths. */
export function instancesOf({ format, body }: Artifact, data: Data, schema: LoadedSchema): [unknown, DataPath][] {
  const shape = (): Record<string, unknown> => shapeOf(schema.root, schema.targets);
  const withoutPointer = (value: unknown): unknown => {
    // `$schema` points to the contract, and is no part of the answer unless the schema makes it one.
    if (!isRecord(value) || typeof value.$schema !== 'string' || '$schema' in recordOf(shape().properties))
      return value;
    return Object.fromEntries(Object.entries(value).filter(([key]) => key !== '$schema'));
  };
  const { value } = data;
  if (!Array.isArray(value)) return [[withoutPointer(value), []]];
  const isStream = format === 'jsonl' || (format === 'yaml' && /^---/m.test(body.text.slice(data.span.start)));
  const isListSchema = (): boolean => listOf(shape().type).includes('array') || 'items' in shape();
  return isStream && !isListSchema() ? value.map((item, index) => [withoutPointer(item), [index]]) : [[value, []]];
}

export function checkSchema(artifact: Artifact, data: Data, schema: LoadedSchema, project: Project): Problem[] {
  const { validate } = schema;
  const instances = instancesOf(artifact, data, schema);
  const violationsIn = ([value, at]: [unknown, DataPath]): Violation[] =>
    validate(value) ? [] : violationsOf(validate.errors!, value).map((one) => ({ ...one, path: [...at, ...one.path] }));
  const checked = underTimeLimit('The schema', artifact, project, () => instances.flatMap(violationsIn));
  if ('problem' in checked) return [checked.problem];

  const violations = withoutEchoes(checked.result);
  const problems = violations.slice(0, MOST_PROBLEMS).map((violation) => {
    const fixes = fixesFor(violation, artifact, data.tree(), schema);
    return { ...toProblem(violation, artifact, data.tree(), 'The output'), ...(fixes.length && { fixes }) };
  });
  const rest = violations.length - problems.length;
  const more = `${count(rest, 'more problem')} of this output ${rest === 1 ? 'is' : 'are'} not shown`;
  return rest ? [...problems, wholeProblem(artifact, 'MORE_PROBLEMS', more)] : problems;
}
