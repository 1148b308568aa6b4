// Follows `$ref` within a schema and to other files of the workspace. Nothing is fetched.
import { isRecord } from '../../artifacts/dataPath';
import type { DataPath } from '../../artifacts/types';
import { folderOf, resolvePath } from '../../paths';
import { SchemaError, type Draft, type Schema, type SchemaObject } from './types';
import { pathOfPointer, valueAt } from './values';
import { subschemasOf } from './walk';

export interface SchemaDocument {
  root: Schema;
  /** Absent for a schema that is written inline. */
  file?: string;
  /** Where its relative references start from. */
  folder: string;
}

export interface Sources {
  /** The schema in a workspace file; undefined when there is no such file. */
  file(path: string): Schema | undefined;
  /** A draft's own schema. */
  known(uri: string): Schema | undefined;
}

/** A schema with its place, and the URI that references in it are resolved against. */
export interface Located {
  schema: SchemaObject;
  document: SchemaDocument;
  at: DataPath;
  base: string;
}

export interface Linked {
  /** By the URIs under which they were reached; the first is the root. */
  documents: Map<string, SchemaDocument>;
  schemas: Located[];
  targets: Map<SchemaObject, Schema>;
}

function absolute(reference: string, base: string): string {
  return URL.canParse(reference, base) ? new URL(reference, base).href : reference;
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

const withoutFragment = (uri: string): string => uri.split('#', 1)[0]!;

export function link(first: SchemaDocument, draft: Draft, sources: Sources): Linked {
  const documents = new Map<string, SchemaDocument>();
  const located = new Map<unknown, Located>();
  const byUri = new Map<string, Schema>();
  const targets = new Map<SchemaObject, Schema>();

  const index = (schema: Schema, document: SchemaDocument, at: DataPath, outerBase: string): void => {
    if (!isRecord(schema) || located.has(schema)) return;
    const id = schema[draft === '4' ? 'id' : '$id'];
    const uri = typeof id === 'string' ? absolute(id, outerBase).replace(/#$/, '') : undefined;
    const base = withoutFragment(uri ?? outerBase);
    if (uri) byUri.set(uri, schema);
    for (const anchor of [schema.$anchor, schema.$dynamicAnchor])
      if (typeof anchor === 'string') byUri.set(`${base}#${anchor}`, schema);
    located.set(schema, { schema, document, at, base });
    for (const child of subschemasOf(schema)) index(child.schema, document, [...at, ...child.at], base);
  };

  const add = (uri: string, document: SchemaDocument): Schema => {
    byUri.set(uri, document.root);
    index(document.root, document, [], uri);
    return document.root;
  };

  const load = (uri: string, written: string, { document, at }: Located): Schema => {
    const known = sources.known(uri);
    if (known) return add(uri, { root: known, folder: '' });
    const refuse = (reason: string): SchemaError =>
      new SchemaError(`${written} ${reason}`, { file: document.file, at: [...at, '$ref'] });
    if (/^[a-z][a-z0-9+.-]+:|^\/\//i.test(written))
      throw refuse('is not fetched; save it in the workspace and refer to it by a relative path');
    const file = resolvePath(document.folder, decoded(written));
    if (file === undefined) throw refuse('is outside the workspace');
    const root = [...documents.values()].find((other) => other.file === file)?.root ?? sources.file(file);
    if (root === undefined) throw refuse('does not exist');
    documents.set(uri, { root, file, folder: folderOf(file) });
    return add(uri, documents.get(uri)!);
  };

  const follow = (reference: string, from: Located): Schema => {
    const uri = absolute(reference, from.base);
    const address = withoutFragment(uri);
    const fragment = decoded(uri.slice(address.length + 1));
    const resource = byUri.get(address) ?? load(address, withoutFragment(reference), from);
    const home = located.get(resource);
    const isAnchor = fragment !== '' && !fragment.startsWith('/');
    const path = isAnchor ? [] : pathOfPointer(fragment, resource);
    const target = isAnchor ? byUri.get(`${home?.base}#${fragment}`) : valueAt(resource, path);
    if (!isRecord(target) && typeof target !== 'boolean')
      throw new SchemaError(`${reference} leads to no schema`, { file: from.document.file, at: [...from.at, '$ref'] });
    // A pointer may lead where no keyword does, as `#/components/schemas/User` does.
    if (home) index(target, home.document, [...home.at, ...path], home.base);
    return target;
  };

  const rootUri = absolute(encodeURI(first.file ?? `${first.folder}/inline`).replace(/^\//, ''), 'file:///workspace/');
  documents.set(rootUri, first);
  add(rootUri, first);
  // Following a reference adds to `located`, and this loop goes on to what was added.
  for (const from of located.values())
    if (typeof from.schema.$ref === 'string') targets.set(from.schema, follow(from.schema.$ref, from));
  return { documents, schemas: [...located.values()], targets };
}
