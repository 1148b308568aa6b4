import { wordSet } from '../../../../claims/wordSet';
import { once } from '../../../../collections';
import type { Kind, Notation } from '../models/types';

const TYPE_WORDS: Record<Kind, string> = {
  text: 'string str text varchar nvarchar char character citext charfield textfield emailfield emailstr cuid',
  uuid: 'uuid guid uniqueidentifier uuidfield',
  date: 'date datetime timestamp timestamptz instant localdate localdatetime datetimeoffset isodate datefield datetimefield',
  integer: 'int integer smallint tinyint serial int32 i32 u32 uint uint32 usize integerfield',
  decimal: 'float double real float32 float64 f32 f64 floatfield',
  number: 'number',
  wide: 'bigint bigserial long int64 i64 u64 uint64 decimal numeric money bigdecimal decimalfield',
  boolean: 'bool boolean booleanfield',
  list: 'array list vec set ienumerable icollection ireadonlylist',
  object: 'object',
};

export const kindsByWord = once(
  () =>
    new Map(Object.entries(TYPE_WORDS).flatMap(([kind, list]) => list.split(' ').map((word) => [word, kind as Kind]))),
);

export const TYPE_NAMES: Record<Exclude<Notation, 'prose'>, Partial<Record<Kind, string>>> = {
  typescript: {
    text: 'string',
    uuid: 'string',
    date: 'Date',
    integer: 'number',
    decimal: 'number',
    number: 'number',
    boolean: 'boolean',
  },
  python: {
    text: 'str',
    uuid: 'UUID',
    date: 'datetime',
    integer: 'int',
    decimal: 'float',
    number: 'float',
    boolean: 'bool',
  },
  sql: {
    text: 'TEXT',
    uuid: 'UUID',
    date: 'TIMESTAMP',
    integer: 'INTEGER',
    decimal: 'REAL',
    number: 'NUMERIC',
    boolean: 'BOOLEAN',
  },
  schema: {
    text: 'string',
    uuid: 'string',
    date: 'string',
    integer: 'integer',
    decimal: 'number',
    number: 'number',
    boolean: 'boolean',
  },
};

/** Words that a model's name may carry without being another model's. */
export const MODEL_NAME_NOISE = wordSet(`
  i entity table model schema collection record row info data dto input type interface object new modified extended
  existing updated create the
`);

/** Lines of a declaration that declare no field. */
export const NOT_FIELDS = wordSet(`
  constraint primary foreign unique check index key def fn func return class constructor get set async import pass
`);

/** What an entity's section lists beside its fields. */
export const SECTION_WORDS = wordSet(`
  fields field attributes properties columns schema definition structure entities entity models key data model
`);
