// The texts of an artifact that content rules are about.
import { blocksOf } from '../../artifacts/blocks';
import { parseBlocks, type Block } from '../../artifacts/markdown';
import type { Artifact, DataNode, DataPath } from '../../artifacts/types';
import { once } from '../../collections';
import { verbatim, type Passage } from '../../text/passage';

export interface Text {
  passage: Passage;
  /** Absent for the body as a whole. */
  path?: DataPath;
  blocks: () => Block[];
}

export function bodyText(artifact: Artifact): Text {
  return { passage: verbatim(artifact.body.text), blocks: () => blocksOf(artifact) };
}

/** Every string at or below `node`. */
export function stringsIn(node: DataNode, path: DataPath): Text[] {
  if (node.kind === 'string') return [{ passage: node.content(), path, blocks: once(() => parseBlocks(node.value)) }];
  return childrenOf(node).flatMap(([step, child]) => stringsIn(child, [...path, step]));
}

function childrenOf(node: DataNode): [string | number, DataNode][] {
  if (node.kind === 'object') return node.entries.map(({ key, value }) => [key, value]);
  return node.kind === 'array' ? [...node.items.entries()] : [];
}

/** The steps of a path such as `$.sections[*].body` or `notes["a b"]`. `[]` is `[*]`. */
export function parsePath(path: string): DataPath {
  const steps = path.replace(/^\$(?=[.[]|$)/, '').matchAll(/\[(\d+)\]|\[["']([^\]]*)["']\]|\[\*?\]|([^.[\]]+)/g);
  return [...steps].map(([, index, quoted, plain]) => (index ? Number(index) : (quoted ?? plain ?? '*')));
}

/** The values that a path leads to, `*` standing for any key or index. */
export function nodesAt(root: DataNode, pattern: DataPath): { node: DataNode; path: DataPath }[] {
  let found = [{ node: root, path: [] as DataPath }];
  for (const wanted of pattern) {
    found = found.flatMap(({ node, path }) =>
      childrenOf(node)
        .filter(([step]) => wanted === '*' || String(step) === String(wanted))
        .map(([step, child]) => ({ node: child, path: [...path, step] })),
    );
  }
  return found;
}
