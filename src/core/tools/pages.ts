import { z, type ZodNumber, type ZodOptional } from 'zod';
import { UserError } from '../errors';
import { count } from '../text/words';

export const PAGE_LENGTH = 8000;

export const pageInput = (): ZodOptional<ZodNumber> =>
  z.number().int().min(1).optional().describe('Which page of a long answer, from 1.');

/** Fills pages with whole items. */
export function paginate<Item>(items: Item[], lengthOf: (item: Item) => number, pageLength = PAGE_LENGTH): Item[][] {
  const pages: Item[][] = [[]];
  let length = 0;
  for (const item of items) {
    if (length && length + lengthOf(item) > pageLength) {
      pages.push([]);
      length = 0;
    }
    pages.at(-1)!.push(item);
    length += lengthOf(item) + 1;
  }
  return pages;
}

/** The page, and the line that says how to get the next. */
export function turnTo<Item>(pages: Item[][], page = 1): { items: Item[]; footer: string[] } {
  const items = pages[page - 1];
  if (!items) throw new UserError(`There is no page ${page}: the answer has ${count(pages.length, 'page')}.`);
  const next = page < pages.length ? ` Call again with page ${page + 1} for more.` : '';
  return { items, footer: pages.length > 1 ? [`Page ${page} of ${pages.length}.${next}`] : [] };
}

/** One page of the entries, under a summary that every page repeats. */
export function paged(summary: string, entries: string[], page?: number): string {
  const cut = entries.map((entry) => (entry.length > PAGE_LENGTH ? `${entry.slice(0, PAGE_LENGTH - 1)}…` : entry));
  const { items, footer } = turnTo(
    paginate(cut, ({ length }) => length),
    page,
  );
  return [summary, ...items, ...footer].join('\n');
}
