// One model whose fields are named or typed differently in two files.
import type { Artifact } from '../../../../artifacts/types';
import { standingOf } from '../../../../claims/standing';
import { stemOf } from '../../../../claims/terms';
import { groupBy, uniqueBy } from '../../../../collections';
import type { Run } from '../../../../runs/types';
import { excerpt } from '../../../../text/words';
import type { Evidence, Finding } from '../../../types';
import { MODEL_NAME_NOISE } from '../lexicon/typeWords';
import { perText, statementAt } from '../scan';
import { lettersOf, senseOf, wordsOfName } from '../spelling';
import { differencesOf, type Difference } from './differences';
import { declaredInData } from './fromData';
import { declaredInMarkdown } from './fromMarkdown';
import { declaredInSentences } from './fromSentences';
import type { Declared, Field, Model } from './types';

/** Each declaration is compared with this many others at most, so that a large run costs linear time. */
const MOST_COMPARED = 8;
const LONGEST_VALUE = 80;

const REASONS: Record<Difference['aspect'], string> = {
  name: 'each has a field that the other spells differently',
  type: 'they give this field types that do not convert',
  shape: 'they give this field no member in common',
  values: 'each allows a value for this field that the other does not',
};

/** An object that is spelled out inside a model may be a model of its own elsewhere. */
function withNested(declared: Declared): Declared[] {
  const nested = declared.fields.flatMap(({ name, type }) =>
    type?.fields ? { name, fields: type.fields, isStored: declared.isStored, isNested: true } : [],
  );
  return [declared, ...nested];
}

const modelsOf = perText((artifact) =>
  [...(artifact.data ? declaredInData(artifact) : declaredInMarkdown(artifact)), ...declaredInSentences(artifact)]
    .filter(({ fields }) => fields.length)
    .flatMap(withNested),
);

function identityOf({ name }: Model): string {
  const words = wordsOfName(name).filter((word) => !MODEL_NAME_NOISE.has(word));
  return words.map(stemOf).join(' ');
}

/** A shared name is not enough: `Config` is a name for many things. */
function shareFields(a: Model, b: Model): boolean {
  const senses = new Set(a.fields.map(({ name }) => senseOf(name)));
  const shared = b.fields.filter(({ name }) => senses.has(senseOf(name))).length;
  return shared >= Math.min(2, Math.ceil(Math.min(a.fields.length, b.fields.length) / 2));
}

function valueOf(aspect: Difference['aspect'], fields: Field[]): string {
  const { type } = fields[0]!;
  if (aspect === 'name') return fields.map(({ name }) => name).join(' and ');
  if (aspect === 'shape') return `{ ${type!.fields!.map(({ name }) => name).join(', ')} }`;
  return type!.values?.join(', ') ?? type!.written;
}

/** The winner's words in the loser's convention. */
function spelledLike(own: string, theirs: string): string {
  const words = wordsOfName(theirs);
  if (own.includes('_')) return own === own.toUpperCase() ? words.join('_').toUpperCase() : words.join('_');
  if (!/\p{Lu}/u.test(own)) return theirs;
  const joined = words.map((word) => word[0]!.toUpperCase() + word.slice(1)).join('');
  return /^\p{Lu}/u.test(own) ? joined : words[0]! + joined.slice(words[0]!.length);
}

interface Found extends Difference {
  models: [Model, Model];
}

