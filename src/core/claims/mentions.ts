import type { Artifact } from '../artifacts/types';
import { groupBy, memoize, uniqueBy } from '../collections';
import type { Anchor, Evidence } from '../conflicts/types';
import type { Run } from '../runs/types';
import { indexOf } from './claimIndex';
import { DEPENDENCY_LINE } from './lexicon/positions';
import { findStems, standsAlone, termsIn, type Phrase } from './phrases';
import { evidenceOf, statementsOf } from './statements';
import { topicsOf } from './terms';
import type { Statement } from './types';

export interface Mention {
  artifact: Artifact;
  phrase: Phrase;
}

/** A topic in more statements than this is too common to look up, which also bounds the cost of a look-up. */
export const MOST_POSTINGS = 200;
const MOST_CLAIMS = 30;

/** The lines of code that import or install something, by topic. */
const dependencyLines = memoize((statements: Statement[]) => {
  const lines = new Map<string, Statement[]>();
  for (const statement of statements) {
    if (statement.kind !== 'code' || !DEPENDENCY_LINE.test(statement.text)) continue;
    for (const topic of topicsOf(statement)) {
      if (!lines.has(topic)) lines.set(topic, []);
      if (lines.get(topic)!.length < MOST_POSTINGS) lines.get(topic)!.push(statement);
    }
  }
  return lines;
});

/** Every place where the run has the words of `phrase`: in prose and data, and where code imports or installs it. */
export function mentionsOf(run: Run, phrase: Phrase): Mention[] {
  const index = indexOf(run);
  const terms = termsIn(phrase);
  const [rarest] = terms.flatMap(({ topics }) => topics.slice(0, 1)).sort((a, b) => index.count(a) - index.count(b));
  if (!rarest || index.count(rarest) > MOST_POSTINGS) return [];
  const inCode = run.rivals.flatMap((artifact) =>
    (dependencyLines(statementsOf(artifact)).get(rarest) ?? []).map((statement) => ({ artifact, statement })),
  );
  const stems = terms.map(({ stem }) => stem);
  return [...index.about(rarest), ...inCode].flatMap(({ artifact, statement }) =>
    findStems(statement, stems)
      .filter(standsAlone)
      .map((found) => ({ artifact, phrase: found })),
  );
}

/** One piece of evidence for each statement. When a side has too many, its artifacts take turns, so that each has one. */
export function evidenceFrom<M extends Mention>(
  mentions: M[],
  sides = 2,
  anchorOf?: (mention: M) => Partial<Anchor>,
): Evidence[] {
  const byArtifact = groupBy(
    uniqueBy(mentions, ({ phrase }) => phrase.statement),
    ({ artifact }) => artifact,
  );
  return [...byArtifact.values()]
    .flatMap((own) => own.map((mention, turn) => ({ mention, turn })))
    .sort((a, b) => a.turn - b.turn)
    .filter(({ turn }, rank) => turn === 0 || rank < MOST_CLAIMS / sides)
    .map(({ mention }) => ({
      ...evidenceOf(mention.artifact, mention.phrase.statement, mention.phrase, 'prose'),
      ...anchorOf?.(mention),
    }));
}
