// Turns the changes of one or more conflicts into edits of the files that do not overlap.
import { editOf } from '../../artifacts/place';
import type { Artifact } from '../../artifacts/types';
import { groupBy } from '../../collections';
import type { TextEdit } from '../../text/positions';
import { contains, stringAround, textOf, type Change } from './change';
import { isInBrackets, isPlainYaml } from './writeValue';

/** With the ids of the conflicts that it settles. */
export type Owned<T> = T & { conflicts: string[] };

const overlaps = ({ span: a }: Change, { span: b }: Change): boolean =>
  a.start === b.start || (a.start < b.end && b.start < a.end);

/** One change that does the work of two that overlap. Undefined when they pull different ways. */
function joined(first: Change, second: Change): Change | undefined {
  if (first.kind === 'mark' && second.kind === 'mark') {
    const last = second.span.end > first.span.end ? second : first;
    return { ...first, span: { start: first.span.start, end: last.span.end }, close: last.close };
  }
  // A value in a superseded statement no longer counts.
  if (first.kind === 'mark') return contains(first.span, second.span) ? first : undefined;
  if (second.kind === 'mark') return contains(second.span, first.span) ? second : undefined;
  return first.text === second.text && first.span.end === second.span.end ? first : undefined;
}

/** The changes of one artifact in order, joined where they overlap, and the conflicts whose changes cannot be. */
export function joinOverlapping(changes: Owned<Change>[]): { changes: Owned<Change>[]; clashing: string[] } {
  const kept: Owned<Change>[] = [];
  const clashing: string[] = [];
  for (const change of changes.toSorted((a, b) => a.span.start - b.span.start || b.span.end - a.span.end)) {
    const previous = kept.at(-1);
    if (!previous || !overlaps(previous, change)) {
      kept.push(change);
      continue;
    }
    const conflicts = [...new Set([...previous.conflicts, ...change.conflicts])];
    const both = joined(previous, change);
    if (both) kept[kept.length - 1] = { ...both, conflicts };
    // Within one conflict, the wider change already covers the place.
    else if (conflicts.length > previous.conflicts.length) clashing.push(...change.conflicts);
  }
  return { changes: kept, clashing };
}

function textAfter(change: Change): string {
  return change.kind === 'swap' ? change.text : change.open + textOf(change.artifact, change.span) + change.close;
}

/** An unquoted YAML string gets quotes when its new text would read as something else, as `[Superseded...` would. */
function quoteWhereNeeded(artifact: Artifact, changes: Owned<Change>[]): Owned<Change>[] {
  return [...groupBy(changes, ({ span }) => stringAround(artifact, span))].flatMap(([node, inside]) => {
    if (!node || /^["'|>]/.test(textOf(artifact, node))) return inside;
    const isWrittenWhole = inside.some((change) => change.kind === 'swap' && contains(change.span, node));
    if (isWrittenWhole) return inside;
    let [value, copied] = ['', node.start];
    for (const change of inside) {
      value += textOf(artifact, { start: copied, end: change.span.start }) + textAfter(change);
      copied = change.span.end;
    }
    value = (value + textOf(artifact, { start: copied, end: node.end })).replace(/[ \t]*\r?\n\s*/g, ' ');
    if (isPlainYaml(value, isInBrackets(artifact, node))) return inside;
    const conflicts = [...new Set(inside.flatMap((change) => change.conflicts))];
    const span = { start: node.start, end: node.end };
    return [{ kind: 'swap' as const, artifact, span, text: JSON.stringify(value), conflicts }];
  });
}

function toEdit(change: Change): TextEdit {
  const { artifact, span } = change;
  if (change.kind === 'swap') return editOf(artifact, span, change.text);
  // The marked text stays as the file spells it, escapes and all.
  const edit = editOf(artifact, span, change.open);
  return { ...edit, newText: edit.newText + edit.oldText + artifact.body.encode(change.close) };
}

/** The edits for changes of one artifact that do not overlap, in the order of the file. */
export function toEdits(artifact: Artifact, changes: Owned<Change>[]): Owned<TextEdit>[] {
  return quoteWhereNeeded(artifact, changes)
    .sort((a, b) => a.span.start - b.span.start)
    .map((change) => ({ ...toEdit(change), conflicts: change.conflicts }))
    .filter(({ oldText, newText }) => oldText !== newText);
}
