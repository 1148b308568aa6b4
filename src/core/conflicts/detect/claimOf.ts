import { placeOf } from '../../artifacts/place';
import type { Span } from '../../text/positions';
import type { Anchor, Claim, Evidence } from '../types';

const LONGEST_QUOTE = 400;

/** A table cell says little without the rest of its row. */
function rowAround(text: string, { start, end }: Span): Span | undefined {
  const before = /(?<=^|\n) *(\|[^\n]*)$/.exec(
    `${start > LONGEST_QUOTE ? '…' : ''}${text.slice(Math.max(0, start - LONGEST_QUOTE), start)}`,
  );
  const after = before && /^[^\r\n]*/.exec(text.slice(end, end + LONGEST_QUOTE));
  return after ? { start: start - before[1]!.length, end: end + after[0].trimEnd().length } : undefined;
}

/** The statement as written, or its table row. Of a long one, the whole words around the span. */
export function quoteOf(text: string, { span, statement: own }: Anchor): string {
  const statement = rowAround(text, own) ?? own;
  const from = Math.min(statement.start, span.start);
  const to = Math.max(statement.end, span.end);
  if (to - from <= LONGEST_QUOTE) return text.slice(from, to);

  const margin = Math.max(0, LONGEST_QUOTE - (span.end - span.start)) >> 1;
  const start = Math.max(from, Math.min(span.start - margin, to - LONGEST_QUOTE));
  const end = start + LONGEST_QUOTE;
  const spanEnd = Math.min(span.end, end);
  const before = text.slice(start, span.start);
  const after = text.slice(spanEnd, end);
  const quote = [
    start > from ? before.slice(before.search(/\s/) + 1) : before,
    text.slice(span.start, spanEnd),
    end < to && after.includes(' ') ? after.slice(0, after.lastIndexOf(' ')) : after,
  ].join('');
  // Text without spaces may have been cut inside a character.
  return quote.replace(/^[\udc00-\udfff]|[\ud800-\udbff]$/g, '');
}

export function claimOf({ artifact, agent, ...anchor }: Evidence): Claim {
  return {
    agent: agent ?? artifact.agent,
    ...placeOf(artifact, anchor.span),
    quote: quoteOf(artifact.body.text, anchor),
    anchor,
  };
}
