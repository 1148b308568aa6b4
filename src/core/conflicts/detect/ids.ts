import { groupBy } from '../../collections';
import { fingerprint } from '../../text/hash';
import type { Finding } from '../types';
import { quoteOf } from './claimOf';

/**
 * An id for each finding, unique in the run. It comes from the rule and the subject's key alone, so it outlasts moved
 * lines and changed values. Findings that share a key are all told apart by their wording: were the first to keep the
 * plain id, the second would inherit that id, and its decision, once the first was fixed.
 */
export function idsOf(findings: Finding[], runId: string): string[] {
  const nameOf = ({ rule, key }: Finding): string => `${runId}\n${rule}\n${key}`;
  const namesakes = groupBy(findings, nameOf);
  const repeats = new Map<string, number>();
  const taken = new Set<string>();
  return findings.map((finding) => {
    const plain = nameOf(finding);
    const name = namesakes.get(plain)!.length > 1 ? `${plain}\n${wordingOf(finding)}` : plain;
    for (let repeat = repeats.get(name) ?? 0; ; repeat++) {
      const id = fingerprint(repeat ? `${name}\n${repeat}` : name).slice(0, 8);
      if (taken.has(id)) continue;
      taken.add(id);
      repeats.set(name, repeat + 1);
      return id;
    }
  });
}

/** The words around each side's first claim, without the value itself. */
function wordingOf({ sides }: Finding): string {
  const wordings = sides.map(({ evidence }) => {
    const first = evidence[0]!;
    const { text } = first.artifact.body;
    const value = first.form === 'token' ? text.slice(first.span.start, first.span.end) : '';
    return quoteOf(text, first)
      .replace(value, '')
      .toLowerCase()
      .replace(/\P{L}+/gu, ' ')
      .trim();
  });
  return wordings.sort().join('\n');
}
