// A review sets out its findings as headings, bold lines, list items or table rows, and often mixes them.
import type { Block } from '../../artifacts/markdown';
import { sentencesOf } from '../../claims/sentences';
import { memoize } from '../../collections';
import { rowRemark } from './fromRow';
import { newRemark } from './newRemark';
import { BOLD_OPENING, isTitle, outlineOf, type Node } from './outline';
import { fieldRating, mayRate, sectionOf, taggedRating, type Section } from './ratings';
import type { Remark, StatedRating } from './types';

const SAYS_NONE = /^\W*(?:none|n\/a|nothing|no (?:[\w-]+ ){0,3}(?:issues?|findings?|blockers?|problems?|concerns?))\b/i;
const NO_FAULT =
  /^\W{0,8}~~|✅|\b(?:FIXED|RESOLVED)\b|[[(](?:[Ff]ixed|[Rr]esolved|[Pp]ositive)[\])]|\b(?:Positive|Good):/;
const STATES_THE_FAULT = /^\W*(?:issue|problem)/i;
const TRAILING_TAG = /^\W{0,3}[[(][^()[\]]{1,40}[\])]/;
const NUMBERED = /^\W{0,8}(?:[A-Z-]{0,8}\d|Finding|Issue)/;

/** A first sentence shorter than this, such as `1.` or `Bug.`, is no title yet. */
const SHORTEST_TITLE = 24;
const MOST_DETAILS = 12;

/** A heading whole; of a paragraph, the bold opening when that says enough, else the first sentence. */
const titleOf = memoize(({ block, source }: Node): string => {
  if (block.kind === 'heading') return source;
  const bold = BOLD_OPENING.exec(source);
  if (bold && bold[1]!.split(/\s+/).length > 2 && !sectionOf(bold[1]!, block)) return bold[0];
  return source.slice(0, sentencesOf(source).find(({ end }) => end > SHORTEST_TITLE)?.end);
});

/** The node's own rating, by a `Severity:` line or a tag, and a looser one such as `Impact: High`. */
const ratingsOf = memoize((node: Node): { own?: StatedRating; loose?: StatedRating } => {
  const { block, source, children } = node;
  const describes = (child: Node): boolean =>
    child.isDetail ||
    child.block.kind === 'row' ||
    (child.block.kind === 'paragraph' && !child.block.listItem && !isTitle(child));
  const lines = [node, ...children.slice(0, MOST_DETAILS).filter(describes)];
  const fields = lines.flatMap((line) => fieldRating(line.source, line.block.start) ?? []);
  const stated = fields.find(({ isSeverity }) => isSeverity)?.rating;
  if (stated || !mayRate(source)) return { own: stated, loose: fields[0]?.rating };
  const title = titleOf(node);
  const tag = TRAILING_TAG.exec(source.slice(title.length))?.[0] ?? '';
  return { own: taggedRating(title + tag, block.start), loose: fields[0]?.rating };
});

/** How many rated findings lie under a node; a rated section counts as several. */
const ratedWithin = memoize(({ children }: Node): number =>
  children.reduce((count, child) => {
    if (child.section?.rating && child.children.length) return count + 2;
    if (child.block.kind === 'row') return count + Number(child.block.columns.some((title) => /severity/i.test(title)));
    if (child.isDetail || child.block.kind === 'code') return count;
    return count + (ratingsOf(child).own ? 1 : ratedWithin(child));
  }, 0),
);

/** `Security` above a list is a category of findings, and not one itself. */
function isCategory(node: Node): boolean {
  const first = node.children[0]?.block;
  if (!first || first.kind === 'code' || (first.kind === 'paragraph' && !first.listItem)) return false;
  const name = titleOf(node).replace(/^[\d.]+ /, '');
  return /:\**$/.test(name) || (!/[`\d]/.test(name) && name.split(' ').length <= 2);
}

/** The section in which the findings under a title stand; undefined when the title is a finding itself. */
function chapterOf(node: Node, section: Section | undefined): Section | undefined {
  const { own, loose } = ratingsOf(node);
  // `P1: gaps in validation`, over numbered titles, rates them all.
  const numbered = node.children.filter((child) => child.block.kind === 'heading' && NUMBERED.test(child.source));
  if (own && numbered.length > 1) return { rating: own };
  if (!own && !loose && isCategory(node)) return section;
  return ratedWithin(node) > ((own ?? section?.rating) ? 1 : 0) ? (section ?? {}) : undefined;
}

function remarksOf(node: Node, text: string, section: Section | undefined): Remark[] {
  const { block, source, children } = node;
  const below = (inner: Section | undefined): Remark[] => children.flatMap((child) => remarksOf(child, text, inner));
  if (block.kind === 'code' || SAYS_NONE.test(source)) return [];
  if (block.kind === 'row') return NO_FAULT.test(source) ? [] : [rowRemark(block, text, section) ?? []].flat();
  if (node.section && children.length) return below(node.section.rating ? node.section : (section ?? node.section));
  if (node.isDetail && !STATES_THE_FAULT.test(source)) return [];

  const { own, loose } = ratingsOf(node);
  const isItem = isTitle(node) || (block.kind === 'paragraph' && block.listItem);
  if (!own && !(isItem && (section ?? loose))) return below(section);
  const chapter = isTitle(node) ? chapterOf(node, section) : undefined;
  if (chapter) return below(chapter.rating ? chapter : section);

  const title = titleOf(node);
  if (NO_FAULT.test(title)) return [];
  const titleSpan = { start: block.start, end: block.start + title.length };
  const rest = text.slice(titleSpan.end, node.end).replace(/^ *(?:[:—–]|--?) /, '');
  const span = { start: block.start, end: node.end };
  const remark = newRemark({ title, titleSpan, span, text: rest.trim(), rating: own ?? section?.rating ?? loose });
  // A coloured dot says less than the section's word does.
  return [own && !/\w/.test(own.word) ? { ...remark, rating: section?.rating ?? own } : remark];
}

export function markdownRemarks(text: string, blocks: Block[]): Remark[] {
  return outlineOf(blocks, text).flatMap((node) => remarksOf(node, text, undefined));
}
