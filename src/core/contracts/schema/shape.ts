import { isRecord } from '../../artifacts/dataPath';
import type { LoadedSchema, SchemaObject } from './types';
import { listOf, recordOf } from './values';

type Targets = LoadedSchema['targets'];

/** The schema with what its `$ref` and `allOf` say folded in. Good for hints; not for deciding what is valid. */
export function shapeOf(schema: unknown, targets: Targets): SchemaObject {
  const parts = new Set(isRecord(schema) ? [schema] : []);
  for (const part of parts)
    for (const other of [targets.get(part), ...listOf(part.allOf)]) if (isRecord(other)) parts.add(other);
  const ownLast = [...parts].reverse();
  return {
    ...(Object.assign({}, ...ownLast) as SchemaObject),
    properties: Object.fromEntries(ownLast.flatMap(({ properties }) => Object.entries(recordOf(properties)))),
    required: [...new Set(ownLast.flatMap(({ required }) => listOf<string>(required)))],
  };
}

const DEEPEST_BLANK = 4;

/** The emptiest value of the right form: a start for a person to fill in. */
export function blankOf(schema: unknown, targets: Targets, depth = 0): unknown {
  const shape = shapeOf(schema, targets);
  if ('default' in shape) return shape.default;
  if ('const' in shape) return shape.const;
  if (Array.isArray(shape.enum)) return shape.enum[0];
  const required = listOf<string>(shape.required);
  const [alternative] = listOf(shape.anyOf ?? shape.oneOf);
  if (alternative && !shape.type && depth < DEEPEST_BLANK) return blankOf(alternative, targets, depth + 1);
  switch (listOf<string>(shape.type)[0] ?? (required.length ? 'object' : 'string')) {
    case 'object': {
      const keys = depth < DEEPEST_BLANK ? required : [];
      return Object.fromEntries(keys.map((key) => [key, blankOf(recordOf(shape.properties)[key], targets, depth + 1)]));
    }
    case 'array':
      return [];
    case 'number':
    case 'integer':
      return shape.minimum ?? 0;
    case 'boolean':
      return false;
    case 'null':
      return null;
    default:
      return '';
  }
}
