// Statements that several agents make in nearly the same words.
import { indexOf, type Located } from '../../claims/claimIndex';
import { NEGATIONS } from '../../claims/lexicon/cues';
import { standingOf } from '../../claims/standing';
import { evidenceOf, statementsOf } from '../../claims/statements';
import { plainText, termsOf, topicsOf } from '../../claims/terms';
import type { Statement } from '../../claims/types';
import type { Run } from '../../runs/types';
import { excerpt } from '../../text/words';
import { findingsOf, listsFindings } from '../reviews/findings';
import type { Shared } from './types';
import { DOCUMENT_FIELD } from './words';

const FEWEST_TOPICS = 4;
const MOST_CANDIDATES = 20;
const MOST_STATEMENTS = 2000;
const SHARED_TOPICS = 0.7;

/** It says something, and is no title, link, lead-in or note about the document. */
function isAssertion(statement: Statement): boolean {
  const { kind, text, label } = statement;
  if ((kind !== 'sentence' && kind !== 'data') || DOCUMENT_FIELD.test(label ?? '')) return false;
  return topicsOf(statement).length >= FEWEST_TOPICS && !/:[*_]{0,2}$|\]\(|:\/\/|^\[[ x]\]|^[*_].*[*_]$/i.test(text);
}

/** What must be equal however alike the rest is: the numbers, and whether it is denied. */
function particularsOf(statement: Statement): string {
  const words = termsOf(statement).flatMap(({ word, start }) => (start >= statement.valueStart ? word : []));
  return [words.some((word) => NEGATIONS.has(word)), ...words.filter((word) => /^\d/.test(word)).sort()].join();
}

function paraphrases(a: Statement, b: Statement): boolean {
  const [ours, theirs] = [topicsOf(a), topicsOf(b)];
  const [fewer, more] = ours.length < theirs.length ? [ours, theirs] : [theirs, ours];
  const shared = fewer.filter((topic) => more.includes(topic)).length;
  // Where each has a word that the other lacks, that word may be the very difference, unless much else is the same.
  const isAlike = shared >= SHARED_TOPICS * more.length && (shared === fewer.length || shared >= 2 * FEWEST_TOPICS);
  return (
    isAlike &&
    isAssertion(b) &&
    particularsOf(a) === particularsOf(b) &&
    [a, b].every((one) => standingOf(one) === 'held')
  );
}

export function sharedStatements(run: Run): Shared[] {
  const index = indexOf(run);
  const taken = new Set<Statement>();
  // What reviews share is listed as findings.
  const documents = run.rivals.filter((artifact) => !listsFindings(artifact) || !findingsOf(artifact).length);
  return documents.flatMap((artifact) =>
    statementsOf(artifact)
      .slice(0, MOST_STATEMENTS)
      .flatMap((statement) => {
        if (taken.has(statement) || !isAssertion(statement)) return [];
        const rare = topicsOf(statement).filter(
          (topic) => index.count(topic) > 1 && index.count(topic) <= MOST_CANDIDATES,
        );
        const near = rare.slice(0, 3).flatMap((topic) => index.about(topic));
        const others = near.filter(
          (other) =>
            other.artifact !== artifact && !taken.has(other.statement) && paraphrases(statement, other.statement),
        );
        for (const other of others) taken.add(other.statement);
        return others.length ? sharedOf([{ artifact, statement }, ...others]) : [];
      }),
  );
}

function sharedOf(said: Located[]): Shared {
  const { label, headings, text, valueStart } = said[0]!.statement;
  return {
    subject: label ?? headings.at(-1) ?? 'statement',
    value: excerpt(plainText(text.slice(valueStart)).replace(/\.$/, ''), 160),
    evidence: said.map(({ artifact, statement }) =>
      evidenceOf(artifact, statement, { start: 0, end: statement.text.length }, 'record'),
    ),
  };
}
