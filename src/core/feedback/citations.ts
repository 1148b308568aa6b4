// The files, lines and code that an artifact says are in the workspace.
import { blocksOf } from '../artifacts/blocks';
import type { Artifact } from '../artifacts/types';
import { statementsOf } from '../claims/statements';
import type { Statement } from '../claims/types';
import { once } from '../collections';
import { nameOf } from '../paths';
import {
  FILE_EXTENSIONS,
  FILE_LABEL,
  NOT_A_QUOTE,
  NOT_THERE,
  PLAN_NAME,
  PLANNED,
  QUOTE_KEY,
  THERE_AFTER,
  THERE_BEFORE,
} from './cues';

export interface Citation {
  path: string;
  line?: number;
  /** Code that is said to stand in the file. */
  quote?: string;
  /** Where the artifact says it, in its body. */
  offset: number;
}

/** A whole path, not the tail of a URL or an absolute one, then perhaps `:12`, `#L12` or `, line 12`. */
const fileMention = once(() => {
  const extensions = FILE_EXTENSIONS.trim().split(/\s+/).join('|');
  // Accented letters, CJK and emoji, but not curly quotes or dashes.
  const letter = String.raw`\u00c0-\u1fff\u3040-\udfff`;
  const path = String.raw`(?<![\w./\\@~:$*{}<>\]${letter}-])[\w.@${letter}][\w./\\@${letter}-]{0,200}\.(?:${extensions})(?![\w/(]|\.\w)`;
  const line = String.raw`(?::|#L|[\x60*]{0,3}[,:]? \(?(?:at |on )?lines? )(\d{1,7})`;
  return new RegExp(`(${path})(?:${line})?`, 'gi');
});

const LINE_BEFORE = /\blines? (\d{1,7})(?:\s?[-–]\s?\d+)? (?:of|in) [`*]*$/i;
const QUOTE_AFTER = /^[-–\d`*)]* (?:contains|has|calls|reads|shows|defines) `([^`]+)`/;
const QUOTE_BEFORE = /`([^`]+)` (?:is (?:called|defined|used) )?(?:in|at) [`*]*$/;
/** `Node.js` and `Vue.js` are no files. */
const PRODUCT_NAME = /^[A-Z]\w*\.js$/;

export function citationsOf(artifact: Artifact): Citation[] {
  const statements = statementsOf(artifact).filter(
    ({ kind, quoted, superseded }) => kind !== 'code' && !quoted && !superseded,
  );
  const inPlan = PLAN_NAME.test(nameOf(artifact.file));
  const citations = statements.flatMap((statement) => citationsIn(statement, inPlan));
  addQuotedBlocks(citations, artifact);
  return citations;
}

/** The title of its column, its data key, or the label of its line. */
function labelOf({ row, column, path, label }: Statement): string {
  return row?.columns[column!] ?? path?.findLast((step) => typeof step === 'string') ?? label ?? '';
}

function standsUnderPlans(statement: Statement): boolean {
  const { headings, leadIn, path = [] } = statement;
  return [...headings.slice(-2), leadIn?.text, labelOf(statement), ...path].some(
    (frame) => typeof frame === 'string' && PLANNED.test(frame.replace(/_|(?=[A-Z][a-z])/g, ' ')),
  );
}

function citationsIn(statement: Statement, inPlan: boolean): Citation[] {
  const { text } = statement;
  const mentions = [...text.matchAll(fileMention())];
  if (!mentions.length) return [];
  const isLabelled = FILE_LABEL.test(labelOf(statement));
  const beside = isLabelled ? fieldsBeside(statement) : {};
  const words = text.replace(fileMention(), ' ').replace(/`[^`]*`/g, ' ');
  if (NOT_THERE.test(words) || NOT_THERE.test(beside.action ?? '')) return [];
  const isPlanned = standsUnderPlans(statement);

  return mentions.flatMap(({ 0: whole, 1: path, 2: digits, index }): Citation | [] => {
    const before = text.slice(Math.max(0, index - 200), index);
    const after = text.slice(index + whole.length);
    const line = Number(digits ?? LINE_BEFORE.exec(before)?.[1]) || (mentions.length > 1 ? undefined : beside.line);
    const isSaidToExist = (isLabelled && !inPlan) || THERE_BEFORE.test(before) || THERE_AFTER.test(after);
    if (PRODUCT_NAME.test(path!) || (line === undefined && (isPlanned || !isSaidToExist))) return [];
    const inline = NOT_A_QUOTE.test(words) ? undefined : (QUOTE_AFTER.exec(after) ?? QUOTE_BEFORE.exec(before))?.[1];
    return { path: path!.replaceAll('\\', '/'), line, quote: inline ?? beside.quote, offset: statement.start };
  });
}

/** What a record or table row such as `{ file, line, snippet }` adds to its file. */
function fieldsBeside({ record, row }: Statement): Pick<Citation, 'line' | 'quote'> & { action?: string } {
  const valueOf = (key: RegExp): unknown => {
    if (row) return row.cells[row.columns.findIndex((title) => key.test(title))];
    const node = record?.entries.find((entry) => key.test(entry.key))?.value;
    return node && 'value' in node ? node.value : undefined;
  };
  const line = parseInt(String(valueOf(/^(?:start_?)?line(?:s|\(s\)|_?(?:number|start))?$/i)), 10);
  const quote = valueOf(QUOTE_KEY);
  const action = valueOf(/^(?:action|operation|change(?:_?type)?|status)$/i);
  return {
    line: line > 0 ? line : undefined,
    // Under `code`, a lone word is an error's code.
    quote: typeof quote === 'string' && /[(=;]/.test(quote) ? quote : undefined,
    action: typeof action === 'string' ? action.replace(/^created|^added/i, '') : undefined,
  };
}

/** A code block quotes a file when the paragraph above it cites only that file, and proposes nothing. */
function addQuotedBlocks(citations: Citation[], artifact: Artifact): void {
  const { text } = artifact.body;
  const blocks = blocksOf(artifact);
  let next = 0;
  for (const [index, block] of blocks.entries()) {
    const cited: Citation[] = [];
    while (citations[next] && citations[next]!.offset < block.end) cited.push(citations[next++]!);
    const code = blocks[index + 1];
    if (code?.kind !== 'code' || cited.length !== 1 || /^(?:diff|text|console|bash|sh)$/.test(code.language)) continue;
    const lead = text.slice(block.start, block.end).replace(fileMention(), ' ');
    if (!NOT_A_QUOTE.test(lead) && !NOT_THERE.test(lead)) cited[0]!.quote = text.slice(code.start, code.end);
  }
}
