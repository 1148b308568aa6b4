import { groupBy, uniqueBy } from '../collections';
import type { Run } from '../runs/types';
import { excerpt } from '../text/words';
import { sharedStatements } from './agreements/paraphrases';
import { POSITION_READERS } from './agreements/positions';
import type { Position, Shared } from './agreements/types';
import { claimOf } from './detect/claimOf';
import { titleEvidence } from './reviews/evidence';
import { listsFindings } from './reviews/findings';
import { sharedFindingsOf } from './reviews/match';
import type { Agreement, Claim, DetectedConflict } from './types';

/** More would be a copy of the artifacts, and no summary. Findings are all listed. */
const MOST_POSITIONS = 30;

/** The findings that several agents raised, then what several say alike and none disputes; the most widely held first. */
export function findAgreements(run: Run, conflicts: DetectedConflict[] = []): Agreement[] {
  if (run.rivals.length < 2) return [];
  const statementKey = ({ file, anchor }: Claim): string => `${file}:${anchor.statement.start}`;
  const disputed = new Set(conflicts.flatMap(({ sides }) => sides.flatMap(({ claims }) => claims.map(statementKey))));
  const said = [...POSITION_READERS.flatMap((read) => unopposed(run.rivals.flatMap(read))), ...sharedStatements(run)];
  const undisputed = agreementsOf(said).filter(
    ({ claims }) => !claims.some((claim) => disputed.has(statementKey(claim))),
  );
  // One statement can show several subjects, as one technology fills several slots.
  const byStatement = uniqueBy(undisputed, ({ value, claims }) => `${value} ${statementKey(claims[0]!)}`);
  const distinct = uniqueBy(byStatement, ({ subject, value }) => `${subject}: ${value}`.toLowerCase());
  return [...agreementsOf(raisedFindings(run)), ...distinct.slice(0, MOST_POSITIONS)];
}

function raisedFindings(run: Run): Shared[] {
  const reviews = run.rivals.filter(listsFindings).length;
  return sharedFindingsOf(run)
    .filter(({ raised }) => raised.length > 1)
    .map(({ title, raised }) => ({
      subject: excerpt(title, 120),
      value: `raised by ${raised.length} of ${reviews}`,
      evidence: raised.map(titleEvidence),
    }));
}

function unopposed(positions: Position[]): Shared[] {
  return [...groupBy(positions, ({ about }) => about).values()].flatMap((same) => {
    const { subject, value, says } = same[0]!;
    if (same.length < 2 || same.some((other) => other.says !== says)) return [];
    return { subject, value, evidence: same.map(({ evidence }) => evidence) };
  });
}

function agreementsOf(shared: Shared[]): Agreement[] {
  const agreements = shared.map(({ subject, value, evidence }) => {
    const claims = uniqueBy(evidence, ({ artifact }) => artifact.agent).map(claimOf);
    return { subject, value, agents: claims.map(({ agent }) => agent), claims };
  });
  return agreements.filter(({ agents }) => agents.length > 1).sort((a, b) => b.agents.length - a.agents.length);
}
