import type { DataNode, StringNode } from '../../artifacts/types';
import type { Span } from '../../text/positions';
import { keyOf, wordsOfKey } from './keys';
import { locationsIn } from './locations';
import { newRemark } from './newRemark';
import { leadingRating, sectionOf, soleRating, taggedRating, type Section } from './ratings';
import { ratingOf } from './scale';
import type { CodeLocation, Remark, StatedRating } from './types';
import {
  END_LINE_KEYS,
  LINE_KEYS,
  LOOSE_SEVERITY_KEYS,
  PATH_KEYS,
  SEVERITY_KEYS,
  SYMBOL_KEYS,
  TITLE_KEYS,
} from './words';

type RecordNode = Extract<DataNode, { kind: 'object' }>;

const spanOf = ({ start, end }: Span): Span => ({ start, end });

function contentSpan(node: StringNode): Span {
  return node.content().locate({ start: 0, end: node.value.length });
}

function located(rating: StatedRating | undefined, node: StringNode): StatedRating | undefined {
  return rating && { ...rating, span: node.content().locate(rating.span) };
}

function ratingAt(key: string, node: DataNode | undefined): StatedRating | undefined {
  if (node?.kind === 'string') return located((key === 'severity' ? leadingRating : soleRating)(node.value, 0), node);
  const rating = key === 'priority' && node?.kind === 'number' ? ratingOf(`P${node.value}`) : undefined;
  return rating && { ...rating, span: spanOf(node!) };
}

/** The places that a record names, in its own fields or in those of a `location` object. */
export function locationsOf(record: RecordNode): CodeLocation[] {
  const locations: CodeLocation[] = [];
  const lines: Omit<CodeLocation, 'path'> = {};
  const visit = (key: string, node: DataNode): void => {
    if (node.kind === 'object') {
      if (/location|range|lines|region|position/.test(key))
        for (const entry of node.entries) visit(keyOf(entry.key), entry.value);
    } else if (node.kind === 'array') {
      for (const item of node.items.slice(0, 20)) visit(key, item);
    } else if (node.kind === 'string' && PATH_KEYS.has(key)) {
      const named = locationsIn(node.value.slice(0, 500));
      locations.push(...(named.length || /\s|^$/.test(node.value) ? named : [{ path: node.value }]));
    } else if (LINE_KEYS.has(key) || END_LINE_KEYS.has(key)) {
      const [first, last] = String(node.value).match(/\d+/g)?.map(Number) ?? [];
      if (LINE_KEYS.has(key)) lines.line ??= first;
      lines.endLine = Math.max(lines.endLine ?? 0, last ?? first ?? 0);
    }
  };
  for (const { key, value } of record.entries) visit(keyOf(key), value);
  return locations.map((location) => (lines.line === undefined ? location : { ...lines, ...location }));
}

function recordRemark(record: RecordNode, section: Section | undefined): Remark[] | undefined {
  const fields = new Map(record.entries.map(({ key, value }) => [keyOf(key), value]));
  // Tasks and stories have a priority too.
  const ratingKeys = section ? [...SEVERITY_KEYS, ...LOOSE_SEVERITY_KEYS] : ['severity'];
  const own = ratingKeys.map((key) => ratingAt(key, fields.get(key))).find(Boolean);
  if (!own && !section) return undefined;
  const title = [...TITLE_KEYS, 'type', 'rule']
    .map((key) => fields.get(key))
    .find((node): node is StringNode => node?.kind === 'string' && node.value.trim() !== '');
  const holdsFindings = record.entries.some(({ key, value }) => value.kind === 'array' && /findings|issues/i.test(key));
  if (!title || holdsFindings) return undefined;
  const [resolved, status, id] = ['resolved', 'status', 'id'].map((key) => scalarOf(fields.get(key)));
  if (resolved === 'true' || /^(?:fixed|resolved)$/i.test(status ?? '')) return [];

  const details = record.entries.flatMap(({ key, value }) => {
    const isSaidElsewhere =
      value === title || [...SEVERITY_KEYS, 'id'].includes(keyOf(key)) || PATH_KEYS.has(keyOf(key));
    return value.kind === 'string' && !isSaidElsewhere ? `${key}: ${value.value}` : [];
  });
  const rating = own ?? located(taggedRating(title.value.slice(0, 300), 0), title) ?? section?.rating;
  const remark = newRemark({
    title: title.value,
    titleSpan: contentSpan(title),
    span: spanOf(record),
    text: details.join('\n'),
    id,
    rating,
  });
  const named = locationsOf(record);
  const symbols = [...fields].flatMap(([key, node]) =>
    SYMBOL_KEYS.has(key) && node.kind === 'string' ? node.value : [],
  );
  return [
    {
      ...remark,
      locations: named.length ? named : remark.locations,
      symbols: [...new Set([...symbols, ...remark.symbols])],
    },
  ];
}

function scalarOf(node: DataNode | undefined): string | undefined {
  return node && 'value' in node && node.kind !== 'null' ? String(node.value) : undefined;
}

function stringRemark(node: StringNode, section: Section | undefined): Remark[] {
  const own = located(taggedRating(node.value.slice(0, 300), 0), node);
  if (!(own ?? section) || !/\S \S/.test(node.value) || /^(?:none|no issues)\b/i.test(node.value)) return [];
  const text = node.value.length > 400 ? node.value : '';
  return [
    newRemark({
      title: node.value,
      titleSpan: contentSpan(node),
      span: spanOf(node),
      text,
      rating: own ?? section?.rating,
    }),
  ];
}

/** Records with a severity, and the members of lists under keys such as `issues` or `critical_findings`. */
export function dataRemarks(node: DataNode, section?: Section): Remark[] {
  if (node.kind === 'array') {
    return node.items.flatMap((item) =>
      item.kind === 'string' ? stringRemark(item, section) : dataRemarks(item, section),
    );
  }
  if (node.kind !== 'object') return [];
  return (
    recordRemark(node, section) ??
    node.entries.flatMap(({ key, keySpan, value }) => {
      if (value.kind !== 'array' && value.kind !== 'object') return [];
      // An object under `info` or `critical` is no list of findings.
      const titled = sectionOf(wordsOfKey(key), keySpan);
      const listed = value.kind === 'array' || !titled?.rating ? titled : undefined;
      return dataRemarks(value, listed?.rating ? { rating: { ...listed.rating, span: keySpan } } : (listed ?? section));
    })
  );
}
