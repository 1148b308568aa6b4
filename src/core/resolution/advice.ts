import { groupBy } from '../collections';
import type { Conflict } from '../conflicts/types';
import type { Project } from '../workspace/project';
import type { Workspace } from '../workspace/workspace';
import { appearanceOf } from './describe';
import { appendToLog, hasAll, readLog } from './log';
import type { Suggestion } from './types';

export const ADVICE_FILE = '.crosscheck/advice.jsonl';

/** What came of putting a conflict to a model. It decides nothing, so it is kept apart from the ledger. */
export interface Advice {
  version: 1;
  conflict: string;
  run: string;
  /** `appearanceOf` the conflict that the model saw. */
  seen: string;
  /** Absent when the conflict went to the person. */
  suggestion?: Suggestion;
  timeouts: { asked: 'authority' | 'council'; afterMs: number }[];
  at: string;
}

function isAdvice(value: unknown): value is Advice {
  if (!hasAll(value, 'string', 'conflict run seen at') || value.version !== 1) return false;
  const { suggestion } = value;
  if (suggestion === undefined) return true;
  if (!hasAll(suggestion, 'string', 'method reason model') || typeof suggestion.confidence !== 'number') return false;
  return suggestion.side === null ? typeof suggestion.resolution === 'string' : Number.isInteger(suggestion.side);
}

export function recordAdvice(workspace: Workspace, advice: Omit<Advice, 'version' | 'at'>): void {
  appendToLog(workspace, ADVICE_FILE, [{ version: 1, ...advice, at: workspace.project.host.now().toISOString() }]);
}

/** A model's answer stands in for policy's while the statements are as it saw them. It never displaces the security side. */
export function withAdvice(conflicts: Conflict[], runId: string, project: Project): Conflict[] {
  const byRun = project.derived('adviceByRun', () =>
    groupBy(readLog(project, ADVICE_FILE, isAdvice), ({ run }) => run),
  );
  const answered = byRun.get(runId)?.filter(({ suggestion }) => suggestion);
  if (!answered?.length) return conflicts;
  const latest = new Map(answered.map((advice) => [advice.conflict, advice]));
  return conflicts.map((conflict) => {
    const { suggestion, seen } = latest.get(conflict.id) ?? {};
    if (!suggestion || conflict.suggestion.method === 'security' || seen !== appearanceOf(conflict)) return conflict;
    return suggestion.side === null || conflict.sides[suggestion.side] ? { ...conflict, suggestion } : conflict;
  });
}
