import type { Artifact } from '../../../artifacts/types';
import { statementsOf } from '../../../claims/statements';
import type { Statement } from '../../../claims/types';
import { groupBy, memoize } from '../../../collections';
import { floorIndex, type Span } from '../../../text/positions';

/** A match, whose span is one of the statement's text. */
export interface Hit extends Span {
  statement: Statement;
  match: RegExpExecArray;
}

const startsOf = memoize((statements: Statement[]) => statements.map(({ start }) => start));

/** The last statement that starts at or before an offset of the body. */
export function statementAt(artifact: Artifact, offset: number): Statement | undefined {
  const statements = statementsOf(artifact);
  return statements[floorIndex(startsOf(statements), offset)];
}

/** The matches of a global pattern in what an artifact says. Prose is scanned in one pass, which is much the fastest. */
export function hitsIn(artifact: Artifact, pattern: RegExp): Hit[] {
  const hits: Hit[] = [];
  const add = (statement: Statement | undefined, match: RegExpExecArray, start: number): void => {
    const end = start + match[0].length;
    if (statement && !statement.superseded && start >= 0 && end <= statement.text.length)
      hits.push({ statement, match, start, end });
  };
  const scan = (text: string, visit: (match: RegExpExecArray) => void): void => {
    pattern.lastIndex = 0;
    for (let match = pattern.exec(text); match; match = pattern.exec(text)) visit(match);
  };
  if (artifact.data) {
    for (const statement of statementsOf(artifact)) scan(statement.text, (match) => add(statement, match, match.index));
  } else {
    const statements = statementsOf(artifact);
    let index = 0;
    scan(artifact.body.text, (match) => {
      while (index + 1 < statements.length && statements[index + 1]!.start <= match.index) index++;
      const statement = statements[index];
      add(statement, match, match.index - (statement?.start ?? 0));
    });
  }
  return hits;
}

/** Remembers what is read from an artifact for as long as its text stays the same. */
export function perText<T>(read: (artifact: Artifact) => T[]): (artifact: Artifact) => (T & { artifact: Artifact })[] {
  const byBody = new WeakMap<Artifact['body'], T[]>();
  return memoize((artifact) => {
    if (!byBody.has(artifact.body)) byBody.set(artifact.body, read(artifact));
    return byBody.get(artifact.body)!.map((item) => ({ ...item, artifact }));
  });
}

/** The letters of alphabets, for use in a character class. `\p{L}` takes milliseconds to compile. */
export const LETTERS = String.raw`a-zA-Z\u00b5\u00c0-\u00d6\u00d8-\u1fff`;

const SHORT_TEXT = 2500;
const MOST_SIBLINGS = 12;

/** In a short answer every statement matters, and a likeness between two is unlikely to be chance. */
export const isShort = ({ body }: Artifact): boolean => body.text.length <= SHORT_TEXT;

/** The text of the field with such a key, in the data record around a statement. */
export function siblingOf({ record }: Statement, key: RegExp): string | undefined {
  const node = record?.entries.slice(0, MOST_SIBLINGS).find((entry) => key.test(entry.key))?.value;
  return node?.kind === 'string' ? node.value : undefined;
}

/** A name in camel case or snake case that is neither called nor a file's. */
export const COMPOUND_NAME =
  /\b[a-z][a-z\d]{0,40}(?:(?:_[a-z\d]{1,40}){1,8}|(?:[A-Z][a-z\d]{0,40}){1,8})\b(?![(/]|\.[a-z])/g;

export const compoundNamesIn = memoize((artifact: Artifact) =>
  groupBy(hitsIn(artifact, COMPOUND_NAME), ({ match }) => match[0]),
);
