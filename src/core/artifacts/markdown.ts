import type { TreeCursor } from '@lezer/common';
import { parser, Table } from '@lezer/markdown';
import { once } from '../collections';
import type { Span } from '../text/positions';

interface BlockBase extends Span {
  /** The headings above it, outermost first. Blocks of one section share the array. */
  headings: Heading[];
  /** Inside a block quote. */
  quoted: boolean;
  /** The first paragraph of the list item that it is nested under. */
  parent?: Paragraph;
}

/** The span is the title, without its marks. */
export interface Heading extends BlockBase {
  kind: 'heading';
  level: number;
  title: string;
}

/** The span leaves out a list mark; later lines keep their indentation and quote marks. */
export interface Paragraph extends BlockBase {
  kind: 'paragraph';
  /** It opens a list item. */
  listItem: boolean;
}

export interface Row extends BlockBase {
  kind: 'row';
  /** Trimmed; an empty cell has an empty span. */
  cells: Span[];
  /** The titles of the columns. Rows of one table share the array. */
  columns: string[];
}

/** The span is the content, without the fences. */
export interface Code extends BlockBase {
  kind: 'code';
  /** In lower case; empty when none is named. */
  language: string;
}

export type Block = Heading | Paragraph | Row | Code;

// Only blocks are wanted, and the inline parsers would take most of the time. HTML is read as the prose that it holds.
const blockParser = once(() =>
  parser.configure([
    Table,
    {
      remove: [
        'Escape',
        'Entity',
        'InlineCode',
        'HTMLTag',
        'Emphasis',
        'HardBreak',
        'Link',
        'Image',
        'LinkEnd',
        'HTMLBlock',
        'LinkReference',
      ],
    },
  ]),
);

