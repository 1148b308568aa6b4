import type { WordSet } from '../../claims/wordSet';
import type { Domain, Evidence, Finding } from '../types';
import { quoteOf } from './claimOf';
import { DOMAIN_WORDS, REQUIREMENT_OWNERS, SPECIALITIES } from './words';

const SPECIALISTS_FOR_MULTI_DOMAIN = 3;
const DISPUTED_WORD_WEIGHT = 4;
// A few claims show what a side is about as well as a thousand do.
const SAMPLED_CLAIMS = 4;

/** Whose matter the conflict is. What is disputed counts for more than the sentences around it. */
export function inferDomain(finding: Finding): Domain {
  if (specialitiesOf(finding).size >= SPECIALISTS_FOR_MULTI_DOMAIN) return 'multi-domain';
  const disputed = wordsOf([finding.subject, ...finding.sides.map(({ value }) => value)].join(' '));
  // A quantity that the product's owner lays down is a requirement, unless its own name says otherwise.
  const namesNoField = (['technical', 'design', 'data'] as const).every(
    (domain) => !countShared(disputed, DOMAIN_WORDS[domain]),
  );
  const hasOwner = namesOf(finding).some((name) => countShared(name, REQUIREMENT_OWNERS));
  if (finding.rule === 'value' && hasOwner && namesNoField) return 'requirements';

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

/** The words in the name of each agent. */
function namesOf({ sides }: Finding): Set<string>[] {
  const agents = sides.flatMap(({ evidence }) => evidence.map(({ agent, artifact }) => agent ?? artifact.agent));
  return [...new Set(agents)].map(wordsOf);
}

function specialitiesOf(finding: Finding): Set<string> {
  const names = namesOf(finding);
  return new Set(names.flatMap((name) => SPECIALITIES.find(([, words]) => countShared(name, words))?.[0] ?? []));
}

/** The words of a text and of its identifiers in lower case, plurals also in the singular. */
function wordsOf(text: string): Set<string> {
  const words = `${text} ${text.replace(/(?<=[a-z])(?=[A-Z])/g, ' ')}`.toLowerCase().match(/[a-z]+/g) ?? [];
  return new Set(words.flatMap((word) => [word, word.replace(/ies$/, 'y').replace(/(?<!s)s$/, '')]));
}

function wordsSaid(evidence: Evidence[]): Set<string> {
  const quotes = evidence.slice(0, SAMPLED_CLAIMS).map((one) => quoteOf(one.artifact.body.text, one));
  return wordsOf(quotes.join(' '));
}

function countShared(words: Set<string>, list: WordSet): number {
  return [...words].filter((word) => list.has(word)).length;
}
