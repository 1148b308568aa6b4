// A merge's result as plain text of bounded size, ready to be drawn.
import { formatPath } from '../artifacts/dataPath';
import { excerpt } from '../text/words';
import type { MergedFinding } from './findings';
import { formatsFor, type MergeFormat } from './output';
import { toJson } from './serialise';
import type { Clash, MergeResult } from './types';
import { isObject } from './values';

const MOST_ROWS = 500;
const VALUE_LENGTH = 600;

export interface ValueRow {
  depth: number;
  label: string;
  /** Absent for a list or an object whose parts follow. */
  value?: string;
  agents: string[];
  clashed: boolean;
}

export interface ClashRow extends Pick<Clash, 'path' | 'status' | 'strategy' | 'reason'> {
  values: { agent: string; value: string; won: boolean }[];
  outcome?: string;
}

export interface MergeView extends Omit<MergeResult, 'data' | 'origins' | 'conflicts'> {
  formats: MergeFormat[];
  rows: ValueRow[];
  findings: MergedFinding[];
  clashes: ClashRow[];
  /** There is more than is shown. */
  isCut: boolean;
}

const textOf = (value: unknown): string =>
  excerpt(typeof value === 'string' ? value : toJson(value, ' '), VALUE_LENGTH);

function rowsOf({ data, origins, conflicts }: MergeResult): ValueRow[] {
  const clashed = new Set(conflicts.map(({ path }) => path));
  const rows: ValueRow[] = [];
  const visit = (value: unknown, path: string, label: string, depth: number): void => {
    const agents = origins[path];
    if (agents)
      rows.push({ depth: Math.max(depth, 0), label, value: textOf(value), agents, clashed: clashed.has(path) });
    else if (depth >= 0) rows.push({ depth, label, agents: [], clashed: false });
    const parts = Array.isArray(value) ? value.entries() : Object.entries(isObject(value) ? value : {});
    for (const [step, part] of agents ? [] : parts) {
      if (rows.length > MOST_ROWS) return;
      visit(part, path + formatPath([step]).slice(1), typeof step === 'number' ? `[${step}]` : step, depth + 1);
    }
  };
  visit(data, '$', 'value', -1);
  return rows;
}

function clashRow({ values, outcome, ...clash }: Clash): ClashRow {
  const taken = clash.status === 'resolved' ? textOf(outcome) : undefined;
  return {
    ...clash,
    outcome: taken,
    values: values.map(({ agent, value }) => ({ agent, value: textOf(value), won: textOf(value) === taken })),
  };
}

export function toMergeView(result: MergeResult): MergeView {
  const { version, id, time, status, error, strategy, strategyReason, sources, stats, data, conflicts } = result;
  const findings = strategy === 'findings' ? ((data ?? []) as MergedFinding[]) : [];
  const rows = strategy === 'findings' ? [] : rowsOf(result);
  const openFirst = conflicts.toSorted((a, b) => Number(b.status === 'open') - Number(a.status === 'open'));
  return {
    ...{ version, id, time, status, error, strategy, strategyReason, sources, stats },
    formats: formatsFor(result),
    rows: rows.slice(0, MOST_ROWS),
    findings: findings.slice(0, MOST_ROWS),
    clashes: openFirst.slice(0, MOST_ROWS).map(clashRow),
    isCut: [rows, findings, conflicts].some(({ length }) => length > MOST_ROWS),
  };
}
