import type { Artifact, DataNode, StringNode } from '../../artifacts/types';
import type { Span } from '../../text/positions';

/**
 * A change to an artifact's body. Its texts are as the body must hold them; the file may escape them further.
 * A mark leaves the text between `open` and `close` as it is.
 */
export type Change = { artifact: Artifact; span: Span } & (
  { kind: 'swap'; text: string } | { kind: 'mark'; open: string; close: string }
);

export const contains = (outer: Span, inner: Span): boolean => outer.start <= inner.start && inner.end <= outer.end;

export const textOf = ({ body }: Artifact, { start, end }: Span): string => body.text.slice(start, end);

/** The innermost value of the artifact's data or front matter that holds the span. */
export function nodeAround({ data, frontMatter }: Artifact, span: Span): DataNode | undefined {
  let found: DataNode | undefined;
  let candidates = [data, frontMatter].flatMap((part) => (part && contains(part.span, span) ? [part.tree()] : []));
  for (let node; (node = candidates.find((candidate) => contains(candidate, span))); found = node) {
    if (node.kind === 'object') candidates = node.entries.map(({ value }) => value);
    else candidates = node.kind === 'array' ? node.items : [];
  }
  return found;
}

export function stringAround(artifact: Artifact, span: Span): StringNode | undefined {
  const node = nodeAround(artifact, span);
  return node?.kind === 'string' ? node : undefined;
}

/** The part of `span` that is inside the string's quotes. */
export function insideQuotes(node: StringNode, span: Span): Span {
  const content = node.content().locate({ start: 0, end: node.value.length });
  return { start: Math.max(span.start, content.start), end: Math.min(span.end, content.end) };
}

/** Data outside a JSON body is YAML: the body itself, or front matter. */
export const isJson = ({ format }: Artifact): boolean => format === 'json' || format === 'jsonl';
