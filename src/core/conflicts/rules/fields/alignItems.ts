// Finds the items of several authors' lists that are about one thing.
import type { DataNode } from '../../../artifacts/types';
import { groupBy } from '../../../collections';
import { jaccard } from '../../similarity';
import { plainKey } from './ownFields';

const FILE_KEYS = ['file', 'filepath', 'filename', 'path', 'location'];
const LINE_KEYS = ['line', 'linenumber', 'startline', 'linestart', 'method'];
const ID_KEYS = ['id', 'key', 'uuid', 'slug', 'code', 'name'];
const WORDING_KEYS = ['title', 'name', 'summary', 'issue', 'message', 'description', 'text'];
const SAME_WORDING = 0.2;

export interface Alignment<T> {
  /** What the items share, such as `REQ-1` or `src/app.ts:40`. */
  label: string;
  /** The plain keys that the label was read from. */
  keys: string[];
  members: T[];
}

function scalarsOf(node: DataNode): Map<string, string> {
  const scalars = new Map<string, string>();
  if (node.kind !== 'object') return scalars;
  for (const { key, value } of node.entries) {
    if (value.kind === 'number') scalars.set(plainKey(key), value.digits);
    if (value.kind === 'string' && value.value.trim()) scalars.set(plainKey(key), value.value.trim());
    if (value.kind === 'object' && plainKey(key) === 'location')
      for (const [inner, text] of scalarsOf(value)) scalars.set(inner, text);
  }
  return scalars;
}

type KeysOf = (scalars: Map<string, string>) => (string | undefined)[];

const firstOf = (scalars: Map<string, string>, keys: string[]): string | undefined =>
  keys.find((key) => scalars.has(key));

const idKeys: KeysOf = (scalars) => {
  const named = [...scalars.keys()].filter((key) => /.id$/.test(key)).sort();
  return [firstOf(scalars, ['id', ...named, ...ID_KEYS])];
};
const locationKeys: KeysOf = (scalars) => {
  const file = firstOf(scalars, FILE_KEYS);
  return file ? [file, firstOf(scalars, LINE_KEYS)] : [];
};

function wordingOf(scalars: Map<string, string>): Set<string> {
  const text = scalars.get(firstOf(scalars, WORDING_KEYS) ?? '') ?? '';
  return new Set(text.toLowerCase().match(/[\p{L}\p{N}]{3,}/gu));
}

/** Each author numbers its own list, so an id such as `F1` proves nothing when the items tell of different things. */
function tellOfOneThing(items: Map<string, string>[]): boolean {
  const files = new Set(items.flatMap((scalars) => scalars.get(firstOf(scalars, FILE_KEYS) ?? '') ?? []));
  const [first, ...others] = items.map(wordingOf).filter(({ size }) => size);
  return files.size < 2 && others.every((wording) => jaccard(first!, wording) >= SAME_WORDING);
}

/** Aligns by id, and what remains by location. An id or location that one author uses twice aligns nothing. */
export function alignItems<T extends { node: DataNode; artifact: unknown }>(items: T[]): Alignment<T>[] {
  const alignments: Alignment<T>[] = [];
  const remaining = new Set(items.map((item) => ({ item, scalars: scalarsOf(item.node) })));
  for (const keysOf of [idKeys, locationKeys]) {
    const labelled = [...remaining].map((entry) => {
      const keys = keysOf(entry.scalars).filter((key) => key !== undefined);
      const label = keys.map((key) => entry.scalars.get(key)).join(':');
      return { entry, keys, label: label.replace(/^\.\//, '') };
    });
    for (const [label, group] of groupBy(labelled, ({ label }) => label.toLowerCase())) {
      const members = group.map(({ entry }) => entry.item);
      const authors = new Set(members.map(({ artifact }) => artifact));
      if (!label || authors.size < 2 || authors.size < members.length) continue;
      if (keysOf === idKeys && !tellOfOneThing(group.map(({ entry }) => entry.scalars))) continue;
      alignments.push({ label: group[0]!.label, keys: group.flatMap(({ keys }) => keys), members });
      for (const { entry } of group) remaining.delete(entry);
    }
  }
  return alignments;
}
