// Turns a JSON Schema into a formula.
import { isRecord } from '../../artifacts/dataPath';
import type { LoadedSchema, SchemaObject } from '../schema/types';
import { listOf, recordOf, type JsonType } from '../schema/values';
import type { Formula, Formulas } from './formulas';

interface Translation {
  logic: Formulas;
  loaded: LoadedSchema;
  of(this: void, schema: unknown): Formula;
  opaque(this: void, keyword: string, schema: SchemaObject): Formula;
}

/** `side` keeps apart what two schemas say in the same words but through references of their own. */
export function translate(loaded: LoadedSchema, logic: Formulas, side: string): Formula {
  const done = new Map<SchemaObject, Formula>();
  const serials = new Map<SchemaObject, number>();
  const translation: Translation = {
    logic,
    loaded,
    of(schema) {
      if (!isRecord(schema)) return schema === false ? logic.never : logic.always;
      if (!done.has(schema)) {
        // While it is being translated, meeting it again gives this stand-in.
        done.set(
          schema,
          logic.recursion(() => done.get(schema)!),
        );
        done.set(schema, translateOne(schema, translation));
      }
      return done.get(schema)!;
    },
    opaque(keyword, schema) {
      const text = JSON.stringify(schema);
      if (!serials.has(schema)) serials.set(schema, serials.size);
      const identity = /"\$\w*ref"/i.test(text) ? `${side} ${serials.get(schema)}` : `${loaded.draft} ${text}`;
      return logic.holds({ is: 'opaque', keyword, identity });
    },
  };
  return translation.of(loaded.root);
}

function translateOne(written: SchemaObject, translation: Translation): Formula {
  const { logic, loaded, of } = translation;
  const schema = Object.fromEntries(Object.entries(written).filter(([keyword]) => loaded.isKeyword(keyword)));
  const when = (type: JsonType, parts: Formula[]): Formula => logic.implies(logic.type(type), logic.and(parts));
  const own = logic.and([
    ...anyValue(schema, translation),
    ...['$dynamicRef', '$recursiveRef'].filter((key) => key in schema).map((key) => translation.opaque(key, written)),
    when('number', [...numbers(schema, logic), ...format(schema, 'number', translation)]),
    when('string', [...strings(schema, logic), ...format(schema, 'string', translation)]),
    when('array', lists(schema, written, translation)),
    when('object', objects(schema, written, translation)),
  ]);
  if (!loaded.targets.has(written)) return own;
  // Drafts 4 and 7 ignore what stands beside a `$ref`, yet ajv and others apply it.
  const isDisputed = loaded.draft === '4' || loaded.draft === '7';
  const applies = logic.holds({ is: 'opaque', keyword: '$ref', identity: 'beside', byStandard: false });
  return logic.and([of(loaded.targets.get(written)), isDisputed ? logic.implies(applies, own) : own]);
}

function anyValue(schema: SchemaObject, { logic, of }: Translation): Formula[] {
  const parts = listOf(schema.allOf).map(of);
  if ('type' in schema) {
    const types = [...listOf<JsonType | 'integer'>(schema.type), ...(schema.nullable ? (['null'] as const) : [])];
    const integer = logic.and([logic.type('number'), logic.holds({ is: 'multiple', of: 1 })]);
    parts.push(logic.or(types.map((type) => (type === 'integer' ? integer : logic.type(type)))));
  }
  if ('const' in schema) parts.push(logic.oneOf([schema.const]));
  if ('enum' in schema) parts.push(logic.oneOf(listOf(schema.enum)));
  if ('not' in schema) parts.push(logic.not(of(schema.not)));
  if ('anyOf' in schema) parts.push(logic.or(listOf(schema.anyOf).map(of)));
  if ('oneOf' in schema) {
    const options = listOf(schema.oneOf).map(of);
    const alone = (chosen: number): Formula =>
      logic.and(options.map((option, index) => (index === chosen ? option : logic.not(option))));
    parts.push(logic.or(options.map((_, index) => alone(index))));
  }
  if ('if' in schema) {
    const test = of(schema.if);
    parts.push(logic.implies(test, of(schema.then)), logic.implies(logic.not(test), of(schema.else)));
  }
  return parts;
}

function numbers(schema: SchemaObject, logic: Formulas): Formula[] {
  const { minimum, maximum, exclusiveMinimum, exclusiveMaximum, multipleOf } = schema;
  const above = (limit: number, orEqual: boolean): Formula => logic.holds({ is: 'above', limit, orEqual });
  // In draft 4, the exclusive keywords are flags of the plain ones.
  return [
    typeof minimum === 'number' && above(minimum, exclusiveMinimum !== true),
    typeof maximum === 'number' && logic.not(above(maximum, exclusiveMaximum === true)),
    typeof exclusiveMinimum === 'number' && above(exclusiveMinimum, false),
    typeof exclusiveMaximum === 'number' && logic.not(above(exclusiveMaximum, true)),
    typeof multipleOf === 'number' && logic.holds({ is: 'multiple', of: multipleOf }),
  ].filter((part) => part !== false);
}

