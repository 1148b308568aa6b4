import { placeOf } from '../../artifacts/place';
import type { Anchor, Claim, Evidence } from '../types';

const LONGEST_QUOTE = 400;

/** The statement as written. Of a long one, the whole words around the span. */
export function quoteOf(text: string, { span, statement }: Anchor): string {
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
