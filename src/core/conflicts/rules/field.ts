// One path with different values in outputs of the same shape.
import type { Artifact, DataNode } from '../../artifacts/types';
import { groupBy } from '../../collections';
import type { Run } from '../../runs/types';
import { excerpt } from '../../text/words';
import type { Finding, Rule } from '../types';
import { alignItems } from './fields/alignItems';
import { meaningOf, readingsOfDate } from './fields/meaning';
import { isOwnField, OPEN_LISTS, OWN_TO_A_ROLE, plainKey, RATED_FIELDS } from './fields/ownFields';
import { answersOneTask, sameShaped } from './fields/shapes';
import { overlap } from './values/bounds';

/** What one output holds at the path. */
interface Held {
  artifact: Artifact;
  node: DataNode;
}

interface Position {
  path: string;
  /** The plain key of the last step. */
  key: string;
  /** The keys by which the list items at this position were aligned. */
  alignedBy?: string[];
  oneTask: boolean;
}

/** Longer text is prose, which two authors never word alike; the other rules read it. */
const MOST_WORDS = 4;
const LONGEST_VALUE = 200;
const EXCERPT_LENGTH = 80;
// Scripts without spaces have about two characters to a word.
const WORD =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]{1,3}|[^\s\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]+/gu;
const NO_ANSWER = /^\s*(?:|n\/?a|tbd|todo|unknown|-|\?)$|^\[Superseded by /i;

function isProse(node: DataNode): boolean {
  if (node.kind === 'array') return node.items.some(isProse);
  if (node.kind !== 'string') return false;
  return node.value.length > LONGEST_VALUE || (node.value.match(WORD)?.length ?? 0) > MOST_WORDS;
}

function abstains(node: DataNode): boolean {
  if (node.kind === 'array') return !node.items.length;
  return node.kind === 'null' || (node.kind === 'string' && NO_ANSWER.test(node.value));
}

function isCompared(key: string, { path, alignedBy, oneTask }: Position): boolean {
  if (isOwnField(key, !path) || RATED_FIELDS.has(key)) return false;
  if (alignedBy) return !alignedBy.includes(key) && !['id', 'title', 'location'].includes(key);
  return oneTask || !(key.endsWith('score') || (path === '' && OWN_TO_A_ROLE.has(key)));
}

function compareObjects(objects: Held[], position: Position): Finding[] {
  const fields = objects.flatMap(({ artifact, node }) => {
    const entries = node.kind === 'object' ? node.entries : [];
    // As in JSON, the last of two equal keys counts.
    const lastOfEach = new Map(entries.map((entry) => [plainKey(entry.key), entry]));
    return [...lastOfEach].map(([key, entry]) => ({ artifact, key, written: entry.key, node: entry.value }));
  });
  return [...groupBy(fields, ({ key }) => key)].flatMap(([key, held]) => {
    if (!isCompared(key, position)) return [];
    const path = position.path ? `${position.path}.${held[0]!.written}` : held[0]!.written;
    return compare(held, { path, key, oneTask: position.oneTask });
  });
}

function compareItems(lists: Held[], position: Position): Finding[] {
  const items = lists.flatMap(({ artifact, node }) =>
    node.kind === 'array' ? node.items.map((item) => ({ artifact, node: item })) : [],
  );
  return alignItems(items).flatMap(({ label, keys, members }) =>
    compareObjects(members, { ...position, path: `${position.path}[${label}]`, alignedBy: keys }),
  );
}

function mayMeanAnother(one: Held, all: Held[]): boolean {
  const readings = readingsOfDate(one.node);
  const isOtherSpelling = ({ node }: Held): boolean => {
    const theirs = readingsOfDate(node);
    return overlap(readings, theirs) && String(theirs) !== String(readings);
  };
  const isVague = readings.length > 1 || readings.some(([first, last]) => first < last);
  return isVague && all.some(isOtherSpelling);
}

function compareValues(held: Held[], { path, key }: Position): Finding[] {
  const isOpenList = ({ node }: Held): boolean => node.kind === 'array' && OPEN_LISTS.has(key);
  const values = held.filter((one) => !isProse(one.node) && !isOpenList(one));
  // A date such as `3/4/2031` is never guessed, so it takes no side while it can be read as another's.
  const certain = values.filter((one) => !mayMeanAnother(one, values));
  const sides = [...groupBy(certain, ({ node }) => meaningOf(node)).values()];
  if (!path || sides.length < 2) return [];
  return [
    {
      rule: 'field',
      subject: path,
      key: plainKey(path),
      severity: sides.every(([first]) => first!.node.kind === 'boolean') ? 'high' : 'medium',
      reason: `These outputs have the same shape, and hold different values at ${path}.`,
      sides: sides.map((side) => ({
        value: shown(side[0]!),
        evidence: side.map(({ artifact, node: { start, end } }) => {
          return { artifact, span: { start, end }, statement: { start, end }, form: 'data' };
        }),
      })),
    },
  ];
}

function shown({ artifact, node }: Held): string {
  return excerpt(node.kind === 'string' ? node.value : artifact.body.text.slice(node.start, node.end), EXCERPT_LENGTH);
}

function compare(all: Held[], position: Position): Finding[] {
  const held = all.filter(({ node }) => !abstains(node));
  if (held.length < 2) return [];
  const byKind = groupBy(held, ({ node }) => {
    if (node.kind === 'object') return 'objects';
    return node.kind === 'array' && node.items.some(({ kind }) => kind === 'object') ? 'lists' : 'values';
  });
  return [
    ...compareObjects(byKind.get('objects') ?? [], position),
    ...compareItems(byKind.get('lists') ?? [], position),
    ...compareValues(byKind.get('values') ?? [], position),
  ];
}

function find(run: Run): Finding[] {
  const oneTask = answersOneTask(run);
  return sameShaped(run).flatMap((outputs) => {
    const roots = outputs.map((artifact) => ({ artifact, node: artifact.data!.tree() }));
    return compare(roots, { path: '', key: '', oneTask });
  });
}

export const field: Rule = { id: 'field', find };
