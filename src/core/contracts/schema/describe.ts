// The code and the words for each violation.
import { formatPath } from '../../artifacts/dataPath';
import type { DataPath } from '../../artifacts/types';
import type { Problem } from '../../problem';
import { count, excerpt } from '../../text/words';
import type { Violation } from './types';
import { listed, listOf, nearest, recordOf, shown, typeOf, typesInWords } from './values';

export type Description = Pick<Problem, 'code' | 'message' | 'expected' | 'actual'>;

/** A path as the subject of a sentence: `analysis.issues[2].line`, or `whole` for the root. */
export function subjectOf(path: DataPath, whole: string): string {
  return path.length ? excerpt(formatPath(path).replace(/^\$\.?(?!\[)/, ''), 160) : whole;
}

/** The key that an object lacks. */
export function missingKey({ params }: Violation): string | undefined {
  return params.missingProperty as string | undefined;
}

/** The key that an object must not have. */
export function unwantedKey({ params }: Violation): string | undefined {
  return (params.additionalProperty ?? params.unevaluatedProperty ?? params.propertyName) as string | undefined;
}

/** The path that a violation is about, which for a missing or unwanted key is that key's. */
export function pathOf(violation: Violation): DataPath {
  const key = missingKey(violation) ?? unwantedKey(violation);
  return key === undefined ? violation.path : [...violation.path, key];
}

/** The key that an unknown one was probably meant to be. */
export function intendedKey({ schema, value }: Violation, key: string): string | undefined {
  const unused = Object.keys(recordOf(schema.properties)).filter((name) => !Object.hasOwn(recordOf(value), name));
  return nearest(key, unused);
}

const BOUNDS: Record<string, [code: string, words: string]> = {
  '>=': ['NUMBER_TOO_SMALL', 'at least'],
  '>': ['NUMBER_TOO_SMALL', 'more than'],
  '<=': ['NUMBER_TOO_LARGE', 'at most'],
  '<': ['NUMBER_TOO_LARGE', 'less than'],
};

const SIZES: Record<string, [code: string, words: string, unit: string]> = {
  minLength: ['STRING_TOO_SHORT', 'at least', 'character'],
  maxLength: ['STRING_TOO_LONG', 'at most', 'character'],
  minItems: ['ARRAY_TOO_SHORT', 'at least', 'item'],
  maxItems: ['ARRAY_TOO_LONG', 'at most', 'item'],
  items: ['ARRAY_TOO_LONG', 'at most', 'item'],
  additionalItems: ['ARRAY_TOO_LONG', 'at most', 'item'],
  unevaluatedItems: ['ARRAY_TOO_LONG', 'at most', 'item'],
  minProperties: ['TOO_FEW_FIELDS', 'at least', 'field'],
  maxProperties: ['TOO_MANY_FIELDS', 'at most', 'field'],
};

export function describe(violation: Violation, whole: string): Description {
  const { keyword, params, value } = violation;
  const subject = subjectOf(pathOf(violation), whole);
  const must = (code: string, verb: string, expected: string, found = ''): Description => ({
    code,
    message: `${subject} must ${verb} ${expected}${found}`,
    expected,
    actual: shown(value),
  });

  if (missingKey(violation) !== undefined) return describeMissing(violation, subject);
  if (unwantedKey(violation) !== undefined) return describeUnwanted(violation, subject);
  if (SIZES[keyword]) return describeSize(violation, subject);
  if (typeof params.comparison === 'string') {
    const [code, words] = BOUNDS[params.comparison]!;
    return must(code, 'be', `${words} ${shown(params.limit)}`, `, not ${shown(value)}`);
  }
  switch (keyword) {
    case 'type': {
      const types = listOf<string>(params.type);
      const isShort = typeof value !== 'object' && typeof value !== 'string';
      const message = `${subject} must be ${typesInWords(types)}, not ${isShort ? shown(value) : typesInWords([typeOf(value)])}`;
      return { code: 'TYPE_MISMATCH', message, expected: types.join(' or '), actual: typeOf(value) };
    }
    case 'enum': {
      const allowed = listOf(params.allowedValues);
      return must('ENUM_MISMATCH', 'be', `${allowed.length > 1 ? 'one of ' : ''}${listed(allowed)}`);
    }
    case 'pattern':
      return must('PATTERN_MISMATCH', 'match', `the pattern ${excerpt(String(params.pattern), 120)}`);
    case 'format':
      return must('FORMAT_MISMATCH', 'be', `a valid ${String(params.format)}`);
    case 'multipleOf':
      return must('NUMBER_NOT_MULTIPLE', 'be', `a multiple of ${shown(params.multipleOf)}`);
    case 'uniqueItems': {
      const [first, second] = [Number(params.i), Number(params.j)].sort((a, b) => a - b);
      return must('DUPLICATE_ITEMS', 'have', 'no item twice', `, but [${second}] repeats [${first}]`);
    }
    case 'contains': {
      const most = params.maxContains === undefined ? '' : ` and at most ${shown(params.maxContains)}`;
      const least = count(Number(params.minContains ?? 1), 'item');
      return must('CONTAINS_MISMATCH', 'have', `at least ${least}${most} like ${shown(violation.schema.contains)}`);
    }
    case 'oneOf':
      return must('AMBIGUOUS_MATCH', 'match', 'exactly one of its alternatives');
    case 'not':
      return must('VALUE_NOT_ALLOWED', 'be', `unlike ${shown(violation.schema.not)}`);
    default:
      return { ...must('VALUE_NOT_ALLOWED', 'be', 'absent'), message: `${subject} is not allowed` };
  }
}

function describeMissing(violation: Violation, subject: string): Description {
  const { property } = violation.params;
  const wanted = recordOf(recordOf(violation.schema.properties)[missingKey(violation)!]);
  const kind = Array.isArray(wanted.enum) ? `one of ${listed(wanted.enum)}` : listOf<string>(wanted.type).join(' or ');
  return {
    code: 'REQUIRED_FIELD_MISSING',
    message: `${subject} is required${typeof property === 'string' ? ` when ${property} is given,` : ''} but missing`,
    expected: kind || 'a value',
    actual: 'nothing',
  };
}

function describeUnwanted(violation: Violation, subject: string): Description {
  const key = unwantedKey(violation)!;
  const actual = shown(key);
  if (violation.keyword === 'propertyNames') {
    const expected = `a key like ${shown(violation.schema.propertyNames)}`;
    return { code: 'UNKNOWN_FIELD', message: `${subject} is not allowed as a key`, expected, actual };
  }
  const known = Object.keys(recordOf(violation.schema.properties));
  const intended = intendedKey(violation, key);
  return {
    code: 'UNKNOWN_FIELD',
    message: `${subject} is not a known key${intended ? `; did you mean ${intended}?` : ''}`,
    expected: known.length ? `one of ${listed(known)}` : 'no such key',
    actual,
  };
}

function describeSize({ keyword, params, value }: Violation, subject: string): Description {
  const [code, words, unit] = SIZES[keyword]!;
  const size = typeof value === 'string' ? [...value].length : Object.keys(value as object).length;
  const expected = `${words} ${count(Number(params.limit), unit)}`;
  const rule = size === 0 && params.limit === 1 ? 'not be empty' : `have ${expected}, not ${size}`;
  return { code, message: `${subject} must ${rule}`, expected, actual: count(size, unit) };
}
