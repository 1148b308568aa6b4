// How two declarations of one model differ.
import { groupBy } from '../../../../collections';
import { differByTypo, lettersOf, senseOf, wordsOfName } from '../spelling';
import type { Field, FieldType, Kind } from './types';

export interface Difference {
  aspect: 'name' | 'case' | 'type' | 'shape' | 'values';
  /** The field on each side; several where one side splits what the other keeps whole. */
  a: Field[];
  b: Field[];
}

/** Kinds of one family are ways to write one thing. */
const FAMILIES: Kind[][] = [
  ['text', 'uuid'],
  ['text', 'date', 'wide'],
  ['date', 'integer', 'number', 'wide'],
  ['decimal', 'number', 'wide'],
];
const STORED_AS: Kind[][] = [
  ['boolean', 'integer'],
  ['list', 'object', 'text'],
];
const MOST_FIELDS = 200;
const PART_WORDS = /^(?:first|last|given|family|middle|line\d)$/;

function kindsClash({ name }: Field, a: Kind | undefined, b: Kind | undefined, isStored: boolean): boolean {
  if (!a || !b || a === b) return false;
  // A time is a number in one layer and a string in the next.
  if (senseOf(name).split(' ').includes('at') && a !== 'boolean' && b !== 'boolean') return false;
  const families = isStored ? [...FAMILIES, ...STORED_AS] : FAMILIES;
  return !families.some((family) => family.includes(a) && family.includes(b));
}

/** Each has a value that the other lacks. A mere subset is often meant: what a request may set, or a filter. */
export function valuesClash(a: string[], b: string[]): boolean {
  const [ofA, ofB] = [new Set(a.map(lettersOf)), new Set(b.map(lettersOf))];
  const [onlyInA, onlyInB] = [[...ofA].filter((value) => !ofB.has(value)), [...ofB].filter((value) => !ofA.has(value))];
  // `Sales/Support` in prose is `sales_support` in code.
  return onlyInA.length > 0 && onlyInB.length > 0 && onlyInA.join('') !== onlyInB.join('');
}

function shareNoField(a: Field[], b: Field[]): boolean {
  const senses = new Set(a.map(({ name }) => senseOf(name)));
  return a.length > 1 && b.length > 1 && !b.some(({ name }) => senses.has(senseOf(name)));
}

function typeDifferences(a: Field, b: Field, isStored: boolean): Difference[] {
  const [one, other]: Partial<FieldType>[] = [a.type ?? {}, b.type ?? {}];
  const differIn = (aspect: Difference['aspect']): Difference[] => [{ aspect, a: [a], b: [b] }];
  if (one!.values && other!.values) return valuesClash(one!.values, other!.values) ? differIn('values') : [];
  if (one!.fields && other!.fields)
    return shareNoField(one!.fields, other!.fields)
      ? differIn('shape')
      : differencesOf(one!.fields, other!.fields, isStored);
  return kindsClash(a, one!.kind, other!.kind, isStored) ? differIn('type') : [];
}

/** `firstName` and `lastName`, where the other side has `name`. */
function partsOf(whole: Field, fields: Field[]): Field[] {
  const parts = fields.filter(({ name }) => {
    const words = wordsOfName(name).filter((word) => !PART_WORDS.test(word));
    return words.join('') === lettersOf(whole.name).replace(/^full/, '');
  });
  return parts.length > 1 ? parts : [];
}

function renamings(onlyInA: Field[], onlyInB: Field[]): Difference[] {
  const bySense = groupBy(onlyInB, ({ name }) => senseOf(name));
  const differences = onlyInA.flatMap((field): Difference[] => {
    const renamed = bySense.get(senseOf(field.name)) ?? onlyInB.filter(({ name }) => differByTypo(name, field.name));
    if (renamed.length === 1) return [{ aspect: 'name', a: [field], b: renamed }];
    const parts = partsOf(field, onlyInB);
    return parts.length ? [{ aspect: 'name', a: [field], b: parts }] : [];
  });
  const joined = onlyInB.map((field): Difference => ({ aspect: 'name', a: partsOf(field, onlyInA), b: [field] }));
  return [...differences, ...joined.filter(({ a }) => a.length)];
}

/** The members of objects that each side groups in its own way are still one field, when their name is. */
function regrouped(onlyInA: Field[], onlyInB: Field[], isStored: boolean): Difference[] {
  const membersOf = (fields: Field[]): Field[] =>
    fields.flatMap(({ type }) => (type?.fields ? [...type.fields, ...membersOf(type.fields)] : []));
  const ofB = groupBy(membersOf(onlyInB), ({ name }) => lettersOf(name));
  return membersOf(onlyInA).flatMap((field) => {
    const [other, ...more] = ofB.get(lettersOf(field.name)) ?? [];
    const isOneField = other && !more.length && [field, other].some(({ type }) => type?.kind === 'list');
    return isOneField ? typeDifferences(field, other, isStored) : [];
  });
}

/** Snake case against camel case is the custom of two layers, unless the two spell their other fields alike. */
function breaksOfConvention(ofA: Map<string, Field>, ofB: Map<string, Field>): Difference[] {
  const pairs = [...ofA].flatMap(([letters, a]) => (ofB.has(letters) ? { a, b: ofB.get(letters)! } : []));
  const compounds = pairs.filter(({ a }) => wordsOfName(a.name).length > 1);
  const differing = compounds.filter(({ a, b }) => a.name.includes('_') !== b.name.includes('_'));
  const isOneConvention = differing.length * 2 <= compounds.length;
  return isOneConvention ? differing.map(({ a, b }) => ({ aspect: 'case', a: [a], b: [b] })) : [];
}

/** A field that only one side has is no difference: views and drafts leave fields out. */
export function differencesOf(a: Field[], b: Field[], isStored: boolean): Difference[] {
  const byLetters = (fields: Field[]): Map<string, Field> =>
    new Map(fields.slice(0, MOST_FIELDS).map((field) => [lettersOf(field.name), field]));
  const [ofA, ofB] = [byLetters(a), byLetters(b)];
  const onlyIn = (own: Map<string, Field>, other: Map<string, Field>): Field[] =>
    [...own].flatMap(([letters, field]) => (other.has(letters) ? [] : field));
  const typed = [...ofA].flatMap(([letters, field]) =>
    ofB.has(letters) ? typeDifferences(field, ofB.get(letters)!, isStored) : [],
  );
  const [onlyInA, onlyInB] = [onlyIn(ofA, ofB), onlyIn(ofB, ofA)];
  return [
    ...typed,
    ...renamings(onlyInA, onlyInB),
    ...regrouped(onlyInA, onlyInB, isStored),
    ...breaksOfConvention(ofA, ofB),
  ];
}
