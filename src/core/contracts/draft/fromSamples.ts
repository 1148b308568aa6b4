import { blocksOf } from '../../artifacts/blocks';
import type { Artifact } from '../../artifacts/types';
import { uniqueBy } from '../../collections';
import { UserError } from '../../errors';
import { recordsOf } from '../checkSchema';
import { plainTitle } from '../content/measure';
import type { ContractTerms } from '../settings';
import { inferSchema } from './inferSchema';

/** Terms that every sample keeps: a schema for data, and for Markdown the sections that all have. */
export function draftFromSamples(samples: Artifact[]): ContractTerms {
  for (const { file, problems } of samples) {
    const fault = problems.find(({ severity, code }) => severity !== 'warning' || code === 'EMPTY_OUTPUT');
    if (fault) throw new UserError(`${file} cannot serve as a sample. ${fault.message}.`);
  }
  if (samples.every(({ data }) => data))
    return {
      schema: inferSchema(samples.flatMap((sample) => recordsOf(sample, sample.data!) ?? [sample.data!.value])),
    };
  if (samples.some(({ data }) => data)) throw new UserError('The samples must all be data, or all be Markdown.');

  const [first = [], ...others] = samples.map(sectionsOf);
  const shared = first.filter((title) => others.every((titles) => titles.map(plainTitle).includes(plainTitle(title))));
  if (!shared.length) throw new UserError('The samples have no section in common, so there is nothing to require.');
  return { format: 'markdown', content: { requiredSections: uniqueBy(shared, plainTitle) } };
}

/** The title of a document is its content; the headings under it are its structure. */
function sectionsOf(artifact: Artifact): string[] {
  return blocksOf(artifact).flatMap((block) =>
    block.kind === 'heading' && block.level === 2 && !block.quoted && block.title ? block.title : [],
  );
}
