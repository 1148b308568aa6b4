import { groupBy } from '../collections';
import { SEVERITIES } from '../conflicts/types';
import type { Project } from '../workspace/project';
import type { Workspace } from '../workspace/workspace';
import { appendToLog, hasAll, readLog } from './log';
import type { Decision } from './types';

export const LEDGER_FILE = '.crosscheck/decisions.jsonl';

const ACTIONS: unknown[] = ['resolve', 'dismiss', 'escalate', 'reopen'] satisfies Decision['action'][];

const isClaim = (claim: unknown): boolean =>
  hasAll(claim, 'string', 'agent file quote') && hasAll(claim, 'number', 'line column endLine endColumn');

const isSide = (side: unknown): boolean =>
  hasAll(side, 'string', 'value') && Array.isArray(side.claims) && side.claims.length > 0 && side.claims.every(isClaim);

const isEdit = (edit: unknown): boolean =>
  hasAll(edit, 'string', 'file context oldText newText') && hasAll(edit, 'number', 'line');

function isDecision(value: unknown): value is Decision {
  if (!hasAll(value, 'string', 'conflict run rule subject domain method reason by at')) return false;
  const { version, action, severity, sides, winner, edits, resolution = '', class: name = '' } = value;
  return (
    version === 1 &&
    ACTIONS.includes(action) &&
    SEVERITIES.some((known) => known === severity) &&
    Array.isArray(sides) &&
    sides.every(isSide) &&
    (winner === null || (typeof winner === 'number' && winner in sides)) &&
    Array.isArray(edits) &&
    edits.every(isEdit) &&
    typeof resolution === 'string' &&
    typeof name === 'string'
  );
}

/** Every decision of the workspace, oldest first. */
export function readDecisions(project: Project): Decision[] {
  return readLog(project, LEDGER_FILE, isDecision);
}

/** The latest decision on each of a run's conflicts, by the conflict's id. */
export function latestDecisions(project: Project, runId: string): Map<string, Decision> {
  const byRun = project.derived('decisionsByRun', () => groupBy(readDecisions(project), ({ run }) => run));
  return new Map(byRun.get(runId)?.map((decision) => [decision.conflict, decision]));
}

/** Appends the decisions in one write, and tells the workspace. */
export function recordDecisions(workspace: Workspace, decisions: Decision[]): void {
  appendToLog(workspace, LEDGER_FILE, decisions);
}
