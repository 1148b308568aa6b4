import { RULE_IDS, SEVERITIES } from '../conflicts/types';
import { contractsSchema } from '../contracts/settings';
import { mergesSchema } from '../merge/settings';
import { policySchema, ROLES, RUN_CONTEXTS } from '../resolution/settings';
import { DEFAULT_LIMITS, SIMILARITY_PRESETS } from './types';

const glob = { type: 'string', minLength: 1, maxLength: 1000 };
const share = { type: 'number', minimum: 0, maximum: 1 };
const closed = (properties: object): object => ({ type: 'object', additionalProperties: false, properties });
const limit = (name: keyof typeof DEFAULT_LIMITS, description: string, maximum?: number): object => ({
  [name]: { type: 'integer', minimum: 1, ...(maximum && { maximum }), default: DEFAULT_LIMITS[name], description },
});

const rule = {
  anyOf: [
    { enum: ['on', 'off', true, false, ...SEVERITIES] },
    closed({ enabled: { type: 'boolean' }, severity: { enum: SEVERITIES }, policy: policySchema }),
  ],
};

const runSettings = {
  rules: {
    description: 'Switch a rule off, give its conflicts one severity, or give it a policy of its own.',
    ...closed(Object.fromEntries(RULE_IDS.map((id) => [id, { $ref: '#/definitions/rule' }]))),
  },
  choices: {
    description: 'More groups of options that compete for one slot.',
    type: 'array',
    items: { type: 'array', minItems: 2, items: { type: 'string', minLength: 1 } },
  },
  agents: {
    description: 'Agents by name: the files that each writes, its role and its priority.',
    type: 'object',
    additionalProperties: closed({
      files: { anyOf: [glob, { type: 'array', items: glob }] },
      role: { enum: ROLES },
      priority: { type: 'integer', minimum: 1, description: '1 is the highest.' },
    }),
  },
  policy: policySchema,
  context: {
    description: 'The circumstances of the work, which policy weighs.',
    type: 'array',
    items: { enum: RUN_CONTEXTS },
  },
  sameTask: {
    description: 'The artifacts are rival answers to one task, so whole answers are compared.',
    type: 'boolean',
  },
  similarity: {
    description: 'How alike rival answers must be: a preset, or thresholds.',
    anyOf: [{ enum: SIMILARITY_PRESETS }, closed({ contradiction: share, disagreement: share })],
  },
};

/** The JSON Schema of `crosscheck.yaml`. */
export const configSchema = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: 'crosscheck.yaml',
  definitions: { rule },
  ...closed({
    version: { description: 'The version of this format.', const: 1 },
    runs: {
      description: 'More folders to check, and settings for single runs.',
      type: 'array',
      items: {
        anyOf: [
          glob,
          closed({
            path: { ...glob, description: 'A glob of folders or files to check, which get these settings.' },
            id: { ...glob, description: 'A glob of the ids of runs that get these settings; it adds no files.' },
            ...runSettings,
          }),
        ],
      },
    },
    ignore: { description: 'Globs of files and folders to leave out.', type: 'array', items: glob },
    ...runSettings,
    contracts: contractsSchema,
    merges: mergesSchema,
    limits: closed({
      ...limit('artifactBytes', 'The largest artifact that is read.'),
      ...limit('nesting', 'The deepest JSON or YAML that is read.', 1000),
      ...limit('artifactsPerRun', 'The most artifacts that one run may have.'),
      ...limit('checkMs', 'The time that one schema, pattern or validator may take on one artifact.'),
    }),
  }),
};
