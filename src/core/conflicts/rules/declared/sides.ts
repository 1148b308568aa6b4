// A declaration reports positions; where their holders' own words can be found, the conflict points at those too.
import type { Artifact } from '../../../artifacts/types';
import { standingOf } from '../../../claims/standing';
import { evidenceOf, statementsOf } from '../../../claims/statements';
import { plainText, topicsIn, topicsOf } from '../../../claims/terms';
import type { Statement } from '../../../claims/types';
import { memoize } from '../../../collections';
import { nameOf, stemOf } from '../../../paths';
import type { Run } from '../../../runs/types';
import { excerpt } from '../../../text/words';
import type { Finding } from '../../types';
import { adviceOf } from '../action/advice';
import { isDeclaration } from './fromProse';
import type { Declaration } from './types';

const LONGEST_POSITION = 120;
const MOST_SEARCHED = 1000;

/** `security`, `Security Reviewer` and `security-review` are one agent. */
const shortName = (name: string): string => name.toLowerCase().replace(/[^a-z\d]|review(?:er)?|agent|^code(?!x)/g, '');

const byShortName = memoize(
  (run: Run) =>
    new Map(
      run.rivals.flatMap((artifact) =>
        [nameOf(artifact.file), stemOf(artifact.file), artifact.agent].map((name) => [shortName(name), artifact]),
      ),
    ),
);

export function artifactOf(agent: string, run: Run): Artifact | undefined {
  return byShortName(run).get(shortName(agent));
}

const heldBy = memoize((artifact: Artifact) =>
  statementsOf(artifact)
    .slice(0, MOST_SEARCHED)
    .filter(({ kind }) => kind !== 'code' && kind !== 'heading')
    .filter((statement) => !isDeclaration(statement) && standingOf(statement) === 'held'),
);

/** The artifact's statement that shares most topics, and at least two unless there are hardly more. */
function statementOn(topics: string[], artifact: Artifact): Statement | undefined {
  let best: Statement | undefined;
  let most = topics.length > 2 ? 1 : 0;
  for (const statement of heldBy(artifact)) {
    const shared = topicsOf(statement).filter((topic) => topics.includes(topic)).length;
    if (shared > most) [best, most] = [statement, shared];
  }
  return best;
}

/** What an author recommends, when the declaration does not say. */
const recommendationOf = memoize((author: Artifact): Statement | undefined => {
  const advised = adviceOf(author)[0]?.evidence.statement.start;
  const isTitled = ({ headings, label }: Statement): boolean => /recommend/i.test(`${headings.at(-1)} ${label}`);
  return heldBy(author).find(isTitled) ?? heldBy(author).find(({ start }) => start === advised);
});

const saidIn = ({ text, valueStart }: Statement): string => plainText(text.slice(valueStart));

export function sidesOf(parties: Declaration['parties'], author: Artifact, run: Run): Finding['sides'] {
  const reported = topicsIn(parties.map(({ position }) => position?.slice(0, 500) ?? '').join(' '));
  const own = statementOn(reported, author) ?? recommendationOf(author);
  return parties.map(({ agent: name, position, evidence }) => {
    const holder = name === undefined ? author : artifactOf(name, run);
    const topics = topicsIn((position ?? (own && saidIn(own)) ?? '').slice(0, 500));
    const statement = name === undefined && !position ? own : holder && statementOn(topics, holder);
    const words = statement && { start: statement.valueStart, end: statement.text.length };
    const agent = holder?.agent ?? name!;
    const value = position ?? (statement ? saidIn(statement) : `to follow ${agent}`);
    return {
      value: excerpt(value.replace(/\.$/, ''), LONGEST_POSITION),
      evidence: [...(holder && words ? [evidenceOf(holder, statement, words, 'record')] : []), { ...evidence, agent }],
    };
  });
}
