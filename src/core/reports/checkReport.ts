import { isUnsettled } from '../conflicts/describe';
import { SEVERITIES, type Agreement, type Claim, type Conflict, type Severity } from '../conflicts/types';
import type { Problem } from '../problem';
import type { Analysis, RunResult } from '../workspace/results';

export type ReportedClaim = Omit<Claim, 'anchor'>;

export interface ReportedConflict extends Omit<Conflict, 'sides'> {
  sides: { value: string; claims: ReportedClaim[] }[];
}

export interface ReportedRun extends Pick<RunResult, 'id' | 'layout' | 'artifacts' | 'deepCheck'> {
  /** Present when they were asked for. */
  agreements?: (Omit<Agreement, 'claims'> & { claims: ReportedClaim[] })[];
}

/** What `check --format json` prints, and what every other format is made from. */
export interface CheckReport {
  version: 1;
  runs: ReportedRun[];
  conflicts: ReportedConflict[];
  problems: Problem[];
}

/** Turns a workspace path or run id into the one to print. */
type Shown = (path: string) => string;

const unchanged: Shown = (path) => path;

function toReportedClaim(
  { agent, file, line, column, endLine, endColumn, quote }: ReportedClaim,
  shown: Shown,
): ReportedClaim {
  return { agent, file: shown(file), line, column, endLine, endColumn, quote };
}

export function toReportedConflict(conflict: Conflict, shown = unchanged): ReportedConflict {
  const placed = ({
    run,
    sides,
  }: Pick<ReportedConflict, 'run' | 'sides'>): Pick<ReportedConflict, 'run' | 'sides'> => ({
    run: shown(run),
    sides: sides.map(({ value, claims }) => ({ value, claims: claims.map((claim) => toReportedClaim(claim, shown)) })),
  });
  const { decision } = conflict;
  const edits = decision?.edits.map((edit) => ({ ...edit, file: shown(edit.file) })) ?? [];
  return {
    ...conflict,
    ...placed(conflict),
    ...(decision && { decision: { ...decision, ...placed(decision), edits } }),
  };
}

export function toCheckReport({ runs, problems }: Analysis, shown = unchanged): CheckReport {
  const moved = <T extends { file: string }>(item: T): T => ({ ...item, file: shown(item.file) });
  const claimOf = (claim: Claim): ReportedClaim => toReportedClaim(claim, shown);
  return {
    version: 1,
    runs: runs.map(({ id, layout, artifacts, deepCheck, agreements }) => ({
      id: shown(id),
      layout,
      artifacts: artifacts.map(moved),
      deepCheck,
      agreements: agreements.length
        ? agreements.map((agreement) => ({ ...agreement, claims: agreement.claims.map(claimOf) }))
        : undefined,
    })),
    conflicts: runs.flatMap(({ conflicts }) => conflicts.map((conflict) => toReportedConflict(conflict, shown))),
    problems: [...problems, ...runs.flatMap((run) => run.problems)].map((problem) => ({
      ...moved(problem),
      fixes: problem.fixes?.map((fix) => ({ ...fix, edits: fix.edits.map(moved) })),
    })),
  };
}

export function joinReports(reports: CheckReport[]): CheckReport {
  return {
    version: 1,
    runs: reports.flatMap(({ runs }) => runs),
    conflicts: reports.flatMap(({ conflicts }) => conflicts),
    problems: reports.flatMap(({ problems }) => problems),
  };
}

/** A problem on the scale of conflicts. */
export function severityOfProblem({ severity }: Problem): Severity {
  return ({ critical: 'critical', error: 'high', warning: 'low' } as const)[severity];
}

/** Whether anything unsettled is at or above `threshold`. */
export function fails({ conflicts, problems }: CheckReport, threshold: Severity | 'never'): boolean {
  const severities = [
    ...conflicts.filter(isUnsettled).map(({ severity }) => severity),
    ...problems.map(severityOfProblem),
  ];
  return (
    threshold !== 'never' &&
    severities.some((severity) => SEVERITIES.indexOf(severity) >= SEVERITIES.indexOf(threshold))
  );
}
