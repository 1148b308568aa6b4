import { readArtifact } from '../../artifacts/readArtifact';
import type { Artifact } from '../../artifacts/types';
import { UserError } from '../../errors';
import { Lines, type Span, type TextEdit } from '../../text/positions';
import type { RecordedEdit } from '../types';

const CONTEXT_LENGTH = 24;

/** A file's text before and after its edits. */
export interface Rewrite {
  file: string;
  before: string;
  after: string;
  /** In the order of the file. */
  edits: TextEdit[];
}

function refuseIfBroken(artifact: Artifact, after: string, maxDepth: number): void {
  const { file, problems, format, data, frontMatter } = artifact;
  const reread = readArtifact(file, after, { maxDepth });
  const fault = reread.problems.find(({ code }) => !problems.some((known) => known.code === code));
  const keepsData = reread.format === format && !data === !reread.data && !frontMatter === !reread.frontMatter;
  if (fault || !keepsData)
    throw new UserError(
      `The edit would leave ${file} unreadable, so nothing was changed. ${fault?.message ?? ''}`.trim(),
    );
}

/** Applies edits that are in order, and says where each then stands. Throws when the file would no longer parse. */
export function rewrite(
  artifact: Artifact,
  edits: TextEdit[],
  maxDepth: number,
): { rewritten: Rewrite; recorded: RecordedEdit[] } {
  const { file, text: before, lines } = artifact;
  let [after, copied] = ['', 0];
  const starts = edits.map((edit) => {
    const { start, end } = lines.spanOf(edit);
    after += before.slice(copied, start) + edit.newText;
    copied = end;
    return after.length - edit.newText.length;
  });
  after += before.slice(copied);
  refuseIfBroken(artifact, after, maxDepth);

  const linesAfter = new Lines(after);
  const recorded = edits.map(({ oldText, newText }, index) => {
    const start = starts[index]!;
    const context = after
      .slice(Math.max(0, start - CONTEXT_LENGTH), start)
      .split(/[\r\n]/)
      .at(-1)!;
    return { file, line: linesAfter.lineOf(start), context, oldText, newText };
  });
  return { rewritten: { file, before, after, edits }, recorded };
}

function occurrences(text: string, wanted: string): number[] {
  const starts = [];
  for (let at = text.indexOf(wanted); wanted && at >= 0; at = text.indexOf(wanted, at + 1)) starts.push(at);
  return starts;
}

/** Where the edit's text stands now: after its context, as near its line as can be; else alone on its line. */
function findAgain(
  { text, lines }: Artifact,
  { line, context, newText }: RecordedEdit,
  from: number,
): Span | undefined {
  const distance = (start: number): number => Math.abs(lines.lineOf(start) - line);
  const starts = occurrences(text, newText).filter((start) => start >= from);
  const inContext = starts.filter((start) =>
    context ? text.endsWith(context, start) : /^$|[\r\n]/.test(text[start - 1] ?? ''),
  );
  const onLine = starts.filter((start) => distance(start) === 0);
  const start = inContext.sort((a, b) => distance(a) - distance(b))[0] ?? (onLine.length === 1 ? onLine[0] : undefined);
  return start === undefined ? undefined : { start, end: start + newText.length };
}

/** The edits that put the old text back, wherever the new text still stands. */
export function undoEdits(artifact: Artifact, recorded: RecordedEdit[]): TextEdit[] {
  let from = 0;
  return recorded.flatMap((edit) => {
    const span = findAgain(artifact, edit, from);
    if (!span) return [];
    from = span.end;
    return { file: artifact.file, ...artifact.lines.rangeOf(span), oldText: edit.newText, newText: edit.oldText };
  });
}
