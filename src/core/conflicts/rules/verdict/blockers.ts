import type { Artifact } from '../../../artifacts/types';
import { evidenceOf, statementsOf } from '../../../claims/statements';
import { standingOf } from '../../../claims/standing';
import type { Statement } from '../../../claims/types';
import { titleEvidence } from '../../reviews/evidence';
import { findingsOf } from '../../reviews/findings';
import type { Evidence } from '../../types';
import { firstClause, flatten } from './reading';
import { promptOf } from './verdicts';
import { BLOCKER_WORDS } from './words';

interface Denial {
  /** It speaks of what blocks the work, and not just of what is critical in the reviewer's own field. */
  blocks: boolean;
  evidence: Evidence[];
}

const MOST_LISTED = 4;
const BLOCKERS_TITLE = new RegExp(
  `^(?:\\d+ )*(?:${BLOCKER_WORDS}|critical|blocking|must fix)(?: count| found| must fix| before merge)*$`,
);
const NO_BLOCKERS = new RegExp(
  `^(?:(?:there are|there were|i found|we found|i see|i have|found|overall) )?(?:no|zero) (?:${BLOCKER_WORDS})(?: (?:were|was|have been))?(?: found| identified| remain| detected)?(?: in (?:this|the) (?:change|pr|patch|plan|spec|diff))?$`,
);
const NONE = /^(?:none|0|n a|nothing)(?: found| identified| detected)?$/;

/** The words by which the statement denies that there are blockers. */
function saysNone(statement: Statement, before: Statement | undefined): string | undefined {
  const clause = firstClause(statement.text.slice(statement.valueStart));
  if (NO_BLOCKERS.test(clause)) return statement.headings.length > 2 ? undefined : clause;
  const title = statement.label ? flatten(statement.label) : promptOf(statement, before);
  const isNone = NONE.test(clause) || /^no (?:\w+ )?(?:issues|findings)\b/.test(clause);
  return isNone && BLOCKERS_TITLE.test(title) ? title : undefined;
}

function emptyLists(artifact: Artifact): { words: string; evidence: Evidence }[] {
  const root = artifact.data?.tree();
  return (root?.kind === 'object' ? root.entries : []).flatMap(({ key, keySpan, value }) => {
    if (value.kind !== 'array' || value.items.length || !BLOCKERS_TITLE.test(flatten(key))) return [];
    const span = { start: value.start, end: value.end };
    return {
      words: flatten(key),
      evidence: { artifact, span, statement: { start: keySpan.start, end: span.end }, form: 'record' },
    };
  });
}

/** Where the review says that nothing blocks the work. */
export function noBlockersIn(artifact: Artifact): Denial | undefined {
  const statements = statementsOf(artifact);
  const said = statements.flatMap((statement, index) => {
    const mayDeny = /\b(?:no|none|zero|nothing|0|n\/a)\b/i.test(
      statement.text.slice(statement.valueStart, statement.valueStart + 20),
    );
    const words = mayDeny && statement.kind !== 'code' && saysNone(statement, statements[index - 1]);
    if (!words || standingOf(statement) !== 'held') return [];
    return {
      words,
      evidence: evidenceOf(artifact, statement, { start: statement.valueStart, end: statement.text.length }, 'record'),
    };
  });
  const all = [...said, ...emptyLists(artifact)];
  if (!all.length) return undefined;
  return { blocks: all.some(({ words }) => words.includes('block')), evidence: all.map(({ evidence }) => evidence) };
}

/** The findings that the review itself calls blockers or critical. */
export function blockersIn(artifact: Artifact): Evidence[] {
  const blockers = findingsOf(artifact).filter(({ rating }) => rating?.level === 'critical' && /\w/.test(rating.word));
  return blockers.slice(0, MOST_LISTED).map(titleEvidence);
}
