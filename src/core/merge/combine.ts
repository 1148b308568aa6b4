// Structural merging: objects by key, lists by key or by equality.
import { groupBy } from '../collections';
import type { Candidate, Merged, Settle } from './types';
import { isObject, meaningOf, parsePath, valueAt } from './values';

/** Tried in order when no key is named. */
const USUAL_KEYS = ['id', 'key', 'name', 'path', 'file', 'title'];

export interface Combining {
  key?: string;
  settle: Settle;
  /** Whether a rule is set for exactly this place, which makes a list there one value. */
  hasOwnRule(place: string[]): boolean;
}

export function whole(from: Candidate[]): Merged {
  return { kind: 'whole', value: from[0]!.value, from };
}

export function partsOf(parent: Candidate): Candidate[] {
  const { input, value } = parent;
  if (Array.isArray(value)) return value.map((item: unknown, step) => ({ input, value: item, parent, steps: [step] }));
  return Object.entries(value as object).map(([step, field]: [string, unknown]) => ({
    input,
    value: field,
    parent,
    steps: [step],
  }));
}

export function areEqual([first, ...others]: Candidate[]): boolean {
  if (others.every(({ value }) => value === first!.value)) return true;
  const meaning = meaningOf(first!.value);
  return others.every(({ value }) => meaningOf(value) === meaning);
}

/** Merges objects field by field. */
export function combineFields(
  candidates: Candidate[],
  combineField: (fields: Candidate[], key: string) => Merged,
): Merged {
  const fields = groupBy(candidates.flatMap(partsOf), ({ steps }) => steps[0] as string);
  return {
    kind: 'object',
    entries: new Map([...fields].map(([key, group]) => [key, combineField(group, key)])),
    from: candidates,
  };
}

export function deepMerge(candidates: Candidate[], place: string[], combining: Combining): Merged {
  if (candidates.length === 1) return whole(candidates);
  if (candidates.every(({ value }) => isObject(value))) {
    return combineFields(candidates, (fields, key) => deepMerge(fields, [...place, key], combining));
  }
  if (candidates.every(({ value }) => Array.isArray(value))) {
    const key = [...(combining.key ? [combining.key] : []), ...USUAL_KEYS].find((name) => tellsApart(name, candidates));
    if (key || !combining.hasOwnRule(place)) return combineLists(candidates, place, combining, { key });
  }
  return areEqual(candidates) ? whole(candidates) : combining.settle(candidates, place);
}

/** Whether every item has this key, and no list has one value of it twice. */
function tellsApart(key: string, lists: Candidate[]): boolean {
  const steps = parsePath(key);
  const keysOfLists = lists.map(({ value }) => (value as unknown[]).map((item) => valueAt(item, steps)));
  const isUnique = (keys: unknown[]): boolean =>
    !keys.includes(undefined) && new Set(keys.map(meaningOf)).size === keys.length;
  return keysOfLists.some((keys) => keys.length) && keysOfLists.every(isUnique);
}

/** What makes an item the same as another: its key, or its whole value when it has none. */
export function identify(key: string | undefined): (value: unknown) => string {
  const steps = key === undefined ? undefined : parsePath(key);
  return (value) => {
    const own = steps && valueAt(value, steps);
    return own === undefined ? meaningOf(value) : `=${meaningOf(own)}`;
  };
}

/** The items of all lists, or only the `common` ones. An item that one list repeats stays repeated. */
export function combineLists(
  lists: Candidate[],
  place: string[],
  combining: Combining,
  { key, common }: { key?: string; common?: boolean },
): Merged {
  const identityOf = identify(key);
  const groups: Candidate[][] = [];
  const matches = new Map<string, { groups: Candidate[][]; list: Candidate; used: number }>();
  for (const list of lists) {
    for (const item of partsOf(list)) {
      const identity = identityOf(item.value);
      let match = matches.get(identity);
      if (!match) matches.set(identity, (match = { groups: [], list, used: 0 }));
      if (match.list !== list) Object.assign(match, { list, used: 0 });
      const group = match.groups[match.used++];
      if (group) group.push(item);
      else match.groups.push(groups[groups.push([item]) - 1]!);
    }
  }
  const itemPlace = [...place, '*'];
  const kept = common ? groups.filter((group) => group.length === lists.length) : groups;
  const items = kept.map((group) =>
    key === undefined || areEqual(group) ? whole(group) : deepMerge(group, itemPlace, combining),
  );
  return { kind: 'list', items, from: lists };
}