function sizes(least: unknown, most: unknown, logic: Formulas): Formula[] {
  return [
    typeof least === 'number' ? logic.holds({ is: 'size', atLeast: least }) : logic.always,
    typeof most === 'number' ? logic.atMost(most) : logic.always,
  ];
}

function strings({ minLength, maxLength, pattern }: SchemaObject, logic: Formulas): Formula[] {
  const parts = sizes(minLength, maxLength, logic);
  return typeof pattern === 'string' ? [...parts, logic.holds({ is: 'pattern', pattern })] : parts;
}

/** The standard lets a validator take `format` as a note. */
function format({ format: name }: SchemaObject, type: JsonType, { logic, loaded }: Translation): Formula[] {
  if (typeof name !== 'string' || loaded.typeOfFormat(name) !== type) return [];
  return [logic.holds({ is: 'opaque', keyword: 'format', identity: name, byStandard: true })];
}

function lists(schema: SchemaObject, written: SchemaObject, { logic, of, opaque }: Translation): Formula[] {
  const isOldTuple = Array.isArray(schema.items);
  const prefix = listOf(isOldTuple ? schema.items : schema.prefixItems);
  const from = (index: number, value: Formula): Formula =>
    logic.holds({ is: 'items', from: index, to: Infinity, value });
  const parts = [
    ...sizes(schema.minItems, schema.maxItems, logic),
    ...prefix.map((item, index) => logic.item(index, of(item))),
    from(prefix.length, of(isOldTuple ? schema.additionalItems : schema.items)),
  ];
  if (schema.uniqueItems) parts.push(logic.holds({ is: 'unique' }));
  if ('contains' in schema) {
    const least = Number(schema.minContains ?? 1);
    if (least > 0) parts.push(logic.not(from(0, logic.not(of(schema.contains)))));
    if (least > 1 || 'maxContains' in schema) parts.push(opaque('minContains or maxContains', written));
  }
  if ('unevaluatedItems' in schema) parts.push(opaque('unevaluatedItems', written));
  return parts;
}

function objects(schema: SchemaObject, written: SchemaObject, translation: Translation): Formula[] {
  const { logic, of } = translation;
  const entries = (key: Formula, value: Formula): Formula => logic.holds({ is: 'entries', key, value });
  const hasAll = (keys: unknown): Formula => logic.and(listOf<string>(keys).map((key) => logic.has(key)));
  const dependencies = [schema.dependencies, schema.dependentRequired, schema.dependentSchemas].flatMap((map) =>
    Object.entries(recordOf(map)),
  );
  const parts = [
    hasAll(schema.required),
    ...Object.entries(recordOf(schema.properties)).map(([key, value]) => logic.property(key, of(value))),
    ...Object.entries(recordOf(schema.patternProperties)).map(([pattern, value]) =>
      entries(logic.holds({ is: 'pattern', pattern }), of(value)),
    ),
    entries(otherKeys([schema], logic), of(schema.additionalProperties)),
    ...sizes(schema.minProperties, schema.maxProperties, logic),
    ...dependencies.map(([key, needs]) =>
      logic.implies(logic.has(key), Array.isArray(needs) ? hasAll(needs) : of(needs)),
    ),
  ];
  if ('propertyNames' in schema) parts.push(entries(logic.not(of(schema.propertyNames)), logic.never));
  if ('unevaluatedProperties' in schema) {
    const evaluators = fixedEvaluators(written, translation.loaded);
    const takesAll = (one: SchemaObject): boolean =>
      'additionalProperties' in one || (one !== written && 'unevaluatedProperties' in one);
    if (!evaluators) parts.push(translation.opaque('unevaluatedProperties', written));
    else if (!evaluators.some(takesAll))
      parts.push(entries(otherKeys(evaluators, logic), of(schema.unevaluatedProperties)));
  }
  return parts;
}

/** The keys that none of the schemas names or has a pattern for. */
function otherKeys(schemas: SchemaObject[], logic: Formulas): Formula {
  const keysOf = (keyword: string): string[] => schemas.flatMap((schema) => Object.keys(recordOf(schema[keyword])));
  const patterns = keysOf('patternProperties').map((pattern) => logic.holds({ is: 'pattern', pattern }));
  return logic.not(logic.or([logic.oneOf(keysOf('properties').sort()), ...patterns]));
}

const CONDITIONAL = ['anyOf', 'oneOf', 'if', 'dependentSchemas', 'dependencies', '$dynamicRef', '$recursiveRef'];

/** The schemas whose keys count as evaluated; undefined when that depends on the value. */
function fixedEvaluators(schema: SchemaObject, { targets }: LoadedSchema): SchemaObject[] | undefined {
  const found = new Set([schema]);
  for (const one of found) {
    if (CONDITIONAL.some((keyword) => keyword in one)) return undefined;
    for (const other of [targets.get(one), ...listOf(one.allOf)]) if (isRecord(other)) found.add(other);
  }
  return [...found];
}
