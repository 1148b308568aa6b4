import { parseTree, printParseErrorCode, type Node, type ParseError } from 'jsonc-parser';
import { once } from '../collections';
import { pieced, verbatim, type Passage, type Piece } from '../text/passage';
import type { Span } from '../text/positions';
import { tooDeep, type Fault, type Reading } from './reading';
import type { DataNode } from './types';

export interface Extent {
  end: number;
  /** The brackets never close. */
  open: boolean;
  depth: number;
}

/** How far the object or list at `start` reaches. It follows brackets only, and does not validate. */
export function measureJson(text: string, start: number, limit = text.length): Extent {
  let level = 0;
  let depth = 0;
  for (let index = start; index < limit; index++) {
    const character = text[index];
    if (character === '"') index = endOfString(text, index, limit) - 1;
    else if (character === '/') index = Math.max(index, endOfComment(text, index, limit) - 1);
    else if (character === '{' || character === '[') depth = Math.max(depth, ++level);
    else if ((character === '}' || character === ']') && --level === 0) return { end: index + 1, open: false, depth };
  }
  return { end: limit, open: level > 0, depth };
}

function endOfString(text: string, start: number, limit: number): number {
  for (let index = start + 1; index < limit; index++) {
    const character = text[index];
    if (character === '\\') index++;
    else if (character === '"' || character === '\n') return index + 1;
  }
  return limit;
}

/** `start` itself when no comment begins there. */
function endOfComment(text: string, start: number, limit: number): number {
  const closer = text.startsWith('//', start) ? '\n' : text.startsWith('/*', start) ? '*/' : undefined;
  if (!closer) return start;
  const end = text.indexOf(closer, start + 2);
  return end < 0 ? limit : Math.min(limit, closer === '\n' ? end : end + 2);
}

/** The first offset from `start` that is neither white space nor a comment. */
export function skipTrivia(text: string, start: number, limit = text.length): number {
  let index = start;
  while (index < limit) {
    const next = /\s/.test(text[index]!) ? index + 1 : endOfComment(text, index, limit);
    if (next === index) break;
    index = next;
  }
  return index;
}

/** Blanks out comments, trailing commas and exotic spaces, keeping every offset. */
function toStrictJson(text: string): string {
  let strict = '';
  let copied = 0;
  let previous = '';
  for (let index = 0; index < text.length;) {
    const character = text[index]!;
    let end = skipTrivia(text, index);
    const isTrailingComma =
      character === ',' && !'[{,'.includes(previous) && /[}\]]/.test(text[skipTrivia(text, index + 1)] ?? '');
    if (isTrailingComma) end = index + 1;
    if (end > index) {
      strict += text.slice(copied, index) + ' '.repeat(end - index);
      copied = index = end;
    } else {
      previous = character;
      index = character === '"' ? endOfString(text, index, text.length) : index + 1;
    }
  }
  return strict + text.slice(copied);
}

function tryParse(text: string): { value: unknown } | undefined {
  try {
    return { value: JSON.parse(text) };
  } catch {
    return undefined;
  }
}

/** Reads the one JSON value that fills `span`. Comments and trailing commas are allowed; nothing is repaired. */
export function readJsonValue(text: string, span: Span, maxDepth: number): Reading {
  let source = text.slice(span.start, span.end);
  if (source.length > maxDepth && measureJson(source, 0).depth > maxDepth) {
    return { faults: [tooDeep({ start: span.start, end: span.start + 1 }, maxDepth)] };
  }
  const parsed = tryParse(source) ?? tryParse((source = toStrictJson(source)));
  if (!parsed) return { faults: [explain(source, span.start)] };
  return {
    data: { value: parsed.value, span, tree: once(() => toNode(parseTree(source)!, text, span.start)) },
    faults: [],
  };
}

