// One model whose fields are named or typed differently in two files.
import type { Artifact } from '../../../../artifacts/types';
import { standingOf } from '../../../../claims/standing';
import { stemOf } from '../../../../claims/terms';
import { groupBy, memoize } from '../../../../collections';
import type { Run } from '../../../../runs/types';

import type { Finding } from '../../../types';
import { MODEL_NAME_NOISE } from '../lexicon/typeWords';
import { perText, statementAt } from '../scan';
import { lettersOf, senseOf, wordsOfName } from '../spelling';
import { differencesOf } from './differences';
import { findingOf, type Found } from './finding';
import { declaredInData } from './fromData';
import { declaredInMarkdown } from './fromMarkdown';
import { declaredInSentences } from './fromSentences';
import type { Declared, Field, Model } from './types';

/** Each declaration is compared with this many others at most, so that a large run costs linear time. */
const MOST_COMPARED = 8;

/** An object that is spelled out inside a model may be a model of its own elsewhere. */
function withNested(declared: Declared): Declared[] {
  const nested = declared.fields.flatMap(({ name, type }) =>
    type?.fields ? { ...declared, name, fields: type.fields, isNested: true } : [],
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

function isHeld(artifact: Artifact, [field]: Field[]): boolean {
  const statements = [field!, field!.type ?? field!].map(({ start }) => statementAt(artifact, start));
  return artifact.data !== undefined || statements.every((statement) => statement && standingOf(statement) === 'held');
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

const ownersByField = memoize((artifact: Artifact) => {
  const owners = new Map<string, Set<string>>();
  for (const model of modelsOf(artifact)) {
    const identity = identityOf(model);
    for (const { name } of model.fields) owners.set(name, (owners.get(name) ?? new Set<string>()).add(identity));
  }
  return owners;
});

const isOnlyOwner = (artifact: Artifact, field: string): boolean => ownersByField(artifact).get(field)?.size === 1;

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
  return [...groupBy(found, keyOf)].map(([key, group]) => findingOf(key, group, isOnlyOwner));
}
