// Marking a statement as superseded, which leaves its words as they are.
import { blocksOf } from '../../artifacts/blocks';
import type { Block } from '../../artifacts/markdown';
import type { Artifact } from '../../artifacts/types';
import type { Anchor } from '../../conflicts/types';
import type { Span } from '../../text/positions';
import { printable } from '../../text/terminal';
import { excerpt } from '../../text/words';
import { contains, insideQuotes, nodeAround, textOf, type Change } from './change';

const NOTE_LENGTH = 300;

/** How a code block's language comments out a line. Any other language takes `//`. */
const COMMENTS: [languages: RegExp, open: string, close?: string][] = [
  [/^(?:|text|txt|plain(?:text)?|markdown|md|http)$/, ''],
  [/^(?:ya?ml|toml|ini|(?:ba|z)?sh|shell|console|py(?:thon)?|ruby|rb|dockerfile|makefile|env|graphql|gherkin)$/, '# '],
  [/^(?:sql|lua|haskell)$/, '-- '],
  [/^mermaid$/, '%% '],
  [/^(?:html|xml|vue|svelte)$/, '<!-- ', ' -->'],
  [/^css$/, '/* ', ' */'],
];

/** Such as `Superseded by spec: 30 minutes.` It has no bracket that could end it early. */
export function noteOf(by: string, winner: string): string {
  const text = printable(excerpt(`${by}: ${winner}`, NOTE_LENGTH));
  const unbracketed = text.replace(/[()]/g, (bracket) => (/^[^()]*(?:\([^()]*\)[^()]*)*$/.test(text) ? bracket : ''));
  return `Superseded by ${unbracketed.replace(/[[\]]|~~/g, '').replace(/\.$/, '')}.`;
}

/** Another agent's words must not become a tag, or a table's next cell, in this document. */
const asMarkdown = (note: string): string => note.replace(/\\?([<|])/g, '\\$1');

function overlap(a: Span, b: Span): Span | undefined {
  const span = { start: Math.max(a.start, b.start), end: Math.min(a.end, b.end) };
  return span.start < span.end ? span : undefined;
}

/** The span with the emphasis marks that touch it, and without a task's box or space at its ends. */
function toWholeWords(artifact: Artifact, span: Span, block: Span): Span {
  const { text } = artifact.body;
  const written = textOf(artifact, span);
  let start = span.start + /^\s*(?:\[[ xX]\]\s+)?/.exec(written)![0].length;
  let end = span.start + written.trimEnd().length;
  while (start > block.start && '*_`'.includes(text[start - 1]!)) start--;
  while (end < block.end && '*_`'.includes(text[end]!)) end++;
  return { start, end };
}

function strike(artifact: Artifact, statement: Span, block: Block, note: string): Change[] {
  // A row's first cell is its subject, and the others say nothing without it.
  const struck = block.kind === 'row' && block.cells[0] && contains(statement, block.cells[0]) ? block : statement;
  const parts = (block.kind === 'row' ? block.cells : [block]).flatMap((part) => {
    const inside = overlap(part, struck);
    return inside ? [toWholeWords(artifact, inside, part)] : [];
  });
  return parts.map((span, index) => {
    const close = index < parts.length - 1 ? '~~' : `~~ (${asMarkdown(note)})`;
    return { kind: 'mark', artifact, span, open: '~~', close };
  });
}

function commentOut(artifact: Artifact, statement: Span, block: Block & { kind: 'code' }, note: string): Change[] {
  const [, open, close = ''] = COMMENTS.find(([languages]) => languages.test(block.language)) ?? [undefined, '// '];
  const { text } = artifact.body;
  const start = Math.max(block.start, text.lastIndexOf('\n', statement.start) + 1);
  const lineEnd = text.indexOf('\n', statement.end - 1);
  const lines = text.slice(start, lineEnd < 0 ? block.end : Math.min(lineEnd, block.end));
  return [...lines.matchAll(/[^\s>][^\r\n]*/g)].map(({ 0: line, index }) => {
    const span = { start: start + index, end: start + index + line.length };
    return { kind: 'mark', artifact, span, open: `${open}[${note}] `, close };
  });
}

/** The changes that mark the claim's statement. None when it is data with no text to mark, such as a number. */
export function supersede(artifact: Artifact, { span, statement }: Anchor, note: string): Change[] {
  const node = nodeAround(artifact, span);
  if (node) {
    if (node.kind !== 'string') return [];
    const open = node.content().encode(`[${note}] `);
    return [{ kind: 'mark', artifact, span: insideQuotes(node, statement), open, close: '' }];
  }
  if (artifact.format === 'text') return [{ kind: 'mark', artifact, span: statement, open: `[${note}] `, close: '' }];
  const blocks = blocksOf(artifact).filter((block) => overlap(block, statement) ?? contains(block, statement));
  return blocks.flatMap((block) =>
    block.kind === 'code'
      ? commentOut(artifact, overlap(block, statement) ?? statement, block, note)
      : strike(artifact, statement, block, note),
  );
}
