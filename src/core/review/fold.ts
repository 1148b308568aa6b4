// Reduces a text to what a quote must get right, and remembers where each part of it came from.
import { floorIndex, type Span } from '../text/positions';

export interface Folded {
  text: string;
  /** Where a span of the folded text lies in the source. */
  locate(span: Span): Span;
}

const LETTER = String.raw`[\p{L}\p{N}]`;
const IS_LETTER = /[\p{L}\p{N}]/u;

/** A single space between two words stays as it is, which spares most of the work. */
const SPACE = String.raw`(?!(?<=[a-z\d]) [a-z\d])\s+`;
const MARKS = [
  // Quote, heading and list marks that open a line, and a task's box.
  String.raw`(?=[>#+•\d-])(?<=^[ \t>]{0,24})(?:>|(?:#{1,6}|[-+•]|\d{1,3}[.)])(?= ))|\[[ xX]\]`,
  // Emphasis, but not the marks inside 2*3 and snake_case.
  String.raw`\*{2,}|(?<!${LETTER})\*|\*(?!${LETTER})|~~`,
  String.raw`(?<!${LETTER}|_)_+|(?<!_)_+(?!${LETTER}|_)`,
  // Code, links, cells and escapes.
  '`+',
  String.raw`\]\([^()\s]{0,300}\)|[\[\]|]|<br ?/?>|\\(?=[*_|#<>\[\]])`,
];
const JSON_ESCAPE = String.raw`(?<escape>\\(?:u[\da-fA-F]{4}|["\\/nrt]))`;

const IGNORED = {
  space: SPACE,
  marks: [SPACE, ...MARKS].join('|'),
  marksAndEscapes: [JSON_ESCAPE, SPACE, ...MARKS].join('|'),
};

/** Drops what is `ignored`, leaving one space where it parted two words. JSON's escapes become their characters. */
export function fold(source: string, ignored: keyof typeof IGNORED): Folded {
  const parts: string[] = [];
  const starts: number[] = [];
  const origins: Span[] = [];
  let length = 0;
  let isParted = false;
  const add = (text: string, start: number, end: number): void => {
    if (!text) return;
    const needsSpace = isParted && IS_LETTER.test(text[0]!) && IS_LETTER.test(parts.at(-1)?.at(-1) ?? '');
    if (needsSpace) length += 1;
    parts.push(needsSpace ? ` ${text}` : text);
    starts.push(length);
    origins.push({ start, end });
    length += text.length;
    isParted = false;
  };

  let from = 0;
  for (const { 0: match, index, groups } of source.matchAll(new RegExp(IGNORED[ignored], 'gmu'))) {
    add(source.slice(from, index), from, index);
    from = index + match.length;
    const meant = groups?.escape ? (JSON.parse(`"${match}"`) as string) : match;
    if (/^(?:\s|\||<br)/.test(meant)) isParted = true;
    else if (groups?.escape) add(meant, index, from);
  }
  add(source.slice(from), from, source.length);

  const text = parts.join('');
  return {
    text,
    locate({ start, end }) {
      const first = floorIndex(starts, start);
      const last = floorIndex(starts, end - 1);
      const origin = origins[last]!;
      const isEscape = origin.end - origin.start > parts[last]!.trimStart().length;
      return {
        start: origins[first]!.start + start - starts[first]!,
        end: isEscape ? origin.end : origin.start + end - starts[last]!,
      };
    },
  };
}
