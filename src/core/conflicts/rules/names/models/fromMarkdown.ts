// The models that a document declares in tables, lists and code blocks.
import { blocksOf } from '../../../../artifacts/blocks';
import type { Block, Code, Row } from '../../../../artifacts/markdown';
import type { Artifact } from '../../../../artifacts/types';
import { plainText } from '../../../../claims/terms';
import { groupBy } from '../../../../collections';
import { SECTION_WORDS } from '../lexicon/typeWords';
import { wordsOfName } from '../spelling';
import { fieldsInBody, readField, readType } from './members';
import type { Declared, Field, Notation } from './types';

const DECLARATION =
  /\b(?:(?:interface|class|model|struct|type) (\w+)[^\n{(]{0,80}\n? *\{|TABLE (?:IF NOT EXISTS )?[\w"`]*?\.?["`]?(\w+)["`]? ?\(|class (\w+)(?:\([^\n]{0,80}\))?:\r?\n)/g;
const NAME_COLUMN = /^\W*(?:field|column|attribute|property|name|param|feld|campo|champ|поле|字段|フィールド|필드)/i;
const TYPE_COLUMN = /typ|tipo|тип|类型|型|타입/i;
const STORED = /\b(?:VARCHAR|TEXT|INTEGER|TIMESTAMP|PRIMARY KEY|NOT NULL|PK|FK)\b/;
const MOST_LINES = 200;
const NOTATIONS = new Map<string, Notation>([
  ['ts', 'typescript'],
  ['tsx', 'typescript'],
  ['typescript', 'typescript'],
  ['py', 'python'],
  ['python', 'python'],
]);

/** The attributes of a Python class: the lines at the indentation of its first. */
function indentedFields(text: string, start: number, end: number): Field[] {
  const fields: Field[] = [];
  const lines = text.slice(start, Math.min(end, start + 80 * MOST_LINES)).split('\n', MOST_LINES);
  const indent = /^\s*/.exec(lines[0]!)![0];
  for (const line of lines) {
    if (line.trim() && !line.startsWith(indent || '\t')) break;
    const isAnnotated = /^\w+: /.test(line.slice(indent.length));
    const field = isAnnotated && readField(text, { start, end: start + line.length });
    if (field) fields.push(field);
    start += line.length + 1;
  }
  return fields;
}

function declaredInCode(text: string, { start, end, language }: Code): Declared[] {
  return [...text.slice(start, end).matchAll(DECLARATION)].map(({ 0: head, 1: braced, 2: table, 3: python, index }) => {
    const bodyStart = start + index + head.length;
    const fields = python ? indentedFields(text, bodyStart, end) : fieldsInBody(text, bodyStart - 1);
    return {
      name: braced ?? table ?? python!,
      fields: fields.filter(({ type }) => type),
      notation: table ? 'sql' : NOTATIONS.get(language),
      isStored: table !== undefined,
    };
  });
}

function fieldOfRow(text: string, row: Row): Field | undefined {
  const typeColumn = row.columns.findIndex((title, index) => index > 0 && TYPE_COLUMN.test(title));
  const typeCell = row.cells[typeColumn];
  if (!typeCell || !(typeColumn === 1 || NAME_COLUMN.test(row.columns[0]!))) return undefined;
  const field = readField(text, row.cells[0]!);
  if (!field || field.type) return undefined;
  return { ...field, declaration: { start: row.start, end: row.end }, type: readType(text, typeCell) };
}

/** An item declares a field when it opens with an identifier, and gives a type or marks the name as code. */
function fieldOfItem(text: string, item: Block): Field | undefined {
  if (!/^[*`]{0,3}[a-z_]\w*\??[*`]{0,3}\s?[:(]/.test(text.slice(item.start, item.start + 60))) return undefined;
  const field = readField(text, item);
  const isTyped = field?.type?.kind ?? field?.type?.values;
  return isTyped || text[item.start] === '`' ? field : undefined;
}

/** The nearest heading that names something: `Fields` under `Invoice` is still about the invoice. */
function modelNameOf({ headings }: Block): string {
  const titles = headings.map(({ title }) => plainText(title.slice(0, 100)).replace(/\(.*|^[\d. ]+/g, ''));
  return titles.findLast((title) => wordsOfName(title).some((word) => !SECTION_WORDS.has(word))) ?? '';
}

export function declaredInMarkdown(artifact: Artifact): Declared[] {
  const { text } = artifact.body;
  const inCode: Declared[] = [];
  const listed: { block: Block; field: Field }[] = [];
  let readUpTo = 0;
  for (const block of blocksOf(artifact)) {
    if (block.kind === 'code') for (const declared of declaredInCode(text, block)) inCode.push(declared);
    if (block.start < readUpTo) continue;
    const isItem = block.kind === 'paragraph' && block.listItem;
    const field = block.kind === 'row' ? fieldOfRow(text, block) : isItem && fieldOfItem(text, block);
    if (!field) continue;
    listed.push({ block, field });
    readUpTo = field.type?.fields?.at(-1)?.declaration.end ?? 0;
  }
  // Each table is a model of its own, and so are the items of one section.
  const groups = groupBy(listed, ({ block }) => (block.kind === 'row' ? block.columns : block.headings));
  const inProse = [...groups.values()].map((group): Declared => ({
    notation: 'prose',
    name: modelNameOf(group[0]!.block),
    fields: group.map(({ field }) => field),
    isStored: group.some(({ block }) => STORED.test(text.slice(block.start, block.end))),
  }));
  return [...inProse, ...inCode];
}
