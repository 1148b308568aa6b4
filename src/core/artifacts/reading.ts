import type { Problem } from '../problem';
import type { Span } from '../text/positions';
import type { Data, DataNode } from './types';

/** A problem before it has a file: its span is of the text that was read. */
export interface Fault extends Pick<Problem, 'code' | 'message'> {
  span: Span;
  severity?: Problem['severity'];
}

/** What a reader could read, and what it could not. */
export interface Reading {
  data?: Data;
  faults: Fault[];
}

export function tooDeep(span: Span, limit: number): Fault {
  return { span, code: 'NESTING_LIMIT', message: `Nested more than ${limit} levels deep, the limit (limits.nesting)` };
}

/** Several documents as one list. */
export function listOf(documents: Data[]): Data {
  const span = { start: documents[0]?.span.start ?? 0, end: documents.at(-1)?.span.end ?? 0 };
  let items: DataNode[] | undefined;
  return {
    value: documents.map(({ value }) => value),
    span,
    tree: () => ({ kind: 'array', ...span, items: (items ??= documents.map((document) => document.tree())) }),
  };
}
