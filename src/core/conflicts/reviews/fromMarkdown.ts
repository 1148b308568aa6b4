// A review sets out its findings as headings, bold lines, list items or table rows, and often mixes them.
import type { Block, Heading, Paragraph, Row } from '../../artifacts/markdown';
import { sentencesOf } from '../../claims/sentences';
import type { Span } from '../../text/positions';
import { keyOf } from './keys';
import { newRemark } from './newRemark';
import { fieldRating, sectionOf, soleRating, leadingRating, taggedRating, type Section } from './ratings';
import type { Remark, StatedRating } from './types';
import { DETAIL_LABELS, SEVERITY_KEYS, TITLE_KEYS } from './words';

/** A block that may open a finding, with the blocks that belong to it. */
interface Node {
  block: Block;
  /** A node belongs to the last one before it that is less deep. */
  depth: number;
  children: Node[];
  end: number;
}

const TITLE_LINE_DEPTH = 7;
const BOLD_LINE_DEPTH = 8;
const BLOCK_DEPTH = 9;

const BOLD_OPENING = /^\W{0,4}\*\*([^*]{1,300})\*\*/;
const LABEL = /^[\s*_]*([A-Za-z][A-Za-z ()]{1,30}?)[*_]*:/;
const SAYS_NONE = /^\W*(?:none|n\/a|nothing|no (?:[\w-]+ ){0,3}(?:issues?|findings?|blockers?|problems?|concerns?))\b/i;
const SETTLED = /^\W{0,8}~~|✅|\b(?:FIXED|RESOLVED)\b|[[(](?:[Ff]ixed|[Rr]esolved|[Pp]ositive)[\])]|\bPositive:/;

/** Such as `**Suggested fix:** ...`. */
function isDetail(source: string): boolean {
  const words =
    LABEL.exec(source)?.[1]!
      .toLowerCase()
      .match(/[a-z]{2,}/g) ?? [];
  return words.length <= 3 && (DETAIL_LABELS.has(words[0]) || DETAIL_LABELS.has(words.at(-1)));
}

