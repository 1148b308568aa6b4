import { groupBy } from '../collections';
import { UserError } from '../errors';
import { compareText } from '../paths';
import { identify, partsOf, whole } from './combine';
import { valueOf } from './flatten';
import { orderOf } from './scales';
import type { Transformation } from './settings';
import type { Merged } from './types';
import { kindOf, meaningOf, parsePath, valueAt } from './values';

/** The items of merged data that is a list. */
export function itemsOf(merged: Merged): Merged[] | undefined {
  if (merged.kind === 'list') return merged.items;
  if (merged.kind === 'object' || !Array.isArray(merged.value) || merged.clash) return undefined;
  const lists = merged.from.map(partsOf);
  return merged.value.map((_, index) => whole(lists.map((items) => items[index]!)));
}

/** Applies the transformations in order, and counts the items that deduplication dropped. */
export function transform(merged: Merged, transformations: Transformation[]): { merged: Merged; duplicates: number } {
  if (!transformations.length) return { merged, duplicates: 0 };
  let items = itemsOf(merged);
  if (!items)
    throw new UserError(
      `Transformations need a list, but the merged data is ${kindOf(valueOf(merged))}. Name the list's field.`,
    );
  let duplicates = 0;
  for (const step of transformations) {
    if ('limit' in step) items = items.slice(0, step.limit);
    else if ('sort' in step) items = sort(items, step.sort, step.order === 'descending');
    else {
      const kept = deduplicate(items, step.deduplicate === true ? undefined : step.deduplicate);
      duplicates += items.length - kept.length;
      items = kept;
    }
  }
  return { merged: { kind: 'list', items, from: merged.from }, duplicates };
}

/** Keeps the first of each. */
function deduplicate(items: Merged[], key: string | undefined): Merged[] {
  const identityOf = identify(key);
  return [...groupBy(items, (item) => identityOf(valueOf(item))).values()].map(([first]) => first!);
}

/** Stable; items that lack the field go last. */
function sort(items: Merged[], field: string, descending: boolean): Merged[] {
  const steps = parsePath(field);
  const keyed = items.map((item) => ({ item, key: valueAt(valueOf(item), steps) ?? undefined }));
  const present = keyed.filter(({ key }) => key !== undefined);
  if (items.length && !present.length) throw new UserError(`No item has the field ${field} to sort by.`);
  const asText = (key: unknown): string => (typeof key === 'string' ? key : meaningOf(key));
  const order = orderOf(present.map(({ key }) => key)) ?? ((a, b) => compareText(asText(a), asText(b)));
  present.sort((a, b) => (descending ? order(b.key, a.key) : order(a.key, b.key)));
  return [...present, ...keyed.filter(({ key }) => key === undefined)].map(({ item }) => item);
}
