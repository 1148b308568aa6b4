import type { DataPath } from '../../artifacts/types';

export type SchemaObject = Record<string, unknown>;
export type Schema = SchemaObject | boolean;

export type Draft = '4' | '7' | '2019-09' | '2020-12';

export interface LoadedSchema {
  root: Schema;
  draft: Draft;
  /** What each schema with a `$ref` refers to, in any file. */
  targets: Map<SchemaObject, Schema>;
  /** Empty for a valid value. */
  violationsIn(this: void, value: unknown): Violation[];
  /** Whether its draft has the keyword; any other is ignored. */
  isKeyword(word: string): boolean;
  /** The type of value that a format is checked on; undefined for an unknown format, which is ignored. */
  typeOfFormat(name: string): string | undefined;
}

/** One way in which a value breaks a schema. */
export interface Violation {
  keyword: string;
  path: DataPath;
  value: unknown;
  /** The schema that has the keyword. */
  schema: SchemaObject;
  /** As ajv gives them. */
  params: Record<string, unknown>;
}

/** A schema that cannot be used. */
export class SchemaError extends Error {
  constructor(
    message: string,
    /** The file at fault and the place in it; the file is absent for a schema that is written inline. */
    readonly where: { file?: string; at: DataPath },
  ) {
    super(message);
  }
}