function findingOf(key: string, group: Found[]): Finding {
  const [{ aspect, a, b, models }] = group as [Found];
  const isSwap = aspect === 'name' && a.length === 1 && b.length === 1;
  const evidenceOf = (artifact: Artifact, field: Field, winner: number): Evidence => {
    const { start, end } = aspect === 'type' || aspect === 'values' ? field.type! : field;
    const statement = { start: Math.min(field.declaration.start, start), end: Math.max(field.declaration.end, end) };
    // A type or a shape cannot be carried from one notation into another, so its author has to change it.
    if (!isSwap) return { artifact, span: { start, end }, statement, form: 'prose' };
    const rewrites = { [winner]: spelledLike(field.name, (winner ? b : a)[0]!.name) };
    return { artifact, span: { start, end }, statement, form: 'token', rewrites };
  };
  const sides = [a, b].map((fields, own) => {
    const isOwn = (others: Field[]): boolean =>
      lettersOf(valueOf(aspect, others)) === lettersOf(valueOf(aspect, fields));
    const places = group.flatMap((found) =>
      [found.a, found.b].flatMap((held, index) => {
        const belongs = isOwn(held) || (index === own && !isOwn(index ? found.a : found.b));
        return belongs ? held.map((field) => evidenceOf(found.models[index]!.artifact, field, 1 - own)) : [];
      }),
    );
    const evidence = uniqueBy(places, ({ artifact, span }) => `${artifact.file} ${span.start}`);
    return { value: excerpt(valueOf(aspect, fields), LONGEST_VALUE), evidence };
  });
  const model = models[0].name.trim();
  return {
    rule: 'name',
    subject: aspect === 'name' ? `field name in ${model}` : `${aspect} of ${a[0]!.name}${model && ` in ${model}`}`,
    key,
    severity: 'medium',
    domain: 'data',
    reason: `Both declare ${model || a[0]!.name}, and ${REASONS[aspect]}.`,
    sides,
  };
}

function isHeld(artifact: Artifact, [field]: Field[]): boolean {
  const statement = statementAt(artifact, field!.start);
  return artifact.data !== undefined || (statement !== undefined && standingOf(statement) === 'held');
}

/** A sentence such as "`order_id` is a UUID" names no model, so it goes with every model that has the field. */
function sentencesWithTheirModels(models: Model[]): Model[][] {
  const sentences = groupBy(
    models.filter(({ isSentence }) => isSentence),
    ({ fields }) => lettersOf(fields[0]!.name),
  );
  for (const model of sentences.size ? models.filter(({ isSentence }) => !isSentence) : []) {
    for (const field of model.fields) sentences.get(lettersOf(field.name))?.push({ ...model, fields: [field] });
  }
  return [...sentences.values()];
}

function differencesAmong(models: Model[]): Found[] {
  const found: Found[] = [];
  const fieldsByFile = groupBy(models, ({ artifact }) => artifact);
  // An author who declares both spellings, as a column and as a property, maps one to the other.
  const declares = ({ artifact }: Model, [field]: Field[]): boolean =>
    fieldsByFile
      .get(artifact)!
      .slice(0, MOST_COMPARED)
      .some(({ fields }) => fields.some(({ name }) => lettersOf(name) === lettersOf(field!.name)));
  models.forEach((b, index) => {
    for (const a of models.slice(0, Math.min(index, MOST_COMPARED))) {
      if (a.artifact === b.artifact || (a.isNested && b.isNested) || !shareFields(a, b)) continue;
      for (const difference of differencesOf(a.fields, b.fields, a.isStored || b.isStored)) {
        const isMapped = difference.aspect === 'name' && (declares(a, difference.b) || declares(b, difference.a));
        if (!isMapped && isHeld(a.artifact, difference.a) && isHeld(b.artifact, difference.b))
          found.push({ ...difference, models: [a, b] });
      }
    }
  });
  return found;
}

export function findModelConflicts(run: Run): Finding[] {
  const models = run.rivals.flatMap(modelsOf);
  const named = groupBy(
    models.filter(({ isSentence }) => !isSentence),
    identityOf,
  );
  const found = [
    ...[...named.values()].flatMap(differencesAmong),
    ...sentencesWithTheirModels(models)
      .flatMap(differencesAmong)
      .filter(({ models: [first] }) => first.isSentence),
  ];
  const keyOf = ({ aspect, a, b, models: [model] }: Found): string =>
    `${identityOf(model)} ${aspect} ${senseOf((a.length > 1 ? b : a)[0]!.name)}`;
  return [...groupBy(found, keyOf)].map(([key, group]) => findingOf(key, group));
}
