import { groupBy, uniqueBy } from '../collections';
import type { Run } from '../runs/types';
import { excerpt } from '../text/words';
import { POSITION_READERS } from './agreements/positions';
import type { Position } from './agreements/types';
import { claimOf } from './detect/claimOf';
import { titleEvidence } from './reviews/evidence';
import { isReview } from './reviews/findings';
import { sharedFindingsOf } from './reviews/match';
import type { Agreement, Evidence } from './types';

interface Shared {
  subject: string;
  value: string;
  evidence: Evidence[];
}

/** More would be a copy of the artifacts, and no summary. Findings are all listed. */
const MOST_POSITIONS = 30;

/** The findings that several agents raised, then what several say alike and none says otherwise; the widest first. */
export function findAgreements(run: Run): Agreement[] {
  const widestFirst = (a: Agreement, b: Agreement): number => b.agents.length - a.agents.length;
  const listed = (shared: Shared[]): Agreement[] =>
    shared
      .map(agreementOf)
      .filter(({ agents }) => agents.length > 1)
      .sort(widestFirst);
  const positions =
    run.rivals.length > 1 ? POSITION_READERS.flatMap((read) => unopposed(run.rivals.flatMap(read))) : [];
  // Two kinds of position may rest on the same statements.
  const distinct = uniqueBy(positions, ({ evidence }) =>
    evidence.map(({ artifact, statement }) => `${artifact.file}:${statement.start}`).join(),
  );
  return [...listed(raisedFindings(run)), ...listed(distinct).slice(0, MOST_POSITIONS)];
}

function raisedFindings(run: Run): Shared[] {
  const reviews = run.rivals.filter(isReview).length;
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
    return {
      subject,
      value,
      evidence: uniqueBy(
        same.map(({ evidence }) => evidence),
        ({ artifact }) => artifact,
      ),
    };
  });
}

function agreementOf({ subject, value, evidence }: Shared): Agreement {
  const claims = evidence.map(claimOf);
  return { subject, value, agents: [...new Set(claims.map(({ agent }) => agent))], claims };
}