/** The YAML between the dashes at the top of a document, and where the document goes on. */
export function frontMatterOf(text: string): { content: Span; end: number } | undefined {
  const opening = /^---[ \t]*\r?\n(?=[\w"'-]+[\w "'-]*:)/.exec(text);
  const closing = opening && /^(?:---|\.\.\.)[ \t]*$/m.exec(text.slice(opening[0].length));
  if (!opening || !closing) return undefined;
  const end = opening[0].length + closing.index;
  return { content: { start: opening[0].length, end }, end: end + closing[0].length };
}

export interface Fence {
  language: string;
  opening: Span;
  content: Span;
  closed: boolean;
}

/** The fenced blocks from `from` on, by a scan of the fence lines alone. */
export function fencesOf(text: string, from = 0): Fence[] {
  const fences: Fence[] = [];
  let open: { fence: Fence; mark: string } | undefined;
  for (const line of text.slice(from).matchAll(/^[ \t]*(?:(?:[-*>]|\d+\.) +)?(`{3,}|~{3,})([^`\r\n]*)$/gm)) {
    const [whole, mark, info] = line as unknown as [string, string, string];
    const start = from + line.index;
    if (!open) {
      const language = /^\s*([\w+#-]*)/.exec(info)![1]!.toLowerCase();
      const end = start + whole.length;
      open = {
        mark,
        fence: { language, opening: { start, end }, content: { start: end, end: text.length }, closed: false },
      };
      fences.push(open.fence);
    } else if (mark.startsWith(open.mark) && !info.trim()) {
      open.fence.content.end = start;
      open.fence.closed = true;
      open = undefined;
    }
  }
  return fences;
}

/** The text with what is not content blanked out, and every offset kept. */
function contentOf(text: string): string {
  const blank = (part: string): string => part.replace(/[^\n]/g, ' ');
  let content = text.includes('\r') ? text.replace(/\r\n/g, ' \n').replace(/\r/g, '\n') : text;
  content = content.replace(/\u00a0/g, ' ');
  const skipped = frontMatterOf(text)?.end;
  if (skipped) content = blank(content.slice(0, skipped)) + content.slice(skipped);
  const lastComment = content.lastIndexOf('-->') + 3;
  if (lastComment < 3) return content;
  return content.slice(0, lastComment).replace(/^[ \t]*<!--[^]*?-->/gm, blank) + content.slice(lastComment);
}

/** The headings, paragraphs, table rows and code blocks of a document, in order. Front matter and comments are left out. */
export function parseBlocks(text: string): Block[] {
  const content = contentOf(text);
  const blocks: Block[] = [];
  let headings: Heading[] = [];

  const trim = (from: number, to: number): Span => {
    let [start, end] = [from, to];
    while (start < end && content.charCodeAt(start) <= 32) start++;
    while (end > start && content.charCodeAt(end - 1) <= 32) end--;
    return { start, end };
  };
  const cellsOf = (from: number, to: number): Span[] => {
    const row = trim(from, to);
    const cells: Span[] = [];
    let start = content[row.start] === '|' ? row.start + 1 : row.start;
    for (let at = start; at < row.end; at++) {
      if (content[at] === '\\') at++;
      else if (content[at] === '|') {
        cells.push(trim(start, at));
        start = at + 1;
      }
    }
    return start < row.end ? [...cells, trim(start, row.end)] : cells;
  };

  const visitChildren = (cursor: TreeCursor, quoted: boolean, outerParent: Paragraph | undefined): void => {
    const inItem = cursor.name === 'ListItem';
    let parent = outerParent;
    let columns: string[] = [];
    if (!cursor.firstChild()) return;
    do {
      const { name, from, to } = cursor;
      const title = name.includes('Heading') ? headingOf(name, content.slice(from, to)) : undefined;
      if (title) {
        const outer = headings.filter(({ level }) => level < title.level);
        const span = trim(from + title.start, from + title.end);
        const heading: Heading = {
          kind: 'heading',
          ...span,
          headings: outer,
          quoted,
          parent,
          level: title.level,
          title: text.slice(span.start, span.end),
        };
        blocks.push(heading);
        if (!quoted) headings = [...outer, heading];
      } else if (name === 'Paragraph' || name.startsWith('Setext')) {
        const listItem = inItem && parent === outerParent;
        const { start, end } = trim(from, name === 'Paragraph' ? to : content.lastIndexOf('\n', to - 1));
        const paragraph: Paragraph = { kind: 'paragraph', start, end, headings, quoted, parent, listItem };
        blocks.push(paragraph);
        if (listItem) parent = paragraph;
      } else if (name === 'TableHeader') {
        columns = cellsOf(from, to).map(({ start, end }) => text.slice(start, end));
      } else if (name === 'TableRow') {
        blocks.push({ kind: 'row', ...trim(from, to), headings, quoted, parent, cells: cellsOf(from, to), columns });
      } else if (name === 'FencedCode') {
        const source = content.slice(from, to);
        const start = source.indexOf('\n') + 1 || source.length;
        const lastLine = source.lastIndexOf('\n') + 1;
        const end = lastLine && /^[\s>]*(?:```|~~~)/.test(source.slice(lastLine)) ? lastLine : source.length;
        const language = /^[`~]+[ \t]*([\w+#-]*)/.exec(source)![1]!.toLowerCase();
        blocks.push({ kind: 'code', start: from + start, end: from + end, headings, quoted, parent, language });
      } else if (name === 'CodeBlock') {
        blocks.push({ kind: 'code', start: from, end: to, headings, quoted, parent, language: '' });
      } else if (name === 'Table' || name === 'Blockquote' || name.endsWith('List') || name === 'ListItem') {
        visitChildren(cursor, quoted || name === 'Blockquote', parent);
      }
    } while (cursor.nextSibling());
    cursor.parent();
  };

  // The parser takes no table whose rule has space after its last bar, as every rule of a CRLF file has by now.
  const tidied = content.replace(/(-:? ?)\|([ \t]+)$/gm, '$1$2|');
  visitChildren(blockParser().parse(tidied).cursor(), false, undefined);
  return blocks;
}

function headingOf(name: string, source: string): (Span & { level: number }) | undefined {
  const level = Number(name.at(-1));
  if (name.startsWith('ATX')) return { level, start: level, end: source.trimEnd().replace(/ #+$/, '').length };
  // Agents close a block of `Key: value` lines with dashes, and mean a rule.
  const end = source.indexOf('\n');
  const isTitle = end === source.lastIndexOf('\n') && (level === 1 || !/[:.]/.test(source));
  return isTitle ? { level, start: 0, end } : undefined;
}
