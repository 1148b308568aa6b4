// Words that matter when one finding is matched with another. Both lists are looked up by stem.
import { stemOf } from '../../claims/terms';
import { once } from '../../collections';

const stems = (list: string): string[] => list.trim().split(/\s+/).map(stemOf);

/** Every finding says these. */
export const REVIEW_FILLER = once(
  () =>
    new Set(
      stems(`severity critical high medium low minor major nit blocker priority issue finding problem description detail
      impact fix recommendation recommend suggestion suggested location file line category risk potential possible
      possibly consider add missing lack lacks bug concern note evidence current currently cwe cvss effort confidence
      vulnerability vulnerable`),
    ),
);

/** Reviewers say one thing in different words; the first of each line stands for the rest. */
export const SYNONYMS = once(
  () =>
    new Map(
      `validate validation unvalidated validator
      sanitize sanitise sanitization sanitisation unsanitized unsanitised escape unescaped
      auth authentication authenticate unauthenticated authn
      authorize authorization authorisation unauthorized authz
      verify verification unverified
      expose exposure leak leakage disclosure disclose
      duplicate duplication redundant
      config configuration configure
      parameter param
      database db
      env environment
      unbounded unlimited
      inject injection
      paginate pagination
      encrypt encryption unencrypted
      expire expiry expiration
      concurrent concurrency
      sync synchronous synchronously
      async asynchronous
      compare comparison
      inconsistent inconsistency
      dependency dep
      secret credential
      hardcode hardcoded
      test untested
      unused dead
      swallow silently silent`
        .split('\n')
        .map(stems)
        .flatMap((group) => group.map((stem) => [stem, group[0]!] as const)),
    ),
);

/** A title that matches one of these is about the tests or the docs of something. */
export const FACETS = [
  /\b(?:tests?|tested|untested|testing|coverage)\b/i,
  /\b(?:(?:un)?document(?:ed|ation)|docs|docstrings?|readme|jsdoc)\b/i,
];
