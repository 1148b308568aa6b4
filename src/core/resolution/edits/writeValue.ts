// Writes one artifact's data value in the place, and the style, of another's.
import { parse } from 'yaml';
import type { Artifact, DataNode } from '../../artifacts/types';
import { isJson, textOf } from './change';

export const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]?\d+)?$/i;

/** The winning value, which need not stand in any file. */
export type Value =
  | { kind: 'object'; entries: { key: string; value: Value }[] }
  | { kind: 'array'; items: Value[] }
  | { kind: 'string'; value: string }
  | { kind: 'number'; value: number; digits: string }
  | { kind: 'boolean' | 'null'; value: boolean | null };

/** Whether YAML reads the text, unquoted, as this very string, in a block or between brackets. */
export function isPlainYaml(text: string, inBrackets: boolean): boolean {
  if (/[\r\n]/.test(text)) return false;
  try {
    const read = parse(inBrackets ? `key: [${text}]` : `key: ${text}`, { logLevel: 'error' }) as { key: unknown };
    return JSON.stringify(read.key) === JSON.stringify(inBrackets ? [text] : text);
  } catch {
    return false;
  }
}

/** Whether the YAML value is an item of `[...]` or `{...}`, where a comma would end it. */
export function isInBrackets({ body }: Artifact, { end }: DataNode): boolean {
  return /^\s*[,\]}]/.test(body.text.slice(end, end + 200));
}

type Quote = (text: string) => string;

const doubleQuoted: Quote = (text) => JSON.stringify(text);
const singleQuoted: Quote = (text) => (/[\r\n]/.test(text) ? doubleQuoted(text) : `'${text.replaceAll("'", "''")}'`);
const plainIfSafe =
  (inBrackets: boolean): Quote =>
  (text) =>
    isPlainYaml(text, inBrackets) ? text : doubleQuoted(text);

function oneLine(value: Value, quote: Quote, space: string): string {
  const write = (part: Value): string => oneLine(part, quote, space);
  if (value.kind === 'array') return `[${value.items.map(write).join(`,${space}`)}]`;
  if (value.kind === 'object')
    return `{${value.entries.map((entry) => `${quote(entry.key)}:${space}${write(entry.value)}`).join(`,${space}`)}}`;
  if (value.kind === 'string') return quote(value.value);
  // The digits as written keep a precision that the parsed number may have lost.
  return value.kind === 'number' && JSON_NUMBER.test(value.digits) ? value.digits : String(value.value);
}

/** The entries or items, each with what stands before it. None for a scalar. */
function membersOf(value: Value, quote: Quote, bullet: string): { lead: string; value: Value }[] {
  if (value.kind === 'object')
    return value.entries.map((entry) => ({ lead: `${quote(entry.key)}: `, value: entry.value }));
  return value.kind === 'array' ? value.items.map((item) => ({ lead: bullet, value: item })) : [];
}

function jsonLines(value: Value, step: string): string[] {
  const members = membersOf(value, doubleQuoted, '');
  if (!members.length) return [oneLine(value, doubleQuoted, ' ')];
  const inner = members.flatMap((member, index) => {
    const text = member.lead + jsonLines(member.value, step).join('\n') + (index < members.length - 1 ? ',' : '');
    return text.split('\n').map((line) => step + line);
  });
  return value.kind === 'array' ? ['[', ...inner, ']'] : ['{', ...inner, '}'];
}

function yamlLines(value: Value): string[] {
  const quote = plainIfSafe(false);
  const members = membersOf(value, quote, '- ');
  if (!members.length) return [oneLine(value, quote, ' ')];
  return members.flatMap(({ lead, value: member }) => {
    const lines = yamlLines(member);
    const startsBelow = value.kind === 'object' && membersOf(member, quote, '').length > 0;
    const [first, rest] = startsBelow ? [lead.trimEnd(), lines] : [lead + lines[0]!, lines.slice(1)];
    return [first, ...rest.map((line) => `  ${line}`)];
  });
}

/** The text that makes `node` of the artifact hold `value`. */
export function writeValue(value: Value, artifact: Artifact, node: DataNode): string {
  const { text } = artifact.body;
  const old = textOf(artifact, node);
  const lineStart = text.slice(text.lastIndexOf('\n', node.start - 1) + 1, node.start);
  const lineEnd = /\r?\n/.exec(text)?.[0] ?? '\n';
  const isCollection = node.kind === 'object' || node.kind === 'array';

  if (isJson(artifact)) {
    const isCompact = isCollection && /[,:]/.test(old) ? !/[,:]\s/.test(old) : lineStart.endsWith(':');
    if (!old.includes('\n')) return oneLine(value, doubleQuoted, isCompact ? '' : ' ');
    const indent = /^[ \t]*/.exec(lineStart)![0];
    const step = /\n([ \t]*)/.exec(old)![1]!.slice(indent.length) || '  ';
    return jsonLines(value, step).join(lineEnd + indent);
  }

  if (isCollection && !/^[[{]/.test(old)) {
    // A list may stand at its key's own indentation, where nothing else can.
    const needsIndent = node.kind === 'array' && !(value.kind === 'array' && value.items.length);
    const extra = needsIndent ? '  ' : '';
    return extra + yamlLines(value).join(lineEnd + ' '.repeat(lineStart.length) + extra);
  }
  const inBrackets = isInBrackets(artifact, node) || value.kind === 'array' || value.kind === 'object';
  const mark = /^\[?\s*(["'])/.exec(old)?.[1];
  const quote = mark === '"' ? doubleQuoted : mark === "'" ? singleQuoted : plainIfSafe(inBrackets);
  const written = oneLine(value, quote, ' ');
  // An absent value has no space on either side of it.
  return old ? written : `${lineStart.endsWith(' ') ? '' : ' '}${written}${text[node.end] === '#' ? ' ' : ''}`;
}
