// Says what statement a quote lies in, and so how it can give way.
import type { Artifact } from '../artifacts/types';
import { statementsOf } from '../claims/statements';
import type { Statement } from '../claims/types';
import type { Evidence, Finding } from '../conflicts/types';
import type { Span } from '../text/positions';

export interface Quoted extends Evidence {
  /** The data value that the quote covers whole, when it is a short one. */
  field?: { key: string; span: Span };
}

const RATING_LABEL = /^(?:overall |final )?(?:verdict|severity|rating|score|risk level)$/i;
const LONGEST_VALUE = 60;

export const overlaps = (a: Span, b: Span): boolean => a.start < b.end && b.start < a.end;

const isRating = ({ label, row, column = 0 }: Statement): boolean =>
  RATING_LABEL.test(label ?? '') || RATING_LABEL.test(row?.columns[column] ?? '');

/** Undefined when the words have been struck out or superseded, so that their author no longer holds them. */
export function anchorQuote(artifact: Artifact, span: Span): Quoted | undefined {
  const touched = statementsOf(artifact).filter((statement) => overlaps(statement, span));
  const held = touched.filter(({ superseded }) => !superseded);
  const [first, last] = [held[0], held.at(-1)];
  if (held.length < touched.length) return undefined;
  if (!first || !last) return { artifact, span, statement: span, form: 'record' };

  const around = { start: Math.min(first.start, span.start), end: Math.max(last.end, span.end) };
  const { node, label = '' } = first;
  const isFixed = held.every(isRating) || node !== last.node;
  if (isFixed) return { artifact, span, statement: around, form: 'record' };
  if (!node) return { artifact, span, statement: around, form: 'prose' };

  const inValue = { start: Math.max(first.start, span.start), end: Math.min(last.end, span.end) };
  const valueLength = node.end - node.start;
  const isWhole = valueLength <= LONGEST_VALUE && inValue.end - inValue.start >= valueLength - '""'.length;
  return {
    artifact,
    span: inValue,
    statement: { start: first.start, end: last.end },
    form: node.kind === 'string' ? 'prose' : 'record',
    field: isWhole ? { key: label, span: { start: node.start, end: node.end } } : undefined,
  };
}

/** Values can replace one another only where every side gives the same field; elsewhere a note has to do. */
export function withForms(sides: { value: string; evidence: Quoted[] }[]): Finding['sides'] {
  const keys = new Set(sides.flatMap(({ evidence }) => evidence.map(({ field }) => field?.key)));
  const isOneField = keys.size === 1 && !keys.has(undefined);
  return sides.map(({ value, evidence }) => ({
    value,
    evidence: evidence.map(({ field, ...quoted }) =>
      field && isOneField ? { ...quoted, span: field.span, statement: field.span, form: 'data' } : quoted,
    ),
  }));
}
