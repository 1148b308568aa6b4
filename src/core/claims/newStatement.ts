import type { Statement } from './types';

export type Context = Partial<Omit<Statement, 'kind' | 'text' | 'start' | 'end'>>;

const NO_HEADINGS: string[] = [];

/** Gives every statement the same shape, which keeps the code that reads them fast. */
export function newStatement(kind: Statement['kind'], text: string, start: number, context: Context): Statement {
  return {
    kind,
    text,
    start,
    end: start + text.length,
    locate: context.locate,
    headings: context.headings ?? NO_HEADINGS,
    label: context.label,
    valueStart: 0,
    parent: context.parent,
    leadIn: context.leadIn,
    previous: undefined,
    listItem: context.listItem ?? false,
    quoted: context.quoted ?? false,
    superseded: false,
    row: context.row,
    column: context.column,
    language: context.language,
    path: context.path,
    node: context.node,
    record: context.record,
    terms: undefined,
    topics: undefined,
    standing: undefined,
  };
}
