import { BUILT_IN_NAMES, type BuiltInName } from './builtIns';
import type { Schema } from './schema/types';

export const FORMATS = ['json', 'markdown', 'code'] as const;
export type ContractFormat = (typeof FORMATS)[number];

export interface ContentRules {
  minWords?: number;
  maxWords?: number;
  requiredSections?: string[];
  prohibitedPatterns?: string[];
  /** True for any code block, or the language that one must have. */
  requireCodeBlock?: boolean | string;
  /** How many links there must be, or for each a text that its address must contain. */
  requiredLinks?: number | string[];
  noPlaceholders?: boolean;
}

/** What a custom validator reports. A string alone is the message of an error. */
export type ValidatorFinding =
  string | { message: string; path?: string | (string | number)[]; code?: string; severity?: 'error' | 'warning' };

/** Gets the output's data, or its text when it has none. Nothing, true or an empty list means that all is well. */
export type Validator = (
  output: unknown,
  context: { file: string; agent: string; text: string },
) => ValidatorFinding | ValidatorFinding[] | boolean | undefined;

/** What an output must be like. */
export interface ContractTerms {
  /** A built-in name, a path, or the schema itself. */
  schema?: string | Schema;
  extends?: BuiltInName;
  format?: ContractFormat;
  content?: ContentRules;
  /** Content rules for string fields, by paths such as `sections[*].body`. */
  fields?: Record<string, ContentRules>;
  /** Paths of modules; the library also takes functions. */
  validators?: (string | Validator)[];
  strict?: boolean;
  minScore?: number;
}

/** A built-in name, a format, the path of a schema, or the terms in full. */
export type ContractReference = string | ContractTerms;

/** An entry of `contracts` in `crosscheck.yaml`. With both `files` and `agent`, an artifact must match both. */
export interface ContractSettings extends ContractTerms {
  files?: string | string[];
  agent?: string;
}

const text = { type: 'string', minLength: 1, maxLength: 1000 };
const texts = { type: 'array', items: text };
const amount = { type: 'integer', minimum: 0 };

const contentRules = {
  type: 'object',
  additionalProperties: false,
  properties: {
    minWords: { ...amount, description: 'The least number of words.' },
    maxWords: { ...amount, description: 'The most words; more is a warning.' },
    requiredSections: { ...texts, description: 'Headings that must be there.' },
    prohibitedPatterns: { ...texts, description: 'Regular expressions that must not match, in any letter case.' },
    requireCodeBlock: { type: ['boolean', 'string'], description: 'True for any code block, or its language.' },
    requiredLinks: {
      anyOf: [amount, texts],
      description: 'How many links there must be, or for each a text that its address must contain.',
    },
    noPlaceholders: { type: 'boolean', description: 'Warn of leftovers such as TODO and [Insert name].' },
  },
};

const terms = {
  schema: {
    description: `${BUILT_IN_NAMES.join(', ')}, the path of a JSON Schema, or the schema itself.`,
    anyOf: [text, { type: ['object', 'boolean'] }],
  },
  extends: { description: 'A built-in contract that must hold as well.', enum: BUILT_IN_NAMES },
  format: { description: 'What the output is. With markdown, a schema is for the front matter.', enum: FORMATS },
  content: { ...contentRules, description: 'Rules for the text as a whole.' },
  fields: {
    description: 'Rules for string fields, by paths such as sections[*].body.',
    type: 'object',
    additionalProperties: contentRules,
  },
  validators: { ...texts, description: 'Modules that export a check. They run only in a trusted workspace.' },
  strict: { description: 'Turn warnings into errors.', type: 'boolean' },
  minScore: { description: 'The least score of a valid output.', type: 'number', minimum: 0, maximum: 1 },
};

export const contractTermsSchema = { type: 'object', additionalProperties: false, properties: terms };

/** The JSON Schema of a `ContractReference`. */
export const contractReferenceSchema = {
  description: `${[...BUILT_IN_NAMES, ...FORMATS].join(', ')}, the path of a JSON Schema, or a contract's terms.`,
  anyOf: [text, contractTermsSchema],
};

export const contractsSchema = {
  description: 'What the outputs of agents must be like.',
  type: 'array',
  items: {
    ...contractTermsSchema,
    anyOf: [{ required: ['files'] }, { required: ['agent'] }],
    properties: {
      files: { description: 'Globs of the files that it holds for.', anyOf: [text, texts] },
      agent: { ...text, description: 'The agent whose artifacts it holds for, or a glob of agents.' },
      ...terms,
    },
  },
};
