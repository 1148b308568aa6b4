import type { Artifact } from '../artifacts/types';
import { memoize } from '../collections';
import type { Run } from '../runs/types';
import { statementsOf } from './statements';
import { topicsIn, topicsOf } from './terms';
import type { Statement } from './types';

export interface Located {
  artifact: Artifact;
  statement: Statement;
}

/** The statements of a run's rivals by topic. Lines of code are left out. */
export interface ClaimIndex {
  /** The artifacts say so little that each is about one thing, which need not be named in every sentence. */
  isBrief: boolean;
  about(topic: string): Located[];
  /** How many statements `about` gives. */
  count(topic: string): number;
  /** How rare the topic is in the run, from near 0 (everywhere) to 1 (in two statements at most). */
  weight(topic: string): number;
  /** The share of the lighter list's weight that the other has too, from 0 to 1. */
  overlap(a: readonly string[], b: readonly string[]): number;
}

/** Short runs are weighed as if they had this many statements, since a handful says nothing about rarity. */
const FEWEST_STATEMENTS = 200;
const BRIEF_ARTIFACT = 15;

const postingsOf = memoize((statements: Statement[]) => {
  const postings = new Map<string, Statement[]>();
  for (const statement of statements) {
    if (statement.kind === 'code' || statement.superseded) continue;
    for (const topic of topicsOf(statement)) {
      const list = postings.get(topic);
      if (list) list.push(statement);
      else postings.set(topic, [statement]);
    }
  }
  return postings;
});

export const indexOf = memoize((run: Run): ClaimIndex => {
  const size = run.rivals.reduce((sum, artifact) => sum + statementsOf(artifact).length, FEWEST_STATEMENTS);
  const postings = run.rivals.map((artifact) => ({ artifact, byTopic: postingsOf(statementsOf(artifact)) }));
  const counts = new Map<string, number>();

  const count = (topic: string): number => {
    if (!counts.has(topic))
      counts.set(
        topic,
        postings.reduce((sum, { byTopic }) => sum + (byTopic.get(topic)?.length ?? 0), 0),
      );
    return counts.get(topic)!;
  };
  const weight = (topic: string): number => Math.log(size / Math.max(count(topic), 2)) / Math.log(size / 2);
  const total = (topics: readonly string[]): number => topics.reduce((sum, topic) => sum + weight(topic), 0);

  return {
    isBrief: size - FEWEST_STATEMENTS <= BRIEF_ARTIFACT * run.rivals.length,
    about: (topic) =>
      postings.flatMap(({ artifact, byTopic }) =>
        (byTopic.get(topic) ?? []).map((statement) => ({ artifact, statement })),
      ),
    count,
    weight,
    overlap: (a, b) => total(a.filter((topic) => b.includes(topic))) / (Math.min(total(a), total(b)) || 1),
  };
});

/** The topics of what a statement stands under: its nearest heading, column, key path, parent item and lead-in line. */
export function contextTopicsOf({ headings, row, column, path, parent, leadIn }: Statement): string[] {
  const keys = path?.filter((step) => typeof step === 'string') ?? [];
  return topicsIn([headings.at(-1), row?.columns[column!], ...keys, parent?.text, leadIn?.text].join(' '));
}
