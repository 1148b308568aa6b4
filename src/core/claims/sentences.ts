import type { Span } from '../text/positions';
import { plainText } from './terms';

export interface Sentence extends Span {
  label?: string;
  /** Where the value starts, from `start`, when the sentence opens with its label. */
  valueStart: number;
  superseded: boolean;
}

/** Longer text without a full stop is cut, so that no later step meets a statement of unbounded length. */
export const LONGEST_STATEMENT = 1200;

const BOUNDARY = /[.!?][*_"”')\]]{0,3}\s|\n|<br ?\/?>|[。！？]/g;
const ABBREVIATION = /\b(?:e\.g|i\.e|vs|cf|approx|incl|esp|no|fig)$|^[\W_]*\d+$/i;
const LABEL = /^(?:\[[ xX]\] )?((?:[^:`\n|]|`[^`\n]{1,50}`){1,60}?)(?::[*_]{0,2}|\*\* [—–-])(?:\s+|$)/;
const OPENS_A_LINE = /^[\s>]*(?:\*\*[^*\n]{1,60}(?::\*\*|\*\*:)|[A-Z][\w -]{0,30}: |[-*•✅❌✓✗]|\d+[.)] )/;
const SUPERSEDED =
  /~~(?:[^~]|~(?!~)){1,2000}~~(?: \(Superseded\b(?:[^()\n]|\([^()\n]*\)){0,600}\))?|\[Superseded\b(?:[^[\]\n]|\[[^[\]\n]*\]){0,600}\]/g;

function endsSentence(text: string, start: number, mark: string, at: number): boolean {
  const next = text.slice(at + mark.length, at + mark.length + 80);
  if (mark === '\n') {
    // A wrapped line is long and goes on in the next one.
    const line = text.slice(Math.max(start, at - 50), at);
    const isShort = line.length < 50 || line.includes('\n');
    return OPENS_A_LINE.test(next) || /(?: {2}|:\**)\r?$/.test(line) || (isShort && /^[\s>]*[A-Z]/.test(next));
  }
  if (mark[0] !== '.') return true;
  return !/^\s*[a-z]+[ ,]/.test(next) && !ABBREVIATION.test(text.slice(Math.max(start, at - 8), at));
}

function cutsOf(text: string): Span[] {
  const cuts: Span[] = [];
  let start = 0;
  const cut = (end: number, next: number): void => {
    while (end - start > LONGEST_STATEMENT) {
      const length = text.slice(start, start + LONGEST_STATEMENT).lastIndexOf(' ') + 1 || LONGEST_STATEMENT;
      cuts.push({ start, end: (start += length) });
    }
    cuts.push({ start, end });
    start = next;
  };
  BOUNDARY.lastIndex = 0;
  for (let match = BOUNDARY.exec(text); match; match = BOUNDARY.exec(text)) {
    const mark = match[0];
    if (mark[0] === '<') cut(match.index, BOUNDARY.lastIndex);
    else if (endsSentence(text, start, mark, match.index)) cut(BOUNDARY.lastIndex, BOUNDARY.lastIndex);
  }
  cut(text.length, text.length);
  return cuts;
}

/** The sentences of a paragraph, cell or string. Those of one `Key: value` line share its label. */
export function sentencesOf(text: string): Sentence[] {
  if (!text.includes('~~') && !text.includes('[Superseded')) return liveSentences(text, 0);
  const sentences: Sentence[] = [];
  let from = 0;
  let followsNote = false;
  const readUpTo = (end: number): void => {
    liveSentences(text.slice(from, end), from).forEach((sentence, index) => {
      sentences.push({ ...sentence, superseded: followsNote && index === 0 });
    });
  };
  for (const { index, 0: marked } of text.matchAll(SUPERSEDED)) {
    readUpTo(index);
    from = index + marked.length;
    followsNote = marked.startsWith('[');
    sentences.push({ start: index, end: from, valueStart: 0, superseded: true });
  }
  readUpTo(text.length);
  return sentences;
}

function liveSentences(text: string, offset: number): Sentence[] {
  const sentences: Sentence[] = [];
  let label: string | undefined;
  let standsAlone = false;
  for (let { start, end } of cutsOf(text)) {
    const opensLine = start === 0 || text[start - 1] === '\n';
    while (start < end && (text.charCodeAt(start) <= 32 || text[start] === '>')) start++;
    while (end > start && text.charCodeAt(end - 1) <= 32) end--;
    if (start === end) continue;
    const key = opensLine ? LABEL.exec(text.slice(start, Math.min(end, start + 120))) : null;
    // A label on a line of its own belongs to the lines below it.
    if (key) label = plainText(key[1]!);
    else if (opensLine && !standsAlone) label = undefined;
    if (key) standsAlone = key[0].length >= end - start;
    sentences.push({
      start: start + offset,
      end: end + offset,
      label,
      valueStart: key?.[0].length ?? 0,
      superseded: false,
    });
  }
  return sentences;
}
