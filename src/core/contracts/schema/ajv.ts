import { _, Ajv, Name, type CodeKeywordDefinition, type KeywordCxt, type Options } from 'ajv';
import Ajv04 from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import { Ajv2019 } from 'ajv/dist/2019';
import { Ajv2020 } from 'ajv/dist/2020';
import type { Draft } from './types';

/** Patterns are Unicode ones, unless they are valid only without that flag, as `\-` and `\_` are. */
export function toRegExp(pattern: string, flags = ''): RegExp {
  try {
    return new RegExp(pattern, `${flags}u`);
  } catch {
    return new RegExp(pattern, flags);
  }
}

const OPTIONS: Options = {
  allErrors: true,
  verbose: true,
  messages: false,
  strict: false,
  strictNumbers: true,
  logger: false,
  ownProperties: true,
  validateSchema: false,
  // Without it, 0.07 is no multiple of 0.01.
  multipleOfPrecision: 9,
  // Optimising the generated code takes longer than it saves.
  code: { optimize: false, regExp: Object.assign((pattern: string) => toRegExp(pattern), { code: 'toRegExp' }) },
};

function instanceFor(draft: Draft): Ajv {
  if (draft === '4') return new Ajv04(OPTIONS);
  const ajv = draft === '7' ? new Ajv(OPTIONS) : new (draft === '2019-09' ? Ajv2019 : Ajv2020)(OPTIONS);
  // The later drafts ignore `id`, but ajv refuses it.
  return ajv.removeKeyword('id');
}

export function createAjv(draft: Draft): Ajv {
  const ajv = instanceFor(draft);
  addFormats(ajv, { keywords: false });
  for (const keyword of ['anyOf', 'oneOf', 'contains']) countErrorsOfAttempts(ajv, keyword);
  return ajv;
}

/**
 * ajv lists the errors of all alternatives in one flat list, ahead of the keyword's own error. This gives that error
 * `params.marks`, the length of the list before the first attempt and after each, so that they can be told apart.
 */
function countErrorsOfAttempts(ajv: Ajv, keyword: string): void {
  const original = ajv.getKeyword(keyword) as CodeKeywordDefinition;
  const ownParams = original.error?.params;
  const errorCount = new Name('errors');
  const marksOf = new WeakMap<object, Name>();
  ajv.removeKeyword(keyword).addKeyword({
    ...original,
    code(context: KeywordCxt) {
      const marks = context.gen.const('marks', _`[${errorCount}]`);
      marksOf.set(context, marks);
      const attempt = context.subschema.bind(context);
      context.subschema = (...args) => {
        const result = attempt(...args);
        context.gen.code(_`${marks}.push(${errorCount})`);
        return result;
      };
      original.code(context);
    },
    error: {
      message: keyword,
      params: (context) =>
        _`{...${typeof ownParams === 'function' ? ownParams(context) : _`{}`}, marks: ${marksOf.get(context)}}`,
    },
  });
}
