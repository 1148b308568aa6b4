import { count } from '../text/words';
import { expectsData } from './readUnder';
import type { LoadedSchema } from './schema/types';
import { someSchema } from './schema/walk';
import { isRecord } from '../artifacts/dataPath';
import type { ContentRules } from './settings';
import type { Contract } from './types';

/** The contract as instructions, for an agent's prompt. Empty when it asks for nothing. */
export function describeContract(contract: Contract): string {
  const { schema, content, fields = {} } = contract;
  return [
    ...formOf(contract),
    ...(schema ? describeSchema(schema) : []),
    ...describeRules('The answer', content),
    ...Object.entries(fields).flatMap(([field, rules]) => describeRules(field, rules)),
  ].join('\n');
}

function formOf(contract: Contract): string[] {
  const { format, schema } = contract;
  if (expectsData(contract))
    return [
      `Reply with JSON only, without a code fence or other text.${schema ? ' It must match this JSON Schema:' : ''}`,
    ];
  const form = format ? [format === 'code' ? 'Reply with code.' : 'Reply in Markdown.'] : [];
  return schema ? [...form, `${format ? 'Its YAML front matter' : 'The text'} must match this JSON Schema:`] : form;
}

/** The schema, and what it refers to in other files. */
function describeSchema({ root, targets }: LoadedSchema): string[] {
  const printed = [root];
  const lines = [JSON.stringify(root)];
  for (const [{ $ref }, target] of targets) {
    if (printed.some((outer) => isRecord(outer) && someSchema(outer, (inner) => inner === target))) continue;
    printed.push(target);
    lines.push(`${String($ref)} is ${JSON.stringify(target)}`);
  }
  return lines;
}

function describeRules(subject: string, rules: ContentRules = {}): string[] {
  const { minWords, maxWords, requiredSections = [], prohibitedPatterns = [], requireCodeBlock, requiredLinks } = rules;
  const links = Array.isArray(requiredLinks) ? requiredLinks.map((address) => `a link to ${address}`) : [];
  const demands = [
    minWords && `at least ${count(minWords, 'word')}`,
    maxWords && `at most ${count(maxWords, 'word')}`,
    ...requiredSections.map((title) => `a heading "${title}"`),
    requireCodeBlock && (requireCodeBlock === true ? 'a code block' : `a code block in ${requireCodeBlock}`),
    typeof requiredLinks === 'number' && requiredLinks && `at least ${count(requiredLinks, 'link')}`,
    ...links,
    ...prohibitedPatterns.map((pattern) => `nothing that matches /${pattern}/i`),
    rules.noPlaceholders && 'no placeholders',
  ].filter(Boolean);
  return demands.length ? [`${subject} must have ${demands.join('; ')}.`] : [];
}
