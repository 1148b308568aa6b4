import { formatPath, nodeAt } from '../../artifacts/dataPath';
import { placeOf } from '../../artifacts/place';
import type { Artifact, DataEntry, DataNode, DataPath } from '../../artifacts/types';
import type { Problem } from '../../problem';
import type { Span } from '../../text/positions';
import { describe, missingKey, pathOf, unwantedKey } from './describe';
import type { Violation } from './types';

export function entryAt(tree: DataNode, path: DataPath): DataEntry | undefined {
  const { node, exact } = nodeAt(tree, path.slice(0, -1));
  return exact && node.kind === 'object' ? node.entries.findLast(({ key }) => key === path.at(-1)) : undefined;
}

/** What stands for an object or list without underlining all of it: its key, else its bracket or first key. */
function headOf(document: Artifact, tree: DataNode, path: DataPath): Span {
  const { node } = nodeAt(tree, path);
  const isBracketed = '{['.includes(document.body.text[node.start] ?? '{');
  const firstKey = node.kind === 'object' && !isBracketed ? node.entries[0]?.keySpan : undefined;
  return entryAt(tree, path)?.keySpan ?? firstKey ?? { start: node.start, end: Math.min(node.start + 1, node.end) };
}

/** The value at `path`, or its key when the value is not written out. */
export function spanAt(tree: DataNode, path: DataPath): Span {
  const { node } = nodeAt(tree, path);
  return node.end > node.start ? node : (entryAt(tree, path)?.keySpan ?? node);
}

function spanOf(violation: Violation, document: Artifact, tree: DataNode): Span {
  const { keyword, path, params } = violation;
  if (missingKey(violation) !== undefined) return headOf(document, tree, path);
  if (unwantedKey(violation) !== undefined) return entryAt(tree, pathOf(violation))?.keySpan ?? spanAt(tree, path);
  return spanAt(tree, keyword === 'uniqueItems' ? [...path, Math.max(Number(params.i), Number(params.j))] : path);
}

/** `whole` is what a message calls the root. */
export function toProblem(violation: Violation, document: Artifact, tree: DataNode, whole: string): Problem {
  const { code, ...words } = describe(violation, whole);
  return {
    ...placeOf(document, spanOf(violation, document, tree)),
    code,
    severity: code === 'REQUIRED_FIELD_MISSING' ? 'critical' : 'error',
    path: formatPath(pathOf(violation)),
    ...words,
  };
}
