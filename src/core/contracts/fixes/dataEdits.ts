// Edits of JSON and YAML text that change one value or entry and keep the rest as it is written.
import { skipTrivia } from '../../artifacts/json';
import { editOf } from '../../artifacts/place';
import type { Artifact, DataEntry, DataNode } from '../../artifacts/types';
import type { Span, TextEdit } from '../../text/positions';

export type ObjectNode = Extract<DataNode, { kind: 'object' }>;

const at = (offset: number): Span => ({ start: offset, end: offset });

function lineStart(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
}

/** The first offset from `offset` on whose character does not match. */
function skip(text: string, offset: number, characters: RegExp): number {
  let end = offset;
  while (end < text.length && characters.test(text[end]!)) end++;
  return end;
}

function skipBack(text: string, offset: number, characters: RegExp): number {
  let start = offset;
  while (start > 0 && characters.test(text[start - 1]!)) start--;
  return start;
}

const lineEnd = (text: string, offset: number): number => skip(text, offset, /[^\r\n]/);

/** The value as this artifact would write it. JSON is YAML too, but a plain word needs no quotes there. */
export function written({ format }: Artifact, value: unknown): string {
  const isPlainWord = typeof value === 'string' && /^(?!(?:true|false|null|yes|no|on|off)$)[a-z][\w-]*$/i.test(value);
  return format === 'yaml' && isPlainWord ? value : JSON.stringify(value);
}

/** A YAML alias stands for text elsewhere, which other values share. */
function liesWithin(inner: Span, outer: Span): boolean {
  return inner.start >= outer.start && inner.end <= outer.end;
}

export function replaceValue(artifact: Artifact, node: Span, source: string): TextEdit[] {
  const followsColon = node.start === node.end && artifact.body.text[node.start - 1] === ':';
  return [editOf(artifact, node, followsColon ? ` ${source}` : source)];
}

export function renameKey(artifact: Artifact, entry: DataEntry, key: string): TextEdit[] {
  return [editOf(artifact, entry.keySpan, written(artifact, key))];
}

export function addEntry(artifact: Artifact, object: ObjectNode, key: string, value: unknown): TextEdit[] {
  const { text } = artifact.body;
  const entry = `${written(artifact, key)}: ${written(artifact, value)}`;
  const newline = text.includes('\r\n') ? '\r\n' : '\n';
  if (text[object.start] !== '{') {
    const indent = ' '.repeat(object.start - lineStart(text, object.start));
    return [editOf(artifact, at(lineEnd(text, object.end)), `${newline}${indent}${entry}`)];
  }

  const last = object.entries.at(-1);
  if (!last) return [editOf(artifact, at(object.start + 1), entry)];
  if (!liesWithin(last.value, object)) return [editOf(artifact, at(object.start + 1), `${entry}, `)];
  const indentStart = skipBack(text, last.keySpan.start, /[ \t]/);
  const gap = text[indentStart - 1] === '\n' ? newline + text.slice(indentStart, last.keySpan.start) : ' ';
  return [editOf(artifact, at(last.value.end), `,${gap}${entry}`)];
}

/** No edits where the entry's text is shared with other values. */
export function removeEntry(artifact: Artifact, object: ObjectNode, entry: DataEntry): TextEdit[] {
  const { text } = artifact.body;
  if (!liesWithin(entry.keySpan, object) || entry.value.end < entry.keySpan.end) return [];
  const own = { start: entry.keySpan.start, end: entry.value.end };
  const index = object.entries.indexOf(entry);
  const remove = (start: number, end: number): TextEdit => editOf(artifact, { start, end }, '');
  const spaceBefore = skipBack(text, own.start, /\s/);

  if (text[object.start] !== '{') {
    if (object.entries.length === 1) return [editOf(artifact, own, '{}')];
    const end = lineEnd(text, own.end);
    return [own.start === object.start ? remove(own.start, skip(text, end, /\s/)) : remove(spaceBefore, end)];
  }

  const after = skipTrivia(text, own.end);
  if (text[after] === ',') return [remove(own.start, skip(text, after + 1, /\s/))];
  const previous = object.entries[index - 1];
  const comma = previous && skipTrivia(text, previous.value.end);
  const removesComma = comma !== undefined && text[comma] === ',' && comma > object.start;
  if (!removesComma) return [remove(spaceBefore, own.end)];
  return comma + 1 === spaceBefore
    ? [remove(comma, own.end)]
    : [remove(comma, comma + 1), remove(spaceBefore, own.end)];
}
