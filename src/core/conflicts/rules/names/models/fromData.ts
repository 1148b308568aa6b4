// The models that data declares: OpenAPI and JSON Schema, and the entity lists of role pipelines.
import type { Artifact, DataEntry, DataNode } from '../../../../artifacts/types';
import type { Span } from '../../../../text/positions';
import { kindsByWord } from '../lexicon/typeWords';
import { readField, readType } from './members';
import type { Declared, Field, FieldType, Kind } from './types';

const FIELD_LISTS = /^(?:properties|fields|columns|attributes)$/i;
const MODEL_NAMES = /^(?:name|entity|table|model|title)(?:_?name)?$/i;
const FORMATS: Record<string, Kind | undefined> = { uuid: 'uuid', date: 'date', 'date-time': 'date', int64: 'wide' };

const entriesOf = (node: DataNode | undefined): DataEntry[] => (node?.kind === 'object' ? node.entries : []);
const childOf = (node: DataNode, key: RegExp): DataNode | undefined =>
  entriesOf(node).find((entry) => key.test(entry.key))?.value;
const textOf = (node: DataNode | undefined): string | undefined => (node?.kind === 'string' ? node.value : undefined);

/** Without the quotes around it. */
function inside(text: string, { start, end }: Span): Span {
  return `"'`.includes(text[start]!) ? { start: start + 1, end: end - 1 } : { start, end };
}

function typeOf(text: string, schema: DataNode): FieldType | undefined {
  if (schema.kind === 'string') return readType(text, inside(text, schema));
  const values = childOf(schema, /^(?:enum|values)$/);
  if (values?.kind === 'array') {
    const names = values.items.flatMap((item) => textOf(item) ?? []);
    return { start: values.start, end: values.end, written: names.join(', '), values: names };
  }
  const node = childOf(schema, /^(?:data_?)?type$/i);
  const type = node?.kind === 'string' ? readType(text, inside(text, node)) : undefined;
  const format = textOf(childOf(schema, /^format$/)) ?? '';
  if (!type || !kindsByWord().has(type.written)) return type;
  if (Object.hasOwn(FORMATS, format)) return { ...type, kind: FORMATS[format], written: `${type.written} (${format})` };
  return type.kind === 'object' ? { ...type, fields: fieldsOf(text, childOf(schema, FIELD_LISTS)) } : type;
}

function fieldOfItem(text: string, item: DataNode): Field | undefined {
  if (item.kind === 'string') return readField(text, inside(text, item));
  const name = childOf(item, /^(?:name|field|column)$/i);
  if (name?.kind !== 'string') return undefined;
  return { name: name.value, ...inside(text, name), declaration: name, type: typeOf(text, item) };
}

function fieldsOf(text: string, list: DataNode | undefined): Field[] {
  if (list?.kind === 'array') return list.items.flatMap((item) => fieldOfItem(text, item) ?? []);
  return entriesOf(list).map(({ key, keySpan, value }) => {
    const declaration = { start: keySpan.start, end: Math.max(value.end, keySpan.end) };
    return { name: key, ...inside(text, keySpan), declaration, type: typeOf(text, value) };
  });
}

export function declaredInData({ data, body: { text } }: Artifact): Declared[] {
  const models: Declared[] = [];
  const visit = (node: DataNode, key: string): void => {
    if (node.kind === 'array') for (const item of node.items) visit(item, key);
    const list = entriesOf(node).find((entry) => FIELD_LISTS.test(entry.key));
    if (list) {
      const name = textOf(childOf(node, MODEL_NAMES)) ?? key;
      const notation = list.key === 'properties' ? 'schema' : 'prose';
      // A schema written out in a request or response has no name to be paired by.
      if (name !== 'schema')
        models.push({ name, notation, fields: fieldsOf(text, list.value), isStored: /^columns$/i.test(list.key) });
    } else {
      for (const entry of entriesOf(node)) visit(entry.value, /^(?:allOf|items)$/.test(entry.key) ? key : entry.key);
    }
  };
  visit(data!.tree(), '');
  return models;
}
