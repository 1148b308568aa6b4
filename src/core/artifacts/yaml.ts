import {
  isAlias,
  isMap,
  isScalar,
  isSeq,
  parseAllDocuments,
  Scalar,
  type Document,
  type ParsedNode,
  type YAMLError,
} from 'yaml';
import { once } from '../collections';
import { messageOf } from '../errors';
import { pieced, verbatim, type Passage, type Piece } from '../text/passage';
import type { Span } from '../text/positions';
import { escapeJson, measureJson } from './json';
import { listOf, tooDeep, type Fault, type Reading } from './reading';
import type { Data, DataNode } from './types';

/** How many values a document may stand for, for each character of its text, once its aliases are followed. */
const MOST_VALUES_PER_CHARACTER = 10;

/** Reads the YAML that fills `span`. Several documents give a list. */
export function readYaml(text: string, span: Span, maxDepth: number): Reading {
  const source = text
    .slice(span.start, span.end)
    .replace(/\r(?!\n)/g, '\n')
    .replace(/(?<=^|[:-])[ \u00a0]+/gm, (space) => ' '.repeat(space.length));
  const atStart = { start: span.start, end: Math.min(span.start + 1, span.end) };
  const flow = source.search(/[[{]{20}/);
  if (flow >= 0 && measureJson(source, flow).depth > maxDepth) return { faults: [tooDeep(atStart, maxDepth)] };

  const documents = [
    ...parseAllDocuments(source, { merge: true, prettyErrors: false, logLevel: 'error', uniqueKeys: false }),
  ];
  const error = documents.flatMap(({ errors }) => errors)[0];
  if (error?.code === 'RESOURCE_EXHAUSTION') return { faults: [tooDeep(atStart, maxDepth)] };
  if (error) return { faults: [explain(error, source, span.start)] };

  const read: Data[] = [];
  for (const document of documents) {
    const { contents } = document;
    if (!contents || (isScalar(contents) && contents.value === null && !contents.source)) continue;
    const fault = checkSize(document, source.length, maxDepth, atStart);
    if (fault) return { faults: [fault] };
    try {
      const tree = once(() => toNode(contents, { document, source, offset: span.start }));
      const value: unknown = document.toJS({ maxAliasCount: -1 });
      read.push({ value, span: spanOf(contents, source, span.start), tree });
    } catch (failure) {
      return {
        faults: [
          { span: atStart, code: 'INVALID_YAML', severity: 'critical', message: `Invalid YAML: ${messageOf(failure)}` },
        ],
      };
    }
  }
  return { data: read.length > 1 ? listOf(read) : read[0], faults: [] };
}

function explain({ pos, message }: YAMLError, source: string, offset: number): Fault {
  const length = source.trimEnd().length;
  const start = Math.max(0, Math.min(pos[0], length - 1));
  const isCutOff = pos[0] >= length && /Missing closing|must be sufficiently indented and end/.test(message);
  return {
    span: { start: offset + start, end: offset + Math.max(start + 1, Math.min(pos[1], length)) },
    code: 'INVALID_YAML',
    severity: 'critical',
    message: isCutOff ? 'The YAML is cut off: it ends here, inside a value' : `Invalid YAML: ${message}`,
  };
}

/** Measures the document as its aliases expand it, without expanding them. */
function checkSize(document: Document.Parsed, length: number, maxDepth: number, span: Span): Fault | undefined {
  const anchored = new Map<string, { values: number; depth: number }>();
  const measure = (node: unknown, level: number): { values: number; depth: number } => {
    if (isAlias(node)) return anchored.get(node.source) ?? { values: 1, depth: 0 };
    const size = { values: 1, depth: 0 };
    const { anchor } = (node ?? {}) as { anchor?: string };
    // Until the node is measured, an alias to it is a loop.
    if (anchor) anchored.set(anchor, { values: Infinity, depth: 0 });
    if (isMap(node) || isSeq(node)) {
      const children =
        level > maxDepth ? [] : isMap(node) ? node.items.flatMap(({ key, value }) => [key, value]) : node.items;
      size.depth = 1;
      for (const child of children) {
        const { values, depth } = measure(child, level + 1);
        size.values += values;
        size.depth = Math.max(size.depth, depth + 1);
      }
    }
    if (anchor) anchored.set(anchor, size);
    return size;
  };
  const { values, depth } = measure(document.contents, 1);
  if (depth > maxDepth) return tooDeep(span, maxDepth);
  if (values <= Math.max(10_000, length * MOST_VALUES_PER_CHARACTER)) return undefined;
  return {
    span,
    code: 'ALIAS_LIMIT',
    message: 'Its YAML aliases multiply or loop beyond the limit, so it was not read',
  };
}

interface Origin {
  document: Document.Parsed;
  source: string;
  offset: number;
}

function spanOf({ range: [start, end] }: ParsedNode, source: string, offset: number): Span {
  let last = end;
  while (last > start && /\s/.test(source[last - 1]!)) last--;
  return { start: offset + start, end: offset + last };
}

function toNode(node: ParsedNode, origin: Origin): DataNode {
  if (isAlias(node)) return toNode(node.resolve(origin.document) as ParsedNode, origin);
  const span = spanOf(node, origin.source, origin.offset);
  if (isSeq(node)) return { kind: 'array', ...span, items: node.items.map((item) => toNode(item, origin)) };
  if (isMap(node)) {
    const entries = node.items.map(({ key, value }) => {
      const keySpan = key ? spanOf(key, origin.source, origin.offset) : span;
      const absent: DataNode = { kind: 'null', start: keySpan.end, end: keySpan.end, value: null };
      const name = isScalar(key) && typeof key.value === 'symbol' ? '<<' : String(key);
      return { key: name, keySpan, value: value ? toNode(value, origin) : absent };
    });
    const own = entries.filter(({ key }) => key !== '<<');
    const merged = entries
      .filter(({ key }) => key === '<<')
      .flatMap(({ value }) => (value.kind === 'array' ? value.items : [value]))
      .flatMap((base) => (base.kind === 'object' ? base.entries : []))
      .filter(
        ({ key }, index, all) =>
          !own.some((entry) => entry.key === key) && all.findIndex((entry) => entry.key === key) === index,
      );
    return { kind: 'object', ...span, entries: [...merged, ...own] };
  }
  const { value } = node;
  if (typeof value === 'number') return { kind: 'number', ...span, value, digits: node.source };
  if (typeof value === 'boolean') return { kind: 'boolean', ...span, value };
  if (value === null) return { kind: 'null', ...span, value };
  const text = typeof value === 'string' ? value : node.source;
  return { kind: 'string', ...span, value: text, content: () => scalarContent(node, text, origin) };
}

/** Lines the value up with its source, in which it may be quoted, escaped, folded or indented. */
function scalarContent(node: Scalar.Parsed, value: string, { source, offset }: Origin): Passage {
  const isBlock = node.type === Scalar.BLOCK_LITERAL || node.type === Scalar.BLOCK_FOLDED;
  const [first, end] = node.range;
  const start = isBlock ? source.indexOf('\n', first) + 1 || end : node.type === Scalar.PLAIN ? first : first + 1;
  const indent = isBlock ? (/^( *)\S/m.exec(source.slice(start, end))?.[1] ?? '') : '';
  const encode = (text: string): string => {
    if (isBlock) return text.replace(/\n/g, `\n${indent}`);
    if (node.type === Scalar.QUOTE_DOUBLE) return escapeJson(text);
    return (node.type === Scalar.QUOTE_SINGLE ? text.replace(/'/g, "''") : text).replace(/\r?\n/g, ' ');
  };
  if (source.startsWith(value, start) && !value.includes('\\')) return { ...verbatim(value, offset + start), encode };

  const pieces: Piece[] = [];
  let at = start;
  for (const character of value) {
    const isSpace = /\s/.test(character);
    const isEscaped = (): boolean => node.type === Scalar.QUOTE_DOUBLE && source[at] === '\\';
    while (at < end && ((!isSpace && /\s/.test(source[at]!)) || (isEscaped() && /[\r\n]/.test(source[at + 1]!)))) at++;
    let width = character.length;
    if (isEscaped()) width = { x: 4, u: 6, U: 10 }[source[at + 1]!] ?? 2;
    else if (node.type === Scalar.QUOTE_SINGLE && character === "'") width = 2;
    else if (isSpace && !/\s/.test(source[at] ?? '')) width = 0;
    const last = pieces.at(-1);
    const continuesLast =
      last && last.end === offset + at && last.end - last.start === last.text.length && width === character.length;
    if (continuesLast) Object.assign(last, { text: last.text + character, end: last.end + width });
    else pieces.push({ text: character, start: offset + at, end: offset + at + width });
    at += width;
  }
  return pieced(pieces, encode);
}
