import { distance } from 'fastest-levenshtein';
import { nodeAt } from '../../artifacts/dataPath';
import type { Artifact, DataNode } from '../../artifacts/types';
import type { Fix } from '../../problem';
import { intendedKey, missingKey, unwantedKey } from '../schema/describe';
import { blankOf, shapeOf } from '../schema/shape';
import type { LoadedSchema, Violation } from '../schema/types';
import { listOf, nearest, recordOf, shown, typeOf } from '../schema/values';
import { addEntry, removeEntry, renameKey, replaceValue, written, type ObjectNode } from './dataEdits';

/** Up to this many values of an enum are offered side by side, since which one is true is the person's to say. */
const MOST_CHOICES = 5;

/** The likeliest fix comes first. */
export function fixesFor(violation: Violation, artifact: Artifact, tree: DataNode, schema: LoadedSchema): Fix[] {
  const { node, exact } = nodeAt(tree, violation.path);
  if (!exact) return [];
  const missing = missingKey(violation);
  const unwanted = unwantedKey(violation);
  if (node.kind === 'object' && missing !== undefined) return supply(missing, violation, artifact, node, schema);
  if (node.kind === 'object' && unwanted !== undefined) return withdraw(unwanted, violation, artifact, node);

  const sources =
    violation.keyword === 'type'
      ? conversions(violation, node, artifact)
      : choices(violation).map((value) => written(artifact, value));
  return sources.map((source) => ({
    title: `Change to ${source.length > 60 ? listOf<string>(violation.params.type)[0] : source}`,
    edits: replaceValue(artifact, node, source),
  }));
}

function supply(
  key: string,
  violation: Violation,
  artifact: Artifact,
  object: ObjectNode,
  schema: LoadedSchema,
): Fix[] {
  const known = recordOf(shapeOf(violation.schema, schema.targets).properties);
  const strangers = object.entries.filter((entry) => !Object.hasOwn(known, entry.key));
  const misspelt = nearest(
    key,
    strangers.map((entry) => entry.key),
  );
  const renames = strangers.filter((entry) => entry.key === misspelt).map((entry) => rename(artifact, entry, key));

  const wanted = shapeOf(known[key], schema.targets);
  const isChoice = Array.isArray(wanted.enum) && wanted.enum.length <= MOST_CHOICES && !('default' in wanted);
  const values = isChoice ? listOf(wanted.enum) : [blankOf(known[key], schema.targets)];
  const additions = values.map((value) => ({
    title: `Add ${shown(key)}: ${shown(value)}`,
    edits: addEntry(artifact, object, key, value),
  }));
  return [...renames, ...additions];
}

function withdraw(key: string, violation: Violation, artifact: Artifact, object: ObjectNode): Fix[] {
  const entry = object.entries.findLast((one) => one.key === key);
  if (!entry) return [];
  const intended = intendedKey(violation, key);
  const edits = removeEntry(artifact, object, entry);
  return [
    ...(intended ? [rename(artifact, entry, intended)] : []),
    ...(edits.length ? [{ title: `Remove ${shown(key)}`, edits }] : []),
  ];
}

function rename(artifact: Artifact, entry: ObjectNode['entries'][number], key: string): Fix {
  return { title: `Rename ${shown(entry.key)} to ${shown(key)}`, edits: renameKey(artifact, entry, key) };
}

function choices({ keyword, params, value }: Violation): unknown[] {
  if (keyword !== 'enum') return [];
  const allowed = listOf(params.allowedValues);
  const textOf = (one: unknown): string => (typeof one === 'string' ? one.slice(0, 200) : shown(one));
  const meant = nearest(textOf(value), allowed.map(textOf));
  if (meant !== undefined) return [allowed.find((one) => textOf(one) === meant)];
  const gap = (one: unknown): number => distance(textOf(one), textOf(value));
  return allowed.toSorted((a, b) => gap(a) - gap(b)).slice(0, MOST_CHOICES);
}

/** The same value written as the right type, where that loses nothing. */
function conversions(violation: Violation, node: DataNode, artifact: Artifact): string[] {
  const types = listOf<string>(violation.params.type);
  if (Array.isArray(violation.schema.enum)) {
    const asEnum = { ...violation, keyword: 'enum', params: { allowedValues: violation.schema.enum } };
    return choices(asEnum).map((value) => written(artifact, value));
  }
  if (node.kind === 'string') {
    // The text itself is kept, since a long number would not survive being parsed and printed.
    const source = node.value.trim().replace(/^(?:true|false|null)$/i, (word) => word.toLowerCase());
    const inner = parsed(source);
    const fits = types.includes(typeOf(inner)) || (types.includes('integer') && Number.isInteger(inner));
    if (fits) return [typeof inner === 'object' ? JSON.stringify(inner) : source];
  }
  if (types.includes('string') && node.kind === 'number') return [JSON.stringify(node.digits)];
  if (types.includes('string') && node.kind === 'boolean') return [JSON.stringify(String(node.value))];
  if (types.includes('array') && node.kind === 'string') return [JSON.stringify([node.value])];
  if (types.includes('array') && node.kind === 'number') return [`[${node.digits}]`];
  return [];
}

function parsed(source: string): unknown {
  try {
    return JSON.parse(source);
  } catch {
    return undefined;
  }
}
