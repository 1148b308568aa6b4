import { setImmediate as nextTurn } from 'node:timers/promises';
import type { AnalysisChange, RunResult } from '../../core/workspace/results';

// A message between threads is rebuilt in one go, which for thousands of findings would block the thread that gets it.
// Strings cost next to nothing to pass, so long lists travel as slices of JSON and are parsed a few at a time.

const ITEMS_PER_SLICE = 100;
const CHARACTERS_PER_TURN = 100_000;

type Lists = 'conflicts' | 'problems' | 'agreements';

export interface SlicedChange {
  changed: (Record<Lists, string[]> & { id: string; rest: string })[];
  removed: string[];
  problems: string[];
}

function slice(items: unknown[]): string[] {
  const slices = [];
  for (let start = 0; start < items.length; start += ITEMS_PER_SLICE)
    slices.push(JSON.stringify(items.slice(start, start + ITEMS_PER_SLICE)));
  return slices;
}

export function sliceChange({ changed, removed, problems }: AnalysisChange): SlicedChange {
  return {
    changed: changed.map(({ id, conflicts, problems, agreements, ...rest }) => ({
      id,
      rest: JSON.stringify(rest),
      conflicts: slice(conflicts),
      problems: slice(problems),
      agreements: slice(agreements),
    })),
    removed,
    problems: slice(problems),
  };
}

export async function joinChange(sliced: SlicedChange): Promise<AnalysisChange> {
  let parsedThisTurn = 0;
  async function join<Item>(slices: string[]): Promise<Item[]> {
    const items: Item[] = [];
    for (const json of slices) {
      items.push(...(JSON.parse(json) as Item[]));
      parsedThisTurn += json.length;
      if (parsedThisTurn < CHARACTERS_PER_TURN) continue;
      parsedThisTurn = 0;
      await nextTurn();
    }
    return items;
  }

  const changed: RunResult[] = [];
  for (const { id, rest, conflicts, problems, agreements } of sliced.changed) {
    changed.push({
      ...(JSON.parse(rest) as Omit<RunResult, Lists>),
      id,
      conflicts: await join(conflicts),
      problems: await join(problems),
      agreements: await join(agreements),
    });
  }
  return { changed, removed: sliced.removed, problems: await join(sliced.problems) };
}
