import type { SchemaObject } from './schema/types';

const text = { type: 'string' };
const texts = { type: 'array', items: text };
const record = (required: string[], properties: object): SchemaObject => ({ type: 'object', required, properties });

export const BUILT_IN_SCHEMAS = {
  standard: record(['status', 'summary'], {
    status: { type: 'string', enum: ['pass', 'warn', 'fail'] },
    summary: { type: 'string', minLength: 1 },
    artifacts: texts,
    risks: texts,
    data: { type: 'object' },
  }),
  'code-analysis': record(['file', 'analysis', 'suggestions'], {
    file: text,
    analysis: record(['complexity', 'quality'], {
      complexity: { type: 'number', minimum: 0, maximum: 100 },
      quality: { type: 'number', minimum: 0, maximum: 1 },
      issues: { type: 'array', items: record(['line', 'message'], { line: { type: 'integer' }, message: text }) },
    }),
    suggestions: { type: 'array' },
  }),
  documentation: record(['title', 'content'], {
    title: { type: 'string', minLength: 1, maxLength: 200 },
    content: { type: 'string', minLength: 100 },
    sections: { type: 'array', items: record(['heading', 'body'], { heading: text, body: text }) },
  }),
};

export type BuiltInName = keyof typeof BUILT_IN_SCHEMAS;

export const BUILT_IN_NAMES = Object.keys(BUILT_IN_SCHEMAS) as BuiltInName[];

export function isBuiltIn(name: unknown): name is BuiltInName {
  return BUILT_IN_NAMES.includes(name as BuiltInName);
}
