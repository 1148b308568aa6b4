import type { Row } from '../../artifacts/markdown';
import { memoize } from '../../collections';
import { keyOf } from './keys';
import { newRemark } from './newRemark';
import { leadingRating, soleRating, type Section } from './ratings';
import type { Remark } from './types';
import { LOOSE_SEVERITY_KEYS, SEVERITY_KEYS, TITLE_KEYS } from './words';

const SEVERAL_WORDS = /\p{L}\S{0,40} \S{0,40}\p{L}/u;
const ID_CELL = /^\W{0,4}([A-Z-]{0,12}\d[\d.]{0,6})\W{0,4}$/;

/** Which columns may hold what, the likeliest first. */
const layoutOf = memoize((columns: string[]) => {
  const keys = columns.map(keyOf);
  const among = (names: string[]): number[] => names.map((name) => keys.indexOf(name)).filter((column) => column >= 0);
  const [titles, ratings] = [among(TITLE_KEYS), among(SEVERITY_KEYS)];
  // Test cases and features have priorities too.
  const listsFindings = keys.includes('severity') || (ratings.length > 0 && titles.length > 0);
  return { titles: [...titles, ...keys.keys()], ratings, looseRatings: among(LOOSE_SEVERITY_KEYS), listsFindings };
});

export function rowRemark(row: Row, text: string, section: Section | undefined): Remark | undefined {
  const { titles, ratings, looseRatings, listsFindings } = layoutOf(row.columns);
  if (!section && !listsFindings) return undefined;
  const cells = row.cells.map(({ start, end }) => text.slice(start, end));
  const ratingIn = (columns: number[], read: typeof soleRating): Remark['rating'] =>
    columns.map((column) => read(cells[column] ?? '', row.cells[column]?.start ?? 0)).find(Boolean);
  const rating = ratingIn(ratings, leadingRating) ?? section?.rating ?? (section && ratingIn(looseRatings, soleRating));
  const titleColumn = titles.find(
    (column) => SEVERAL_WORDS.test(cells[column] ?? '') && !soleRating(cells[column]!, 0),
  );
  if (titleColumn === undefined || !(rating ?? section)) return undefined;

  const id = ID_CELL.exec(cells[0]!)?.[1];
  const isDetail = (column: number): boolean =>
    column !== titleColumn && !(id && column === 0) && !ratings.includes(column);
  const details = row.columns.flatMap((name, column) =>
    cells[column] && isDetail(column) ? `${name}: ${cells[column]}` : [],
  );
  return newRemark({
    title: cells[titleColumn]!,
    titleSpan: row.cells[titleColumn]!,
    span: { start: row.start, end: row.end },
    text: details.join('\n'),
    id,
    rating,
  });
}
