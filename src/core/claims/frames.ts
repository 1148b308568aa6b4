import { memoize } from '../collections';
import { FRAMES, VERDICT_AGAINST, VERDICT_FOR } from './lexicon/frames';
import { plainText } from './terms';
import type { Standing, Statement, TableRow } from './types';

const LONGEST_TITLE = 80;
const MOST_REMEMBERED_TITLES = 20_000;
const framesByTitle = new Map<string, Standing | null>();

/** What a title makes of the statements under it; undefined when it says nothing about that. */
export function frameOf(title: string | undefined): Standing | undefined {
  if (!title || title.length > LONGEST_TITLE) return undefined;
  const known = framesByTitle.get(title);
  if (known !== undefined) return known ?? undefined;
  const words = plainText(title)
    .replace(/(?<=[a-z])(?=[A-Z][a-z])|_/g, ' ')
    .replace(/^[^a-z]+|[\s:]+$/gi, '');
  const frame = FRAMES.find(([, pattern]) => pattern.test(words))?.[0];
  if (framesByTitle.size >= MOST_REMEMBERED_TITLES) framesByTitle.clear();
  framesByTitle.set(title, frame ?? null);
  return frame;
}

/** The inner frame wins, except that advice about a later release is still about that release. */
function within(outer: Standing | undefined, inner: Standing | undefined): Standing | undefined {
  return inner === 'held' && outer === 'other-scope' ? outer : (inner ?? outer);
}

function innermostFrame(titles: readonly (string | number)[]): Standing | undefined {
  return titles.reduce<Standing | undefined>((outer, title) => within(outer, frameOf(String(title))), undefined);
}

// The title of a whole document names its topic, and frames nothing.
const sectionFrame = memoize((headings: readonly string[]) =>
  innermostFrame(headings.slice(headings.length > 1 ? 1 : 0)),
);

/** The index of the column that holds what a table of alternatives or rejected things stands for, or -1. */
export function preferredColumn({ columns }: TableRow, headings: readonly string[]): number {
  const listsRejected = frameOf(columns[0]) === 'against' || sectionFrame(headings) === 'against';
  return columns.findIndex((title) => frameOf(title) === 'held' || (listsRejected && /^\W*alternative/i.test(title)));
}

/** The next cell, or the last, gives a verdict against this one: `| PDFKit | Not recommended |`. */
export function isTurnedDownInRow({ row, column }: Statement): boolean {
  const verdict = row?.cells.findIndex((cell) => VERDICT_AGAINST.test(cell)) ?? -1;
  return verdict > 0 && column === (verdict <= 2 ? verdict - 1 : 0) && !/^\W*v?\d/.test(row!.cells[column]!);
}

const comparesOptions = memoize((columns: string[]) =>
  columns.some((title) => /^\W*(?:pros|cons|option|verdict)\W*$/i.test(title)),
);

function cellFrame(
  { headings }: Statement,
  row: TableRow,
  column: number,
  outer: Standing | undefined,
): Standing | undefined {
  if (column === preferredColumn(row, headings)) return within(outer, 'held');
  const own = frameOf(row.columns[column]);
  const first = frameOf(row.columns[0]);
  const frame = own ?? (first === 'held' ? outer : (first ?? outer));
  // Only the first cell names what is turned down; the others say why.
  return frame === 'against' && !own && column > 0 ? 'alternative' : frame;
}

/** What its headings, key path, lead-in line, parent item, label and column make of a statement. */
export function frameAround(statement: Statement): Standing | undefined {
  const { kind, text, row, column, label, parent, leadIn, path, headings } = statement;
  const above = parent ?? leadIn;
  let outer = path ? innermostFrame(path) : sectionFrame(headings);
  if (above) outer = within(frameAround(above), above.label ? undefined : frameOf(above.text));
  if (row && isTurnedDownInRow(statement)) return 'against';
  if (row && comparesOptions(row.columns) && !row.cells.some((cell) => VERDICT_FOR.test(cell))) outer = 'alternative';
  if (row) return cellFrame(statement, row, column!, outer);
  return within(outer, frameOf(kind === 'heading' && headings.length ? text : label));
}
