import type { DataNode, DataPath } from '../artifacts/types';
import type { Span } from '../text/positions';

/** A word of a statement. Its span is one of the statement's `text`. */
export interface Term extends Span {
  /** In lower case, with a straight apostrophe. */
  word: string;
  stem: string;
  /** The stems that it adds to a subject: none for `the`, three for `sessionTimeout`. */
  topics: readonly string[];
}

export interface TableRow extends Span {
  columns: string[];
  cells: string[];
}

/** A sentence, heading, line of code or data value. Its span is one of the artifact's body. */
export interface Statement extends Span {
  /** A table cell or a data string of several sentences gives one statement for each. */
  kind: 'sentence' | 'heading' | 'cell' | 'code' | 'data';
  /** As written, with its Markdown marks; a data string is unescaped. */
  text: string;
  /** Where a span of `text` lies in the body, when the two differ by more than `start`. Use `spanIn`. */
  locate?: (span: Span) => Span;
  /** The titles above it, outermost first. Statements of one section share the array. */
  headings: readonly string[];
  /** What it is the value of: the key of its `Key: value` line, the first cell of its row, or its data key. */
  label?: string;
  /** Where the value starts in `text`, when `text` opens with the label. */
  valueStart: number;
  /** The first statement of the list item that it is nested under. */
  parent?: Statement;
  /** The line that introduces its list, table or code block, such as `Avoid:`; in code, also the last comment. */
  leadIn?: Statement;
  /** The sentence before it in the same paragraph, cell or string. */
  previous?: Statement;
  /** It opens a list item, or is an element of a data list. */
  listItem: boolean;
  /** Inside a block quote. */
  quoted: boolean;
  /** Struck out or marked as superseded, or the note that says so. */
  superseded: boolean;
  row?: TableRow;
  /** The index of its cell in `row`. */
  column?: number;
  /** Of its code block, in lower case; empty when none is named. */
  language?: string;
  path?: DataPath;
  /** The data value that it is, or is part of. */
  node?: DataNode;
  /** The innermost data object around it. */
  record?: Extract<DataNode, { kind: 'object' }>;
  /** Filled on first use by `termsOf`, `topicsOf` and `standingOf`. A WeakMap would cost more than the work it saves. */
  terms?: Term[];
  topics?: string[];
  standing?: Standing;
}

/** Why the author names something without standing for or against it. */
export type Mention =
  'alternative' | 'anti-pattern' | 'before' | 'quotation' | 'question' | 'condition' | 'other-scope' | 'superseded';

export type Standing = 'held' | 'against' | Mention;
