import { formatPath } from '../artifacts/dataPath';
import type { Clash, Merged } from './types';

export function valueOf(merged: Merged): unknown {
  if (merged.kind === 'whole') return merged.value;
  if (merged.kind === 'list') return merged.items.map(valueOf);
  // fromEntries defines its keys, so `__proto__` is one like any other.
  return Object.fromEntries([...merged.entries].map(([key, field]) => [key, valueOf(field)]));
}

/** Who gave each value, and where the inputs clashed, by the paths of the merged data. */
export function traceOf(root: Merged): { origins: Record<string, string[]>; conflicts: Clash[] } {
  const origins: Record<string, string[]> = {};
  const conflicts: Clash[] = [];
  const visit = (merged: Merged, path: string): void => {
    if (merged.kind === 'list' && merged.items.length) {
      merged.items.forEach((item, index) => visit(item, `${path}[${index}]`));
    } else if (merged.kind === 'object' && merged.entries.size) {
      for (const [key, field] of merged.entries) visit(field, path + formatPath([key]).slice(1));
    } else {
      origins[path] = [...new Set(merged.from.map(({ input }) => input.agent))];
      if (merged.kind === 'whole' && merged.clash) conflicts.push({ path, ...merged.clash });
    }
  };
  visit(root, '$');
  return { origins, conflicts };
}
