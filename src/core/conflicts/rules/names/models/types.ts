import type { Artifact } from '../../../../artifacts/types';
import type { Span } from '../../../../text/positions';

/** `number` may be either of `integer` and `decimal`; `wide` is too large or exact for JSON, which sends it as a string. */
export type Kind = 'text' | 'uuid' | 'date' | 'integer' | 'decimal' | 'number' | 'wide' | 'boolean' | 'list' | 'object';

export type Notation = 'prose' | 'typescript' | 'python' | 'sql' | 'schema';

/** Spans are of the artifact's body. */
export interface FieldType extends Span {
  /** Absent for a type of the project's own. */
  kind?: Kind;
  written: string;
  /** The values of an enum. */
  values?: string[];
  /** The fields of an object that is spelled out in place. */
  fields?: Field[];
}

export interface Field extends Span {
  name: string;
  /** The row, item or line that declares it. */
  declaration: Span;
  type?: FieldType;
}

/** A named set of fields: a table, interface, class, schema or section of a data model. */
export interface Model {
  artifact: Artifact;
  name: string;
  fields: Field[];
  /** How its types are written, where that is known. */
  notation?: Notation;
  /** It describes a database, where booleans may be integers and lists may be text. */
  isStored: boolean;
  /** It is the type of another model's field. */
  isNested?: boolean;
  /** It is one field that a sentence gives a type, and has no name. */
  isSentence?: boolean;
}

export type Declared = Omit<Model, 'artifact'>;
