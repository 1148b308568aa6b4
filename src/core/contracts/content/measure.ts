// What a text holds: words, headings, code blocks, links and placeholders.
import type { Span } from '../../text/positions';
import { MARKERS, SLOTS } from './placeholders';
import type { Text } from './texts';

/** Chinese and Japanese have no spaces, so each of their characters counts as a word. */
const WORD = /[\u3040-\u30ff\u3400-\u9fff]|[\p{L}\p{N}][^\s|\u3040-\u30ff\u3400-\u9fff]*/gu;
const LINK = /\]\(<?([^\s)>]+)|(https?:\/\/[^\s)>\]]+)/g;
const INLINE_CODE = /`[^`\n]*`/g;

export function countWords(text: string): number {
  const word = new RegExp(WORD);
  let words = 0;
  while (word.test(text)) words++;
  return words;
}

/** Marks, front matter and comments are no words. */
export function wordsIn({ passage, blocks }: Text): number {
  return blocks().reduce((total, { start, end }) => total + countWords(passage.text.slice(start, end)), 0);
}

/** A heading without what only dresses it: case, emphasis, a number or emoji in front, a colon behind. */
export function plainTitle(title: string): string {
  const plain = title.normalize('NFKC').toLowerCase().replace(/[*_`]/g, '').replace(/[’‘]/g, "'").replace(/\s+/g, ' ');
  return plain
    .replace(/^[^\p{L}\p{N}]+/u, '')
    .replace(/^(?:\d+(?:\.\d+)+\.?|\d+[.):]) /, '')
    .replace(/ ?:? ?$/, '');
}

export function titlesIn({ blocks }: Text): string[] {
  return blocks().flatMap((block) => (block.kind === 'heading' && !block.quoted ? plainTitle(block.title) : []));
}

export function codeLanguagesIn({ passage, blocks }: Text): string[] {
  return blocks().flatMap((block) =>
    block.kind === 'code' && /\S/.test(passage.text.slice(block.start, block.end)) ? block.language : [],
  );
}

/** The text's blocks other than code, with inline code blanked out. */
function proseOf({ passage, blocks }: Text): { prose: string; start: number }[] {
  return blocks()
    .filter(({ kind }) => kind !== 'code')
    .map(({ start, end }) => ({
      prose: passage.text.slice(start, end).replace(INLINE_CODE, (code) => ' '.repeat(code.length)),
      start,
    }));
}

export function linksIn(text: Text): string[] {
  return proseOf(text).flatMap(({ prose }) => [...prose.matchAll(LINK)].map(([, target, bare]) => (target ?? bare)!));
}

/** At most `most` matches that are not empty. */
export function matchesOf(pattern: RegExp, text: string, most: number, offset = 0): Span[] {
  const spans: Span[] = [];
  for (const { 0: match, index } of text.matchAll(pattern)) {
    if (match && spans.push({ start: offset + index, end: offset + index + match.length }) === most) break;
  }
  return spans;
}

export function placeholdersIn(text: Text, isCode: boolean, most: number): Span[] {
  const parts = isCode ? [{ prose: text.passage.text, start: 0 }] : proseOf(text);
  const patterns = isCode ? MARKERS : [...SLOTS, ...MARKERS];
  return parts
    .flatMap(({ prose, start }) => patterns.flatMap((pattern) => matchesOf(pattern, prose, most, start)))
    .sort((a, b) => a.start - b.start)
    .filter((span, index, spans) => index === 0 || span.start >= spans[index - 1]!.end);
}
