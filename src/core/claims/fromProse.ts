import type { Block, Code, Heading, Paragraph, Row } from '../artifacts/markdown';
import { memoize } from '../collections';
import { newStatement, type Context } from './newStatement';
import { LONGEST_STATEMENT, sentencesOf } from './sentences';
import { plainText } from './terms';
import type { Statement } from './types';

const titlesOf = memoize((headings: Heading[]) => headings.map(({ title }) => plainText(title.slice(0, 300))));

/** One statement for each sentence of `text`, which lies at `offset`. */
export function sentenceStatements(
  kind: Statement['kind'],
  text: string,
  offset: number,
  context: Context,
): Statement[] {
  let previous: Statement | undefined;
  return sentencesOf(text).map(({ start, end, label, valueStart, superseded }) => {
    const statement = newStatement(kind, text.slice(start, end), offset + start, context);
    statement.superseded = superseded;
    statement.previous = previous;
    statement.listItem &&= !previous;
    if (context.label === undefined) {
      statement.label = label;
      statement.valueStart = valueStart;
    }
    previous = statement;
    return statement;
  });
}

function cellStatements(text: string, block: Row, context: Context): Statement[] {
  const cells = block.cells.map(({ start, end }) => text.slice(start, end));
  const row = { start: block.start, end: block.end, columns: block.columns, cells };
  const label = plainText((cells[0] ?? '').slice(0, 300));
  return block.cells.flatMap(({ start }, column) =>
    sentenceStatements('cell', cells[column]!, start, { ...context, row, column, label: column ? label : undefined }),
  );
}

function codeStatements(text: string, block: Code, context: Context): Statement[] {
  const statements: Statement[] = [];
  const lineContext = { ...context, language: block.language };
  let offset = block.start;
  for (const line of text.slice(block.start, block.end).split('\n')) {
    const content = line.trim().slice(0, LONGEST_STATEMENT);
    if (/\w/.test(content)) {
      const statement = newStatement('code', content, offset + line.length - line.trimStart().length, lineContext);
      statement.superseded = content.includes('[Superseded');
      statements.push(statement);
      if (/^(?:\/\/|#|--|\/\*|<!--)\s/.test(content)) {
        statement.leadIn = context.leadIn;
        statement.label = /^\W+([^:]{1,60})/.exec(content)?.[1];
        lineContext.leadIn = statement;
      }
    }
    offset += line.length + 1;
  }
  return statements;
}

/** A line that ends in a colon or is bold throughout introduces what follows. */
function introduces({ text }: Statement): boolean {
  return /:[*_]{0,2}$|^\W{0,3}\*\*[^*]+\*\*$/.test(text);
}

function hasBoldLabel({ text, valueStart }: Statement): boolean {
  return valueStart > 0 && text.startsWith('**');
}

function blockStatements(text: string, block: Block, context: Context): Statement[] {
  if (block.kind === 'row') return cellStatements(text, block, context);
  if (block.kind === 'code') return codeStatements(text, block, context);
  const kind = block.kind === 'heading' ? 'heading' : 'sentence';
  return sentenceStatements(kind, text.slice(block.start, block.end), block.start, context);
}

/** The statements of Markdown blocks whose spans are of `text`. */
export function proseStatements(text: string, blocks: Block[]): Statement[] {
  const statements: Statement[] = [];
  const openers = new Map<Paragraph | undefined, Statement | undefined>();
  let leadIn: Statement | undefined;
  // A bold label on a line of its own works like a heading, up to the next one.
  let title: Statement | undefined;
  for (const block of blocks) {
    const isPlainParagraph = block.kind === 'paragraph' && !block.listItem && !block.parent;
    if (block.kind === 'heading' || (isPlainParagraph && text.startsWith('**', block.start)))
      leadIn = title = undefined;
    else if (isPlainParagraph && statements.at(-1) !== leadIn) leadIn = title;
    const found = blockStatements(text, block, {
      headings: titlesOf(block.headings),
      quoted: block.quoted,
      parent: openers.get(block.parent),
      listItem: block.kind === 'paragraph' && block.listItem,
      leadIn,
    });
    for (const statement of found) statements.push(statement);

    const last = found.at(-1);
    if (block.kind === 'paragraph' && block.listItem) openers.set(block, found[0]);
    else if (block.kind === 'code' && !block.parent) leadIn = title;
    else if (isPlainParagraph) {
      const labelled = found.findLast(hasBoldLabel);
      if (labelled) title = introduces(labelled) ? labelled : undefined;
      leadIn = last && introduces(last) ? last : title;
    }
  }
  return statements;
}
