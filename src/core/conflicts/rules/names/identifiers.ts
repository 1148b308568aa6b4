// Environment variables, constants and fields that prose and code name differently.
import type { Artifact } from '../../../artifacts/types';
import { groupBy } from '../../../collections';
import type { Run } from '../../../runs/types';
import type { Finding } from '../../types';
import { SCOPING_PREFIXES, STORAGE_WORDS, WIRE_WORDS } from './lexicon/nameWords';
import { asRivals, findingOf, pairByDescription, pairByKey, type Uses } from './mismatches';
import { COMPOUND_NAME, compoundNamesIn, hitsIn, isShort, perText } from './scan';
import { lettersOf, senseOf } from './spelling';
import type { Mismatch, Named } from './types';

const CONSTANT = /\b[A-Z][A-Z\d]{0,40}(?:_[A-Z\d]{1,40}){1,8}\b(?!\.\w)/g;
const QUOTED_FIELD = /(?<=[`"])[a-z][a-z\d]*[A-Z_]\w{1,60}(?=[`"])/g;
const ANY_FIELD = new RegExp(
  `${COMPOUND_NAME.source}|(?<=\x60)[a-z]+(?=\x60 (?:field|property|column|attribute))`,
  'g',
);
const NAMES_A_FIELD = /\b(?:fields?|propert(?:y|ies)|attributes?|columns?|keys?|param(?:eter)?s?)\b/i;
const NAMES_A_VARIABLE = /\b(?:env|environment|variables?|export|getenv|environ)\b/i;
/** A file with more fields than this has layers, each with a convention of its own. */
const FEW_FIELDS = 8;

const namesMatching = (pattern: RegExp, artifact: Artifact): Omit<Named, 'artifact'>[] =>
  hitsIn(artifact, pattern).map(({ statement, start, end, match: [name] }) => ({
    statement,
    start,
    end,
    name,
    id: name,
  }));

const constantsOf = perText((artifact) => namesMatching(CONSTANT, artifact));

// In code most such words are local variables; what code declares is compared as a model.
const fieldsOf = perText((artifact) =>
  namesMatching(isShort(artifact) ? ANY_FIELD : QUOTED_FIELD, artifact).filter(
    ({ statement: { text, kind }, start }) =>
      kind === 'code' ? text[start - 1] === '"' : !'/.-'.includes(text[start - 1] ?? ' '),
  ),
);

const isSaidOf = (uses: Named[], words: RegExp): boolean =>
  uses.some(({ statement: { text, headings, leadIn } }) => words.test(`${text} ${leadIn?.text} ${headings.at(-1)}`));

const SAME_SENSE = 'The names are made of words that mean the same, and no file uses both.';

/** `MAX_ROW` is the last index and `MAX_ROWS` the count; `userId` is one of `userIds`. */
const differInNumber = (a: string, b: string): boolean =>
  `${lettersOf(a)}s` === lettersOf(b) || lettersOf(a) === `${lettersOf(b)}s`;

const isStored = (uses: Named[]): boolean =>
  isSaidOf(uses, STORAGE_WORDS) || uses.some(({ artifact }) => /data-model|schema/i.test(artifact.file));

/** `SHOP_API_URL` against `API_URL`, where the first file puts `SHOP_` before several variables. */
function withAndWithoutPrefix(uses: Uses<Named>): Mismatch[] {
  const prefixOf = (name: string): string => name.slice(0, name.indexOf('_') + 1);
  const byPrefix = groupBy(uses.keys(), prefixOf);
  const prefixed = [...uses.keys()].filter(
    (name) => byPrefix.get(prefixOf(name))!.length > 1 && !SCOPING_PREFIXES.has(prefixOf(name)),
  );
  return [...groupBy(prefixed, (name) => name.slice(prefixOf(name).length))].flatMap(([plain, [name, ...others]]) => {
    const [short, long] = [uses.get(plain), uses.get(name!)!];
    const areVariables = short && !others.length && [short, long].every((side) => isSaidOf(side, NAMES_A_VARIABLE));
    const sides = areVariables && asRivals(short, long);
    return sides
      ? { sides, about: senseOf(plain), reason: 'One name is the other with a prefix, and no file uses both.' }
      : [];
  });
}

function constantConflicts(run: Run): Finding[] {
  const uses = groupBy(run.rivals.flatMap(constantsOf), ({ id }) => id);
  const mismatches = [
    ...pairByKey(
      uses,
      ({ name }) => senseOf(name),
      ([a], [b]) => (differInNumber(a!.name, b!.name) ? undefined : SAME_SENSE),
    ),
    ...withAndWithoutPrefix(uses),
    ...pairByDescription(uses, () => true),
  ];
  return mismatches.map((mismatch) =>
    findingOf(
      isSaidOf(mismatch.sides.flat(), NAMES_A_VARIABLE) ? 'environment variable' : 'name of a constant',
      mismatch,
    ),
  );
}

function fieldConflicts(run: Run): Finding[] {
  const uses = groupBy(run.rivals.flatMap(fieldsOf), ({ id }) => id);
  const fieldCounts = new Map(
    run.rivals.map((artifact) => [artifact, new Set(fieldsOf(artifact).map(({ id }) => id)).size]),
  );
  const isInShortFile = (names: Named[]): boolean =>
    names.every(({ artifact }) => fieldCounts.get(artifact)! <= FEW_FIELDS);
  const mentions = ([own]: Named[], [other]: Named[]): boolean => compoundNamesIn(own!.artifact).has(other!.name);

  const explain = (a: Named[], b: Named[]): string | undefined => {
    const areShort = isInShortFile(a) && isInShortFile(b);
    const differInCase = lettersOf(a[0]!.name) === lettersOf(b[0]!.name);
    const areOneLayer = differInCase
      ? areShort && isStored(a) === isStored(b)
      : areShort || [a, b].every((side) => isSaidOf(side, NAMES_A_FIELD) || isSaidOf(side, WIRE_WORDS));
    if (!areOneLayer || differInNumber(a[0]!.name, b[0]!.name) || mentions(a, b) || mentions(b, a)) return undefined;
    return differInCase ? 'The names differ only in case and separators, and no file uses both.' : SAME_SENSE;
  };
  const mismatches = [
    ...pairByKey(uses, ({ name }) => senseOf(name), explain),
    ...pairByDescription(uses, (a, b) => [a, b].every(({ statement }) => NAMES_A_FIELD.test(statement.text))),
  ];
  return mismatches.map((mismatch) => findingOf('field name', mismatch));
}

export const findIdentifierConflicts = (run: Run): Finding[] => [...constantConflicts(run), ...fieldConflicts(run)];
