import type { Domain, Finding } from '../types';
import { DOMAIN_WORDS, SPECIALITIES } from './words';
import { agentsIn, countShared, wordsOf, wordsSaid } from './wordsOf';

const SPECIALISTS_FOR_MULTI_DOMAIN = 3;
const DISPUTED_WORD_WEIGHT = 4;

/** Whose matter the conflict is. What is disputed counts for more than the sentences around it. */
export function inferDomain(finding: Finding): Domain {
  if (specialitiesOf(finding).size >= SPECIALISTS_FOR_MULTI_DOMAIN) return 'multi-domain';
  const disputed = wordsOf([finding.subject, ...finding.sides.map(({ value }) => value)].join(' '));
  const said = finding.sides.map(({ evidence }) => wordsSaid(evidence));
  const scoreOf = (domain: keyof typeof DOMAIN_WORDS): number =>
    said.reduce(
      (score, words) => score + countShared(words, DOMAIN_WORDS[domain]),
      DISPUTED_WORD_WEIGHT * countShared(disputed, DOMAIN_WORDS[domain]),
    );

  // Where the words do not decide, a quantity or a stance is about what the product does; the rest is about how.
  const isBehaviour = finding.rule === 'value' || finding.rule === 'stance';
  const domains = [isBehaviour ? 'requirements' : 'technical', 'design', 'data', 'technical', 'requirements'] as const;
  const scores = domains.map(scoreOf);
  return domains[scores.indexOf(Math.max(...scores))]!;
}

function specialitiesOf({ sides }: Finding): Set<string> {
  const names = sides.flatMap(({ evidence }) => agentsIn(evidence)).map(wordsOf);
  return new Set(names.flatMap((name) => SPECIALITIES.find(([, words]) => countShared(name, words))?.[0] ?? []));
}