/** The section that a heading opens, or a line such as `**Minor issues:**`. */
function listedBy(block: Heading | Paragraph, source: string): Section | undefined {
  if (block.kind === 'heading') return DETAIL_LABELS.has(source.toLowerCase()) ? undefined : sectionOf(source, block);
  const namesItsSubject = block.listItem && /\(\D/.test(source);
  const isField = DETAIL_LABELS.has(LABEL.exec(source)?.[1]!.toLowerCase());
  return /[:*]$/.test(source) && !namesItsSubject && !isField ? sectionOf(source, block) : undefined;
}

function depthOf(block: Block, text: string): number {
  if (block.kind === 'heading') return block.level;
  let depth = BLOCK_DEPTH;
  for (let parent = block.parent; parent; parent = parent.parent) depth++;
  if (block.kind !== 'paragraph' || block.listItem || block.parent) return depth;
  const source = text.slice(block.start, block.end);
  if (listedBy(block, source)) return TITLE_LINE_DEPTH;
  return BOLD_OPENING.test(source) && !isDetail(source) ? BOLD_LINE_DEPTH : depth;
}

function outlineOf(blocks: Block[], text: string): Node[] {
  const roots: Node[] = [];
  const open: Node[] = [];
  for (const block of blocks.filter(({ quoted }) => !quoted)) {
    const node: Node = { block, depth: depthOf(block, text), children: [], end: block.end };
    while (open.length && open.at(-1)!.depth >= node.depth) open.pop();
    (open.at(-1)?.children ?? roots).push(node);
    const closingFence =
      block.kind === 'code' ? /^\s*(?:`{3,}|~{3,})/.exec(text.slice(block.end, block.end + 20)) : null;
    open.push(node);
    for (const outer of open) outer.end = block.end + (closingFence?.[0].length ?? 0);
  }
  return roots;
}

/** A paragraph's bold opening when that says enough, else its first sentence. */
function titleSpanOf(block: Heading | Paragraph, text: string): Span {
  if (block.kind === 'heading') return { start: block.start, end: block.end };
  const source = text.slice(block.start, Math.min(block.end, block.start + 600));
  const bold = BOLD_OPENING.exec(source);
  const saysEnough = bold && bold[1]!.split(/\s+/).length > 2 && !taggedRating(`${bold[1]!.split(/[(:]/)[0]}`, 0);
  const sentences = sentencesOf(source);
  const telling = sentences.find(({ end }) => end > 24) ?? sentences.at(-1);
  return { start: block.start, end: block.start + (saysEnough ? bold[0].length : (telling?.end ?? source.length)) };
}

/** The rating in the node's own `Severity:` line, and not in that of a finding under it. */
function fieldOf({ block, children }: Node, text: string): ReturnType<typeof fieldRating> {
  const details = children.slice(0, 12).flatMap(({ block: child, depth }) => {
    if (depth < BLOCK_DEPTH || child.kind === 'code') return [];
    return child.kind === 'paragraph' && child.listItem && !isDetail(text.slice(child.start, child.end)) ? [] : [child];
  });
  const fields = [block, ...details].flatMap(
    ({ start, end }) => fieldRating(text.slice(start, Math.min(end, start + 2000)), start) ?? [],
  );
  return fields.find(({ isSeverity }) => isSeverity) ?? fields[0];
}

function rowRemark(row: Row, text: string, section: Section | undefined): Remark | undefined {
  const keys = row.columns.map(keyOf);
  const cellOf = (column: number): string =>
    row.cells[column] ? text.slice(row.cells[column].start, row.cells[column].end) : '';
  let rating: StatedRating | undefined;
  for (const key of SEVERITY_KEYS.filter((name) => keys.includes(name))) {
    const column = keys.indexOf(key);
    const isLoose = key === 'impact' || key === 'risk' || key === 'level';
    if (!isLoose) rating ??= leadingRating(cellOf(column), row.cells[column]?.start ?? 0);
    else if (section && !section.rating) rating ??= soleRating(cellOf(column), row.cells[column]?.start ?? 0);
  }
  const titled = TITLE_KEYS.map((key) => keys.indexOf(key)).filter((column) => column >= 0);
  // Test cases and features have priorities too.
  if (!section && !(rating && (titled.length || keys.includes('severity')))) return undefined;

  const column = [...titled, ...keys.keys()].find(
    (index) => /\p{L}\S* \S*\p{L}/u.test(cellOf(index)) && !soleRating(cellOf(index), 0),
  );
  if (column === undefined || SETTLED.test(text.slice(row.start, row.end))) return undefined;
  const id = /^\W*([A-Z-]{0,12}\d[\d.]{0,6})\W*$/.exec(cellOf(0))?.[1];
  const details = row.columns.flatMap((name, index) =>
    index === column || (id && !index) || !cellOf(index) ? [] : `${name}: ${cellOf(index)}`,
  );
  const span = { start: row.start, end: row.end };
  return newRemark({
    title: cellOf(column),
    titleSpan: row.cells[column]!,
    span,
    text: details.join('\n'),
    id,
    rating: rating ?? section?.rating,
  });
}

/** `Security` above a list is a category of findings, and not one itself. */
function isCategory({ children }: Node, title: string): boolean {
  const first = children[0]?.block;
  const isList = first && (first.kind !== 'paragraph' || first.listItem) && first.kind !== 'code';
  const name = title.replace(/^[\d.]+ /, '');
  return Boolean(isList) && (/:\**$/.test(name) || (!/[`\d]/.test(name) && name.split(' ').length <= 2));
}

function remarksOf(node: Node, text: string, section: Section | undefined): Remark[] {
  const { block, depth, children } = node;
  if (block.kind === 'code') return [];
  if (block.kind === 'row') return [rowRemark(block, text, section) ?? []].flat();
  const below = (inner: Section | undefined): Remark[] => children.flatMap((child) => remarksOf(child, text, inner));

  const source = text.slice(block.start, Math.min(block.end, block.start + 600));
  const listed = listedBy(block, source);
  if (listed && children.length) return below(listed.rating || !section ? listed : section);
  if (
    SAYS_NONE.test(source) ||
    (block.kind === 'paragraph' && isDetail(source) && !/^\W*(?:issue|problem)/i.test(source))
  )
    return [];

  const titleSpan = titleSpanOf(block, text);
  const title = text.slice(titleSpan.start, titleSpan.end);
  if (SETTLED.test(title)) return [];
  const tagEnd = /^\W{0,3}[[(][^()[\]]{1,40}[\])]/.exec(text.slice(titleSpan.end, block.end))?.[0].length ?? 0;
  const field = fieldOf(node, text);
  const own =
    (field?.isSeverity ? field.rating : undefined) ??
    taggedRating(text.slice(block.start, titleSpan.end + tagEnd), block.start);
  const isItem = block.kind === 'heading' || depth === BOLD_LINE_DEPTH || block.listItem;
  if (!own && !(isItem && (section || field))) return below(section);
  if (!own && !field && depth < BLOCK_DEPTH && isCategory(node, title)) return below(section);
  // What holds findings with ratings of their own is a chapter.
  const inner = depth < BLOCK_DEPTH && !field?.isSeverity ? below(undefined).filter(({ rating }) => rating) : [];
  if (inner.length > (own || section?.rating ? 1 : 0)) return below(section);

  const span = { start: block.start, end: node.end };
  const rest = text
    .slice(titleSpan.end, node.end)
    .replace(/^[\s:—–-]+(?![\s\S]?\*\*)/, '')
    .trim();
  const remark = newRemark({ title, titleSpan, span, text: rest, rating: own ?? section?.rating ?? field?.rating });
  // A coloured dot says less than the section's word does.
  return [own && !/\w/.test(own.word) ? { ...remark, rating: section?.rating ?? own } : remark];
}

export function markdownRemarks(text: string, blocks: Block[]): Remark[] {
  return outlineOf(blocks, text).flatMap((node) => remarksOf(node, text, undefined));
}
