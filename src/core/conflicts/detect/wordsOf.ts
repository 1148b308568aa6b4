import type { Evidence } from '../types';
import { quoteOf } from './claimOf';

// A few claims show what a side is about as well as a thousand do.
const SAMPLED_CLAIMS = 4;

/** The words of a text and of its identifiers in lower case, plurals also in the singular. */
export function wordsOf(text: string): Set<string> {
  const words = `${text} ${text.replace(/(?<=[a-z])(?=[A-Z])/g, ' ')}`.toLowerCase().match(/[a-z]+/g) ?? [];
  return new Set(words.flatMap((word) => [word, word.replace(/ies$/, 'y').replace(/(?<!s)s$/, '')]));
}

export function wordsSaid(evidence: Evidence[]): Set<string> {
  const quotes = evidence.slice(0, SAMPLED_CLAIMS).map((one) => quoteOf(one.artifact.body.text, one));
  return wordsOf(quotes.join(' '));
}

export function agentsIn(evidence: Evidence[]): string[] {
  return [...new Set(evidence.map(({ agent, artifact }) => agent ?? artifact.agent))];
}

export function countShared(words: Iterable<string>, list: ReadonlySet<string>): number {
  return [...words].filter((word) => list.has(word)).length;
}
