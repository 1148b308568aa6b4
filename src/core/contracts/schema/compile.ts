import type { Ajv, ValidateFunction } from 'ajv';
import { isRecord } from '../../artifacts/dataPath';
import { messageOf } from '../../errors';
import { BUILT_IN_NAMES, BUILT_IN_SCHEMAS, isBuiltIn, type BuiltInName } from '../builtIns';
import { createAjv, toRegExp } from './ajv';
import { describe, pathOf } from './describe';
import { draftOf, META_SCHEMAS } from './drafts';
import { link, type Linked, type Located, type SchemaDocument, type Sources } from './references';
import { SchemaError, type Draft, type LoadedSchema, type Schema, type SchemaObject } from './types';
import { listOf, recordOf } from './values';
import { violationsIn } from './violations';

const checkers = new Map<Draft, Ajv>();

/** Compiling a draft's own schema is slow, so one instance does it for all. */
function checkerFor(draft: Draft): Ajv {
  if (!checkers.has(draft)) checkers.set(draft, createAjv(draft));
  return checkers.get(draft)!;
}

/** Throws a SchemaError for the first fault. `base` is a built-in contract that must hold as well. */
export function compileSchema(written: SchemaDocument, readFile: Sources['file'], base?: BuiltInName): LoadedSchema {
  const draft = draftOf(written.root, written.file);
  checkAgainstDraft(written, draft);
  const document = { ...written, root: extended(written, base) };
  const ajv = createAjv(draft);
  const known = (uri: string): Schema | undefined => ajv.schemas[uri]?.schema;
  const linked = link(document, draft, { file: readFile, known });
  for (const other of [...linked.documents.values()].slice(1))
    checkAgainstDraft(other, draftOf(other.root, other.file, draft));
  linked.schemas.forEach(checkPatterns);
  checkForLoops(linked);
  // Tracking evaluated keys is needless for most schemas, and beside patternProperties ajv can trip over it.
  ajv.opts.unevaluated &&= linked.schemas.some(
    ({ schema }) => 'unevaluatedProperties' in schema || 'unevaluatedItems' in schema,
  );
  try {
    for (const [uri, { root }] of linked.documents) ajv.addSchema(root, uri);
    const validate = ajv.getSchema([...linked.documents.keys()][0]!)!;
    return { root: document.root, draft, targets: linked.targets, ...checksOf(ajv, validate) };
  } catch (error) {
    throw new SchemaError(messageOf(error), { file: document.file, at: [] });
  }
}

export function compileBuiltIn(name: BuiltInName): LoadedSchema {
  const root = BUILT_IN_SCHEMAS[name];
  const ajv = createAjv('7');
  return { root, draft: '7', targets: new Map(), ...checksOf(ajv, ajv.compile(root)) };
}

function checksOf(ajv: Ajv, validate: ValidateFunction): Omit<LoadedSchema, 'root' | 'draft' | 'targets'> {
  return {
    violationsIn: (value) => violationsIn(value, validate),
    isKeyword: (word) => ajv.RULES.keywords[word] === true,
    typeOfFormat(name) {
      if (!Object.hasOwn(ajv.formats, name)) return undefined;
      return recordOf(ajv.formats[name]).type === 'number' ? 'number' : 'string';
    },
  };
}

function checkAgainstDraft({ root, file }: SchemaDocument, draft: Draft): void {
  if (typeof root === 'boolean') return;
  const [first] = violationsIn(root, checkerFor(draft).getSchema(META_SCHEMAS[draft])!);
  if (first) throw new SchemaError(describe(first, 'it').message, { file, at: pathOf(first) });
  // ajv would answer with a promise, which reads as "valid".
  if (root.$async) throw new SchemaError('$async is not supported', { file, at: ['$async'] });
}

/** The schema together with the built-in that it extends, whose keys count as known even where the schema is closed. */
function extended({ root, file }: SchemaDocument, named: BuiltInName | undefined): Schema {
  const own = recordOf(root);
  const name = named ?? (typeof own.extends === 'string' ? own.extends : undefined);
  if (name === undefined || root === false) return root;
  if (!isBuiltIn(name))
    throw new SchemaError(`extends must be one of ${BUILT_IN_NAMES.join(', ')}`, { file, at: ['extends'] });
  const base = BUILT_IN_SCHEMAS[name];
  return {
    ...own,
    properties: { ...recordOf(base.properties), ...recordOf(own.properties) },
    allOf: [...listOf(own.allOf), base],
  };
}

function checkPatterns({ schema, document, at }: Located): void {
  const patterns = Object.keys(recordOf(schema.patternProperties)).map((key) => [key, 'patternProperties', key]);
  if (typeof schema.pattern === 'string') patterns.push([schema.pattern, 'pattern']);
  for (const [pattern, ...steps] of patterns) {
    try {
      toRegExp(pattern!);
    } catch (error) {
      throw new SchemaError(messageOf(error), { file: document.file, at: [...at, ...steps] });
    }
  }
}

/** Refuses a `$ref` that comes back to itself without going into the value: checking it would never end. */
function checkForLoops({ schemas, targets }: Linked): void {
  const cleared = new Set<SchemaObject>();
  const trail = new Set<SchemaObject>();
  const visit = (schema: unknown): void => {
    if (!isRecord(schema) || cleared.has(schema)) return;
    if (trail.has(schema)) {
      const referrer = [...trail].findLast((one) => targets.has(one));
      const { document, at } = schemas.find((one) => one.schema === referrer)!;
      throw new SchemaError('this $ref leads back to itself', { file: document.file, at: [...at, '$ref'] });
    }
    trail.add(schema);
    const inPlace = ['allOf', 'anyOf', 'oneOf', 'not', 'if', 'then', 'else'].flatMap((key) => listOf(schema[key]));
    [targets.get(schema), ...inPlace].forEach(visit);
    trail.delete(schema);
    cleared.add(schema);
  };
  for (const schema of targets.keys()) visit(schema);
}
