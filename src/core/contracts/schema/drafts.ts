import { isRecord } from '../../artifacts/dataPath';
import { SchemaError, type Draft, type Schema } from './types';
import { someSchema } from './walk';

export const META_SCHEMAS: Record<Draft, string> = {
  '4': 'http://json-schema.org/draft-04/schema',
  '7': 'http://json-schema.org/draft-07/schema',
  '2019-09': 'https://json-schema.org/draft/2019-09/schema',
  '2020-12': 'https://json-schema.org/draft/2020-12/schema',
};

const DRAFTS_BY_NAME: [RegExp, Draft][] = [
  [/draft-0?4\b/, '4'],
  // Draft 7 only adds to draft 6.
  [/draft-0?[67]\b/, '7'],
  [/2019-09/, '2019-09'],
  [/2020-12/, '2020-12'],
];

const ONLY_IN_2020 = ['prefixItems', '$dynamicRef'];
const SINCE_2019 = [
  ...['unevaluatedProperties', 'unevaluatedItems', 'dependentRequired', 'dependentSchemas'],
  ...['minContains', 'maxContains', '$recursiveRef', '$anchor'],
];

/** The draft that the schema names; else the one that its keywords need; else `otherwise`. */
export function draftOf(root: Schema, file: string | undefined, otherwise: Draft = '7'): Draft {
  if (!isRecord(root)) return otherwise;
  const named = typeof root.$schema === 'string' ? root.$schema : '';
  const draft = DRAFTS_BY_NAME.find(([name]) => name.test(named))?.[1];
  if (draft) return draft;
  if (/json-schema\.org\/draft/.test(named))
    throw new SchemaError('its draft is not supported; use 4, 7, 2019-09 or 2020-12', { file, at: ['$schema'] });

  const uses = (keywords: string[]): boolean => someSchema(root, (schema) => keywords.some((word) => word in schema));
  if (uses(ONLY_IN_2020)) return '2020-12';
  if (uses(SINCE_2019)) return otherwise === '2020-12' ? otherwise : '2019-09';
  const hasFlagBound = someSchema(root, (schema) =>
    [schema.exclusiveMinimum, schema.exclusiveMaximum].some((bound) => typeof bound === 'boolean'),
  );
  return hasFlagBound ? '4' : otherwise;
}
