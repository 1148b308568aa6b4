import type { DataNode, DataPath } from './types';

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The deepest node on the way along `path`, and whether it is the one asked for. */
export function nodeAt(root: DataNode, path: DataPath): { node: DataNode; exact: boolean } {
  let node = root;
  for (const step of path) {
    const child =
      node.kind === 'object'
        ? node.entries.findLast(({ key }) => key === String(step))?.value
        : node.kind === 'array'
          ? node.items[Number(step)]
          : undefined;
    if (!child) return { node, exact: false };
    node = child;
  }
  return { node, exact: true };
}

/** Such as `$.analysis.issues[2].line`. */
export function formatPath(path: DataPath): string {
  const steps = path.map((step) =>
    typeof step === 'string' && /^[\p{L}_$][\p{L}\p{N}_$-]*$/u.test(step) ? `.${step}` : `[${JSON.stringify(step)}]`,
  );
  return `$${steps.join('')}`;
}
