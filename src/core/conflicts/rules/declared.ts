import type { Artifact } from '../../artifacts/types';
import { standingOf } from '../../claims/standing';
import { evidenceOf, statementsOf } from '../../claims/statements';
import { plainText, topicsIn, topicsOf } from '../../claims/terms';
import type { Statement } from '../../claims/types';
import { groupBy, memoize } from '../../collections';
import { nameOf, stemOf } from '../../paths';
import type { Run } from '../../runs/types';
import { excerpt } from '../../text/words';
import { keyOf } from '../reviews/keys';
import { ratingOf } from '../reviews/scale';
import { CONFLICT_CLASSES, DOMAINS, type Evidence, type Finding, type Rule } from '../types';
import { dataDeclarations } from './declared/fromData';
import { isDeclaration, proseDeclarations } from './declared/fromProse';
import type { Declaration } from './declared/types';

const MAY_DECLARE = /conflicts?[ _]?with\b|conflict[ _]?signal|conflicting[ _]?agent|agents_?in_?conflict/i;
const LONGEST_POSITION = 120;

/** A conflict that an agent states itself. A summary may state one too. */
export const declared: Rule = {
  id: 'declared',
  find(run) {
    const findings = run.artifacts.flatMap((artifact) => {
      if (artifact.failed || !MAY_DECLARE.test(artifact.body.text)) return [];
      const records = artifact.data ? dataDeclarations(artifact, artifact.data.tree()) : [];
      const own = [...records, ...proseDeclarations(artifact)].flatMap(
        (declaration) => conflictOf(declaration, artifact, run) ?? [],
      );
      // Two agents may each declare the one conflict between them.
      return [...groupBy(own, ({ key }) => key).values()].flatMap((same) =>
        same.map((finding, nth) => ({ finding, nth })),
      );
    });
    return [...groupBy(findings, ({ finding, nth }) => `${nth} ${finding.key}`).values()].map(
      ([first]) => first!.finding,
    );
  },
};

function artifactOf(agent: string, run: Run): Artifact | undefined {
  const short = (name: string): string => name.toLowerCase().replace(/[^a-z\d]|review(?:er)?|agent|^code/g, '');
  return run.rivals.find((artifact) =>
    [artifact.agent, stemOf(artifact.file), nameOf(artifact.file)].some((name) => short(name) === short(agent)),
  );
}

const MOST_SEARCHED = 2000;
const heldBy = memoize((artifact: Artifact) =>
  statementsOf(artifact)
    .slice(0, MOST_SEARCHED)
    .filter(
      (statement) =>
        statement.kind !== 'code' &&
        statement.kind !== 'heading' &&
        !isDeclaration(statement) &&
        standingOf(statement) === 'held',
    ),
);

/** Where the artifact itself takes the position that the declaration reports. */
function statementOn(topics: string[], artifact: Artifact): Statement | undefined {
  const isAdvice = ({ headings, label }: Statement): boolean => /recommend/i.test(`${headings.at(-1)} ${label}`);
  const scored = heldBy(artifact).map((statement) => {
    const shared = topicsOf(statement).filter((topic) => topics.includes(topic)).length;
    const isOnIt = shared >= Math.min(2, topics.length / 2) && shared > 0;
    return { statement, score: (isOnIt ? shared : 0) + (isAdvice(statement) && !topics.length ? 1 : 0) };
  });
  const best = scored.reduce((top, next) => (next.score > top.score ? next : top), {
    statement: undefined as Statement | undefined,
    score: 0,
  });
  return best.statement;
}

function sideOf(
  party: Declaration['parties'][number],
  topics: string[],
  author: Artifact,
  run: Run,
): Finding['sides'][number] {
  const holder = party.agent === undefined ? author : artifactOf(party.agent, run);
  const statement =
    holder &&
    (statementOn(party.position ? topicsIn(party.position) : topics, holder) ??
      (holder === author ? statementOn([], author) : undefined));
  const stated: Evidence[] = statement
    ? [evidenceOf(holder, statement, { start: statement.valueStart, end: statement.text.length }, 'record')]
    : [];
  const position = party.position ?? (statement && plainText(statement.text.slice(statement.valueStart)));
  const agent = holder?.agent ?? party.agent!;
  return {
    value: excerpt(position?.replace(/\.$/, '') ?? `its own way (${agent})`, LONGEST_POSITION),
    evidence: [...stated, { ...party.evidence, agent }],
  };
}

function conflictOf({ subject, parties, terms }: Declaration, author: Artifact, run: Run): Finding | undefined {
  // `Conflicts with` heads prose about features too.
  const namesAnAgent = parties.some(({ agent }) => agent && artifactOf(agent, run));
  const isRecord = parties.every(({ agent }) => agent);
  if (
    parties.length < 2 ||
    !(isRecord || namesAnAgent || terms.class || /\b(?:defer|proceed|escalate)/i.test(terms.action ?? ''))
  )
    return undefined;

  const topics = topicsIn(parties.map(({ position }) => position ?? '').join(' '));
  const sides = parties.map((party) => sideOf(party, topics, author, run));
  const agents = sides.map(({ evidence }) => evidence.at(-1)!.agent!).sort();
  const conflictClass = CONFLICT_CLASSES.find((name) => keyOf(`${terms.class} ${terms.type}`).includes(keyOf(name)));
  const level = ratingOf(terms.severity ?? '')?.level;
  const stated = Object.entries(terms).flatMap(([name, text]) =>
    text ? `${name}: ${excerpt(text.replace(/\.$/, ''), 160)}` : [],
  );
  return {
    rule: 'declared',
    subject: excerpt(subject ?? `declared ${conflictClass ?? terms.type ?? ''} conflict`, 80),
    key: [...agents, conflictClass ?? terms.type].join(' '),
    sides,
    severity: level === 'info' ? 'low' : (level ?? (/escalate/i.test(terms.action ?? '') ? 'high' : 'medium')),
    reason: `${author.agent} declares this conflict${stated.length ? ` (${stated.join('; ')})` : ''}.`,
    domain: DOMAINS.find((domain) => keyOf(domain) === keyOf(terms.type ?? '')),
    class: conflictClass,
  };
}
