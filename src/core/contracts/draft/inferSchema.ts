import { isRecord } from '../../artifacts/dataPath';
import { groupBy } from '../../collections';
import { compareText } from '../../paths';
import type { SchemaObject } from '../schema/types';
import { typeOf } from '../schema/values';

/** Keys such as paths, dates and ids are content, not structure. */
const DATA_KEY = /[/\\]|^\d|\.\w{1,5}$|^[A-Z]+-\d+$/;

/** The structure that the samples share: types, and the keys that all of them have. Values constrain nothing. */
export function inferSchema(samples: unknown[]): SchemaObject {
  const types = [...new Set(samples.map(typeOf))].sort(compareText);
  // A value that was only ever null says nothing of its type.
  if (types.every((type) => type === 'null')) return {};
  const items = samples.filter((sample) => Array.isArray(sample)).flat();
  const objects = samples.filter(isRecord);
  return {
    type: types.length === 1 ? types[0] : types,
    ...(objects.length && inferKeys(objects)),
    ...(items.length && { items: inferSchema(items) }),
  };
}

function inferKeys(objects: Record<string, unknown>[]): SchemaObject {
  const entries = objects.flatMap((object) => Object.entries(object)).filter(([key]) => key !== '$schema');
  if (!entries.length) return {};
  const valuesOf = (some: [string, unknown][]): unknown[] => some.map(([, value]) => value);
  if (entries.every(([key]) => DATA_KEY.test(key))) return { additionalProperties: inferSchema(valuesOf(entries)) };
  const byKey = [...groupBy(entries, ([key]) => key)];
  const required = byKey.filter(([, found]) => found.length === objects.length).map(([key]) => key);
  return {
    ...(required.length && { required }),
    properties: Object.fromEntries(byKey.map(([key, found]) => [key, inferSchema(valuesOf(found))])),
  };
}
