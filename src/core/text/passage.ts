import { floorIndex, type Span } from './positions';

/** Text that may stand escaped inside another text, such as the content of a JSON string. */
export interface Passage {
  text: string;
  /** Where a span of this text lies in the enclosing one. */
  locate(span: Span): Span;
  /** How `text` must be written in the enclosing text to read as itself here. */
  encode(text: string): string;
}

/** Text that stands verbatim at `offset` of the enclosing text. */
export function verbatim(text: string, offset = 0): Passage {
  return { text, locate: ({ start, end }) => ({ start: start + offset, end: end + offset }), encode: (same) => same };
}

/** `inner`, which lies in `outer`, as seen from the text that encloses `outer`. */
export function nested(inner: Passage, outer: Passage): Passage {
  return {
    text: inner.text,
    locate: (span) => outer.locate(inner.locate(span)),
    encode: (text) => outer.encode(inner.encode(text)),
  };
}

/** Text that the enclosing text holds at `start` to `end`: verbatim when the lengths agree, else as an escape. */
export interface Piece extends Span {
  text: string;
}

/** The pieces read as one text. */
export function pieced(pieces: Piece[], encode: Passage['encode']): Passage {
  return joined(
    pieces.map(({ text, start, end }) =>
      end - start === text.length
        ? { ...verbatim(text, start), encode }
        : {
            text,
            encode,
            locate: (span) => ({ start: span.start < text.length ? start : end, end: span.end ? end : start }),
          },
    ),
  );
}

/** One or more passages of the same enclosing text, read one after another. */
export function joined(passages: Passage[]): Passage {
  const filled = passages.filter(({ text }) => text);
  if (filled.length < 2) return filled[0] ?? passages[0] ?? verbatim('');
  let length = 0;
  const starts = filled.map(({ text }) => (length += text.length) - text.length);
  const locateIn = (index: number, offset: number): Span =>
    filled[index]!.locate({ start: offset - starts[index]!, end: offset - starts[index]! });
  return {
    text: filled.map(({ text }) => text).join(''),
    locate(span) {
      const { start } = locateIn(floorIndex(starts, span.start), span.start);
      return { start, end: span.end > span.start ? locateIn(floorIndex(starts, span.end - 1), span.end).end : start };
    },
    encode: (text) => filled[0]!.encode(text),
  };
}
