// Puts a difference between models into words, with the edit for each place.
import type { Artifact } from '../../../../artifacts/types';
import { evidenceOf as claimEvidence } from '../../../../claims/statements';
import { groupBy, uniqueBy } from '../../../../collections';
import { excerpt } from '../../../../text/words';
import type { Evidence, Finding } from '../../../types';
import { compoundNamesIn } from '../scan';
import { lettersOf } from '../spelling';
import type { Difference } from './differences';
import { listLike, nameLike, typeLike } from './notations';
import type { Field, Model } from './types';

export interface Found extends Difference {
  models: [Model, Model];
}

/** What one model declares where they differ. */
interface Position {
  model: Model;
  fields: Field[];
}

type Aspect = Difference['aspect'];

const LONGEST_VALUE = 80;

const REASONS: Record<Aspect, string> = {
  name: 'each has a field that the other spells differently',
  case: 'they spell this field differently, although they spell its neighbours alike',
  type: 'they give this field types that do not convert',
  shape: 'they give this field no member in common',
  values: 'each allows a value for this field that the other does not',
};

const isSpelling = (aspect: Aspect): boolean => aspect === 'name' || aspect === 'case';

function valueOf(aspect: Aspect, fields: Field[]): string {
  const { type } = fields[0]!;
  if (isSpelling(aspect)) return fields.map(({ name }) => name).join(' and ');
  if (aspect === 'shape') return `{ ${type!.fields!.map(({ name }) => name).join(', ')} }`;
  return type!.values?.join(', ') ?? type!.written;
}

/** Equal for positions that agree, such as `string` and `TEXT`. */
function sideOf(aspect: Aspect, { fields }: Position): string {
  const { kind, values } = fields[0]!.type ?? {};
  if (aspect === 'type') return kind!;
  if (aspect === 'case') return fields[0]!.name;
  return aspect === 'values' ? values!.map(lettersOf).sort().join() : lettersOf(valueOf(aspect, fields));
}

function rewrite(aspect: Aspect, { model, fields }: Position, winner: Position): string | undefined {
  const [own, theirs] = [fields[0]!, winner.fields[0]!];
  if (aspect === 'shape' || fields.length > 1 || winner.fields.length > 1) return undefined;
  if (aspect === 'case') return theirs.name;
  if (aspect === 'name') return nameLike(own.name, theirs.name);
  if (aspect === 'type') return typeLike(model.notation, own.type!, theirs.type!);
  return listLike(own.type!.written, own.type!.values!, theirs.type!.values!);
}

function evidenceOf(aspect: Aspect, position: Position, own: number, sides: Position[][]): Evidence[] {
  const { artifact } = position.model;
  const texts = sides.flatMap(([winner], index) =>
    index === own ? [] : [[index, rewrite(aspect, position, winner!)]],
  );
  const isSwapped = !(artifact.data && aspect === 'values') && texts.every(([, text]) => text !== undefined);
  // A note inside a schema would break it, so short of a swap it stays as it is.
  const edit: Pick<Evidence, 'form' | 'rewrites'> = isSwapped
    ? { form: 'token', rewrites: Object.fromEntries(texts) as Record<number, string> }
    : { form: artifact.data ? 'record' : 'prose' };
  return position.fields.map((field) => {
    const { start, end } = aspect === 'type' || aspect === 'values' ? field.type! : field;
    const statement = { start: Math.min(field.declaration.start, start), end: Math.max(field.declaration.end, end) };

    return { artifact, span: { start, end }, statement, ...edit };
  });
}

/** The other places where the files use a declared name, so that a rename leaves none of them behind. */
function withMentions(declarations: Evidence[], isOnlyOwner: IsOnlyOwner): Evidence[] {
  const mentions = uniqueBy(declarations, ({ artifact }) => artifact).flatMap(({ artifact, span, form, rewrites }) => {
    const name = artifact.body.text.slice(span.start, span.end);
    const uses = form === 'token' && isOnlyOwner(artifact, name) ? (compoundNamesIn(artifact).get(name) ?? []) : [];
    return uses.map((use) => ({ ...claimEvidence(artifact, use.statement, use, 'token'), rewrites }));
  });
  return uniqueBy([...declarations, ...mentions], ({ artifact, span }) => `${artifact.file} ${span.start}`);
}

/** Whether just one model of the file has a field of this name. */
type IsOnlyOwner = (artifact: Artifact, field: string) => boolean;

export function findingOf(key: string, group: Found[], isOnlyOwner: IsOnlyOwner): Finding {
  const [{ aspect, a, models }] = group as [Found];
  const positions = group.flatMap((found) =>
    [found.a, found.b].map((fields, index) => ({ model: found.models[index]!, fields })),
  );
  const sides = [
    ...groupBy(
      uniqueBy(positions, ({ fields }) => fields[0]),
      (position) => sideOf(aspect, position),
    ).values(),
  ];
  const model = models[0].name.trim();
  const ofModel = model && ` in ${model}`;
  return {
    rule: 'name',
    subject: isSpelling(aspect) ? `field name${ofModel}` : `${aspect} of ${a[0]!.name}${ofModel}`,
    key,
    severity: 'medium',
    domain: 'data',
    reason: `Both declare ${model || a[0]!.name}, and ${REASONS[aspect]}.`,
    sides: sides.map((side, own) => {
      const declarations = side.flatMap((position) => evidenceOf(aspect, position, own, sides));
      return {
        value: excerpt(valueOf(aspect, side[0]!.fields), LONGEST_VALUE),
        evidence: isSpelling(aspect) ? withMentions(declarations, isOnlyOwner) : declarations,
      };
    }),
  };
}
