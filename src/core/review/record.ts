// Verifies what a model or an agent reports, and keeps what is new.
import { uniqueBy } from '../collections';
import type { Conflict, Finding } from '../conflicts/types';
import type { Workspace } from '../workspace/workspace';
import { overlaps } from './anchors';
import { appendEntry, readEntries, storeFileOf, type StoredEntry, type StoreEntry } from './store';
import { follow, storedFindings } from './stored';
import { verifyConflict, type VerifiedConflict } from './verify';

export interface Sifted {
  /** What is to be stored: new findings, and earlier ones that are confirmed in changed surroundings. */
  conflicts: VerifiedConflict[];
  /** Everything that held, whether stored before or not. */
  findings: Finding[];
  rejections: string[];
}

const MOST_CONFLICTS = 300;

/** Reads the store afresh, since another process may have written to it. */
export function entriesOf(workspace: Workspace, runId: string): StoredEntry[] {
  workspace.changed([storeFileOf(runId)]);
  return readEntries(runId, workspace.project);
}

export function keep(workspace: Workspace, runId: string, entry: StoreEntry): void {
  appendEntry(runId, workspace.project, entry);
  workspace.changed([storeFileOf(runId)]);
}

/** True when two sides of one lie on the words of two sides of the other. */
function isSame(one: Finding, other: Finding): boolean {
  const counterparts = one.sides.map(({ evidence }) =>
    other.sides.findIndex((side) =>
      side.evidence.some((a) => evidence.some((b) => a.artifact === b.artifact && overlaps(a.span, b.span))),
    ),
  );
  return new Set(counterparts.filter((index) => index >= 0)).size >= 2;
}

/** Whether a conflict has a claim on each side of the finding. */
export function holdsFinding({ sides }: Conflict, finding: Finding): boolean {
  const claims = sides.flatMap((side) => side.claims);
  return finding.sides.every(({ evidence }) =>
    evidence.some(({ artifact, statement }) =>
      claims.some(({ file, anchor }) => file === artifact.file && overlaps(anchor.statement, statement)),
    ),
  );
}

export function sift(workspace: Workspace, runId: string, reported: unknown[], model: string): Sifted {
  const run = workspace.run(runId);
  const earlier = storedFindings(run, entriesOf(workspace, runId));
  const results = reported.map((conflict, index) =>
    index < MOST_CONFLICTS ? verifyConflict(run, conflict) : { rejection: `the reply has over ${MOST_CONFLICTS}` },
  );
  const verified = results.filter((result) => 'key' in result);
  const sifted: Sifted = {
    conflicts: [],
    findings: [],
    rejections: results.flatMap((result) => ('rejection' in result ? result.rejection : [])),
  };
  for (const conflict of uniqueBy(verified, ({ key }) => key)) {
    const { finding } = follow(run, conflict, model)!;
    const twin =
      earlier.find((stored) => stored.finding.key === conflict.key) ??
      earlier.find((stored) => isSame(finding, stored.finding));
    sifted.findings.push(twin?.finding ?? finding);
    if (!twin) sifted.conflicts.push(conflict);
    // It keeps its key, and with that its id and any decision about it.
    else if (twin.isDisturbed && !twin.isReported) sifted.conflicts.push({ ...conflict, key: twin.finding.key });
  }
  return sifted;
}
