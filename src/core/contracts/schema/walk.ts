import { isRecord } from '../../artifacts/dataPath';
import type { DataPath } from '../../artifacts/types';
import type { SchemaObject } from './types';
import { recordOf } from './values';

const HOLDS_SCHEMAS = [
  ...['allOf', 'anyOf', 'oneOf', 'not', 'if', 'then', 'else'],
  ...['items', 'prefixItems', 'additionalItems', 'unevaluatedItems', 'contains'],
  ...['additionalProperties', 'unevaluatedProperties', 'propertyNames'],
];
const NAMES_SCHEMAS = ['properties', 'patternProperties', 'dependencies', 'dependentSchemas', 'definitions', '$defs'];

/** The schemas directly inside this one, with the way to each. */
export function subschemasOf(schema: SchemaObject): { schema: SchemaObject; at: DataPath }[] {
  const children = Object.entries(schema).flatMap(([keyword, value]): { schema: unknown; at: DataPath }[] => {
    if (NAMES_SCHEMAS.includes(keyword))
      return Object.entries(recordOf(value)).map(([name, child]) => ({ schema: child, at: [keyword, name] }));
    if (!HOLDS_SCHEMAS.includes(keyword)) return [];
    return Array.isArray(value)
      ? value.map((child: unknown, index) => ({ schema: child, at: [keyword, index] }))
      : [{ schema: value, at: [keyword] }];
  });
  return children.filter((child): child is { schema: SchemaObject; at: DataPath } => isRecord(child.schema));
}

export function someSchema(schema: SchemaObject, test: (schema: SchemaObject) => boolean): boolean {
  return test(schema) || subschemasOf(schema).some((child) => someSchema(child.schema, test));
}
