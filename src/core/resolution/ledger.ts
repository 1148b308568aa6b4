import { isRecord } from '../artifacts/dataPath';
import { groupBy } from '../collections';
import { SEVERITIES } from '../conflicts/types';
import { compareText } from '../paths';
import type { Project } from '../workspace/project';
import type { Workspace } from '../workspace/workspace';
import type { Decision } from './types';

export const LEDGER_FILE = '.crosscheck/decisions.jsonl';

const LEDGER_BYTES = 256 * 1024 * 1024;
const ACTIONS: unknown[] = ['resolve', 'dismiss', 'escalate', 'reopen'] satisfies Decision['action'][];

function hasAll(value: unknown, type: 'string' | 'number', keys: string): value is Record<string, unknown> {
  return isRecord(value) && keys.split(' ').every((key) => typeof value[key] === type);
}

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

function parseLine(line: string): Decision[] {
  try {
    const value: unknown = JSON.parse(line);
    return isDecision(value) ? [value] : [];
  } catch {
    // A whole decision may follow a torn one on the same line.
    const parts = line.split(/(?=\{"version":)/);
    return parts.length > 1 ? parts.flatMap(parseLine) : [];
  }
}

function ledgerText(project: Project): string {
  const text = project.text(LEDGER_FILE, LEDGER_BYTES) ?? '';
  if (typeof text === 'string') return text;
  // A power cut can leave a run of zeros, which makes the file look binary.
  const read = project.host.files.read(LEDGER_FILE, LEDGER_BYTES);
  return read.kind === 'bytes' ? new TextDecoder().decode(read.bytes) : '';
}

/** Every decision of the workspace, oldest first. Lines that are no decision, such as git's conflict marks, are passed over. */
export function readDecisions(project: Project): Decision[] {
  return project.derived('decisions', () => {
    // A merge may repeat lines, and may put those of two branches in either order.
    const lines = new Set(ledgerText(project).split(/[\r\n\0]+/));
    return [...lines].flatMap(parseLine).sort((a, b) => compareText(a.at, b.at));
  });
}

/** The latest decision on each of a run's conflicts, by the conflict's id. */
export function latestDecisions(project: Project, runId: string): Map<string, Decision> {
  const byRun = project.derived('decisionsByRun', () => groupBy(readDecisions(project), ({ run }) => run));
  return new Map(byRun.get(runId)?.map((decision) => [decision.conflict, decision]));
}

/** Appends the decisions in one write, and tells the workspace. */
export function recordDecisions(workspace: Workspace, decisions: Decision[]): void {
  if (!decisions.length) return;
  workspace.project.host.files.appendLine(LEDGER_FILE, decisions.map((each) => JSON.stringify(each)).join('\n'));
  workspace.changed([LEDGER_FILE]);
}
