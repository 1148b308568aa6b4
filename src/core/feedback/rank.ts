import { uniqueBy } from '../collections';
import { fingerprint } from '../text/hash';
import type { Category, Improvement, Priority, Signal } from './types';

const PRIORITY_WEIGHTS: Record<Priority, number> = { critical: 1, high: 0.75, medium: 0.5, low: 0.25 };

const CATEGORY_WEIGHTS: Record<Category, number> = {
  incorrect_content: 0.95,
  missing_content: 0.9,
  accuracy: 0.85,
  structural: 0.7,
  completeness: 0.65,
  quality: 0.5,
  clarity: 0.4,
  formatting: 0.3,
};

function toImprovement(signal: Signal): Improvement {
  const { source, priority, category, impact, path = '', issue } = signal;
  const rank = 0.4 * PRIORITY_WEIGHTS[priority] + 0.3 * CATEGORY_WEIGHTS[category] + 0.3 * impact;
  // The id leaves out the line, so that it names the same fault in the next attempt.
  return { id: `${source}-${fingerprint(path + issue).slice(0, 8)}`, ...signal, rank: Math.round(rank * 1000) / 1000 };
}

/** The best first, each fault once, and what is wrong with a value ahead of what is wrong inside it. */
export function rank(signals: Signal[]): Improvement[] {
  const ranked = uniqueBy(signals.map(toImprovement), ({ id }) => id).sort((a, b) => b.rank - a.rank);
  const ordered = new Set<Improvement>();
  for (const improvement of ranked) {
    const parents = ranked.filter((other) => isParent(other, improvement));
    for (const one of [...parents.sort((a, b) => a.path!.length - b.path!.length), improvement]) ordered.add(one);
  }
  return [...ordered];
}

function isParent({ path, priority }: Improvement, child: Improvement): boolean {
  // A warning about the whole, such as of a code fence, changes nothing inside it.
  if (path === undefined || priority === 'low') return false;
  return Boolean(child.path?.startsWith(path)) && /[.[]/.test(child.path![path.length] ?? '');
}
