// Reviews nest their findings by headings, by bold lines that act as headings, and by lists.
import type { Block, Heading, Paragraph } from '../../artifacts/markdown';
import { sectionOf, type Section } from './ratings';
import { DETAIL_LABELS } from './words';

/** A block with those that belong to it. */
export interface Node {
  block: Block;
  /** The start of the block's text. */
  source: string;
  /** A node belongs to the last one before it that is less deep. Headings are as deep as their level. */
  depth: number;
  /** Set when it is the title of a list of findings. */
  section?: Section;
  /** A line such as `**Suggested fix:** ...`, which describes the finding above it. */
  isDetail: boolean;
  children: Node[];
  /** Where the last block that belongs to it ends. */
  end: number;
}

const SECTION_LINE_DEPTH = 7;
const BOLD_LINE_DEPTH = 8;
const BODY_DEPTH = 9;
const SOURCE_LENGTH = 1200;

export const BOLD_OPENING = /^\W{0,4}\*\*([^*]{1,300})\*\*/;
const LABEL = /^[\s*_]*([A-Za-z][A-Za-z ()]{1,30}?)[*_]*:/;
const CLOSING_FENCE = /^\s*(?:`{3,}|~{3,})/;

/** A heading, or a bold line that stands for one. */
export function isTitle({ depth }: Node): boolean {
  return depth < BODY_DEPTH;
}

function labelWords(source: string): string[] {
  const label = LABEL.exec(source)?.[1] ?? '';
  return label.toLowerCase().match(/[a-z]{2,}/g) ?? [];
}

function sectionOpenedBy(block: Heading | Paragraph, source: string, label: string[]): Section | undefined {
  if (block.kind === 'heading') return DETAIL_LABELS.has(source.toLowerCase()) ? undefined : sectionOf(source, block);
  const isField = label.length === 1 && DETAIL_LABELS.has(label[0]);
  // `Critical bug (parser):` is one finding.
  const namesItsSubject = block.listItem && /\(\D/.test(source);
  return /[:*]$/.test(source) && !isField && !namesItsSubject ? sectionOf(source, block) : undefined;
}

function depthOf(block: Block, { source, section, isDetail }: Pick<Node, 'source' | 'section' | 'isDetail'>): number {
  if (block.kind === 'heading') return block.level;
  if (block.kind === 'paragraph' && !block.listItem && !block.parent) {
    if (section) return SECTION_LINE_DEPTH;
    if (BOLD_OPENING.test(source) && !isDetail) return BOLD_LINE_DEPTH;
  }
  let depth = BODY_DEPTH;
  for (let parent = block.parent; parent; parent = parent.parent) depth++;
  return depth;
}

function nodeOf(block: Block, text: string): Node {
  const source = text.slice(block.start, Math.min(block.end, block.start + SOURCE_LENGTH));
  const label = block.kind === 'paragraph' ? labelWords(source) : [];
  const isDetail = label.length <= 3 && (DETAIL_LABELS.has(label[0]) || DETAIL_LABELS.has(label.at(-1)));
  const section =
    block.kind === 'heading' || block.kind === 'paragraph' ? sectionOpenedBy(block, source, label) : undefined;
  const fence = block.kind === 'code' ? CLOSING_FENCE.exec(text.slice(block.end, block.end + 20))?.[0] : undefined;
  const depth = depthOf(block, { source, section, isDetail });
  return { block, source, depth, section, isDetail, children: [], end: block.end + (fence?.length ?? 0) };
}

export function outlineOf(blocks: Block[], text: string): Node[] {
  const roots: Node[] = [];
  const open: Node[] = [];
  for (const node of blocks.flatMap((block) => (block.quoted ? [] : nodeOf(block, text)))) {
    while (open.length && open.at(-1)!.depth >= node.depth) open.pop();
    (open.at(-1)?.children ?? roots).push(node);
    for (const outer of open) outer.end = node.end;
    open.push(node);
  }
  return roots;
}
