import type { Artifact } from '../../artifacts/types';
import { groupBy } from '../../collections';
import type { Run } from '../../runs/types';
import { excerpt } from '../../text/words';
import { keyOf } from '../reviews/keys';
import { ratingOf } from '../reviews/scale';
import { CONFLICT_CLASSES, DOMAINS, type Finding, type Rule } from '../types';
import { dataDeclarations } from './declared/fromData';
import { proseDeclarations } from './declared/fromProse';
import { artifactOf, sidesOf } from './declared/sides';
import type { Declaration } from './declared/types';

const MAY_DECLARE = /(?<![a-z,] )conflicts?[ _]?with\b|conflict[ _]?signal|conflicting[ _]?agent|agents_?in_?conflict/i;

/** A conflict that an agent states itself. A summary may state one too. */
export const declared: Rule = {
  id: 'declared',
  find(run) {
    const findings = run.artifacts.flatMap((artifact) => {
      if (artifact.failed || !MAY_DECLARE.test(artifact.body.text)) return [];
      const own = [...dataDeclarations(artifact), ...proseDeclarations(artifact)]
        .filter((declaration) => isBetweenAgents(declaration, run))
        .map((declaration) => conflictOf(declaration, artifact, run));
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

/** `Conflicts with` heads prose about features too. */
function isBetweenAgents({ parties, terms }: Declaration, run: Run): boolean {
  const isRecord = parties.every(({ agent }) => agent);
  const namesAnAgent = parties.some(({ agent }) => agent && artifactOf(agent, run));
  const followsTheForm = Boolean(terms.class) || /\b(?:defer|proceed|escalate)/i.test(terms.action ?? '');
  return parties.length > 1 && (isRecord || namesAnAgent || followsTheForm);
}

function conflictOf({ subject, parties, terms }: Declaration, author: Artifact, run: Run): Finding {
  const sides = sidesOf(parties, author, run);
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