function toNode(node: Node, text: string, offset: number): DataNode {
  const spanOf = (part: Node): Span => ({ start: offset + part.offset, end: offset + part.offset + part.length });
  const { start, end } = spanOf(node);
  switch (node.type) {
    case 'object': {
      const entries = node.children!.map(({ children }) => {
        const [key, value] = children as [Node, Node];
        return { key: key.value as string, keySpan: spanOf(key), value: toNode(value, text, offset) };
      });
      return { kind: 'object', start, end, entries };
    }
    case 'array':
      return { kind: 'array', start, end, items: node.children!.map((item) => toNode(item, text, offset)) };
    case 'string':
      return {
        kind: 'string',
        start,
        end,
        value: node.value as string,
        content: () => stringContent(text, start + 1, end - 1),
      };
    case 'number':
      return { kind: 'number', start, end, value: node.value as number, digits: text.slice(start, end) };
    case 'boolean':
      return { kind: 'boolean', start, end, value: node.value as boolean };
    default:
      return { kind: 'null', start, end, value: null };
  }
}

export function escapeJson(text: string): string {
  return JSON.stringify(text).slice(1, -1);
}

function stringContent(text: string, start: number, end: number): Passage {
  const raw = text.slice(start, end);
  if (!raw.includes('\\')) return { ...verbatim(raw, start), encode: escapeJson };
  const pieces = [...raw.matchAll(/\\u[0-9a-fA-F]{4}|\\.|[^\\]+/g)].map(({ 0: part, index }): Piece => ({
    text: part.startsWith('\\') ? (JSON.parse(`"${part}"`) as string) : part,
    start: start + index,
    end: start + index + part.length,
  }));
  return pieced(pieces, escapeJson);
}

const CAUSES: Record<string, string> = {
  PropertyNameExpected: 'a key in double quotes is expected here',
  ValueExpected: 'a value is expected here',
  ColonExpected: 'a colon is expected here',
  CommaExpected: 'a comma is expected before this',
  CloseBraceExpected: 'a closing } is expected here',
  CloseBracketExpected: 'a closing ] is expected here',
  EndOfFileExpected: 'the value has ended before this',
  InvalidNumberFormat: 'this number is malformed',
  UnexpectedEndOfNumber: 'this number is malformed',
  UnexpectedEndOfString: 'this string is not closed on its line',
  InvalidUnicode: 'this string has a malformed \\u escape',
  InvalidEscapeCharacter: 'this string has a backslash that escapes nothing',
  InvalidCharacter: 'this string holds a raw control character, such as a tab',
};

function causeOf(errorName: string, token: string, before: string | undefined): string {
  if (/^[“”„]/.test(token)) return 'it uses curly quotes, where JSON needs straight ones';
  if (token.startsWith("'")) return 'it uses single quotes, where JSON needs double ones';
  if (before === '"' && !/^[,:\]}]/.test(token))
    return 'the quote before this stands inside a string, and is not escaped';
  return CAUSES[errorName] ?? `${token.slice(0, 30)} is no JSON value; keys and text need double quotes`;
}

function explain(source: string, offset: number): Fault {
  const errors: ParseError[] = [];
  // Strings and comments can hide brackets from the depth check, and this parser recurses.
  try {
    parseTree(source, errors);
  } catch {
    // The errors found so far serve.
  }
  const length = source.trimEnd().length;
  const first = errors[0];
  const start = Math.max(0, Math.min(first?.offset ?? 0, length - 1));
  const end = Math.min(start + Math.max(first?.length ?? 1, 1), length);
  const token = source.slice(start, end);
  const name = first ? printParseErrorCode(first.error) : '';
  const isCutOff = end >= length && (measureJson(source, 0).open || name === 'UnexpectedEndOfString');
  const cause = causeOf(name, token, source[start - 1]);
  return {
    span: { start: offset + start, end: offset + end },
    code: 'INVALID_JSON',
    severity: 'critical',
    message: isCutOff ? 'The JSON is cut off: it ends here, before its brackets close' : `Invalid JSON: ${cause}`,
  };
}
