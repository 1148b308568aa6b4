// One set of allowed values, listed differently in prose, code or a schema.
import type { Artifact, DataNode } from '../../../artifacts/types';
import { COMMON_WORDS } from '../../../claims/lexicon/commonWords';
import { standingOf } from '../../../claims/standing';
import { spanIn } from '../../../claims/statements';
import { stemOf } from '../../../claims/terms';
import { groupBy } from '../../../collections';
import type { Run } from '../../../runs/types';
import type { Span } from '../../../text/positions';
import { excerpt } from '../../../text/words';
import type { Evidence, Finding } from '../../types';
import { valuesClash } from './models/differences';
import { VALUE_LIST, valuesOfList } from './models/enumValues';
import { listLike } from './models/notations';
import { hitsIn, isShort, perText, statementAt } from './scan';
import { lettersOf, wordsOfName } from './spelling';

interface ValueSet {
  artifact: Artifact;
  /** The words of its name, the last being what it is a set of, such as `order status`. */
  words: string[];
  values: string[];
  span: Span;
  statement: Span;
  /** The list as written, where it stands in a sentence or a line. */
  list?: string;
  /** Its author says that there are no other values. */
  isComplete?: boolean;
}

type Unowned = Omit<ValueSet, 'artifact'>;

const SET_NOUNS = 'status(?:es)?|states?|roles?|types?|kinds?|priorit(?:y|ies)|categor(?:y|ies)|levels?|modes?|tiers?';
const SET_NOUN = new RegExp(
  String.raw`(?:${SET_NOUNS})(?=[*\x60"?]{0,3} ?(?:[:=(|]|is |are |can |may |must |shall |field|enum|value|column))`,
  'gi',
);
const INTRODUCTION = String.raw`[*\x60"?]{0,3}(?: (?:field|enum|values?|column))?(?:\s?[:=(|]|\s(?:is|are|(?:can|may|must|shall) be)\b)[*\s]{0,4}(?:(?:[sS]tring|[eE]num|ENUM|one of|either)[\s:(|,]{1,4}){0,2}\|?\s?`;
const LISTED = new RegExp(`^(${INTRODUCTION})(${VALUE_LIST.any})(?=[.;)\\]]|\\s?$|\\s(?:[-–—(]|//))`);
const ENUM_BLOCK = /\benum (?:class )?(\w+)[^{\n]{0,30}\s?\{([^{}]{1,1000})\}/g;
const NOT_VALUES = /^(?:string|number|null|undefined|boolean|required|optional|etc|default|nullable|enum)$/i;
const MOST_COMPARED = 30;
const LONGEST_VALUE = 80;

function listedIn(artifact: Artifact): Unowned[] {
  return hitsIn(artifact, SET_NOUN).flatMap(({ statement, end }) => {
    const { text } = statement;
    const [, introduction, list] = LISTED.exec(text.slice(end)) ?? [];
    const values = list ? valuesOfList(list) : [];
    if (
      !list ||
      values.some((value) => NOT_VALUES.test(value)) ||
      /^\W*(?:etc|\.\.\.)/.test(text.slice(end + introduction!.length + list.length))
    )
      return [];
    const start = end + introduction!.length;
    const name = /(?:\w+ )?[*`"]{0,3}\w*$/.exec(text.slice(Math.max(0, end - 40), end))![0];
    const words = wordsOfName(name).filter((word) => !COMMON_WORDS.has(word));
    return {
      words,
      values,
      list,
      span: spanIn(statement, { start, end: start + list.length }),
      statement,
      isComplete: /one of|either| be\b/.test(introduction!),
    };
  });
}

function declaredIn(artifact: Artifact): Unowned[] {
  return [...artifact.body.text.matchAll(ENUM_BLOCK)].map(({ 0: whole, 1: name, 2: body, index }) => {
    const members = body!.replace(/\/\/.*|\([^()]*\)/g, '').split(/[,;\n]/);
    const values = members.flatMap(
      (member) => /["']([^"']+)/.exec(member)?.[1] ?? /^\s*(?:case )?(\w+)/.exec(member)?.[1] ?? [],
    );
    const span = { start: index, end: index + whole.indexOf(name!, 5) + name!.length };
    return {
      words: wordsOfName(name!),
      values,
      span,
      statement: { start: index, end: index + whole.length },
      isComplete: true,
    };
  });
}

function inSchemas(node: DataNode, names: string[], sets: Unowned[]): Unowned[] {
  if (node.kind === 'array') for (const item of node.items) inSchemas(item, names, sets);
  if (node.kind !== 'object') return sets;
  const name = node.entries.find(({ key }) => key === 'name')?.value;
  // Each operation has its own values for a parameter such as `sort`.
  if (node.entries.some(({ key }) => key === 'in')) return sets;
  const named = name?.kind === 'string' ? [name.value] : names;
  for (const { key, value } of node.entries) {
    const isSet = value.kind === 'array' && (key === 'enum' || /(?:statuses|states|roles|priorities)$/i.test(key));
    const values = isSet ? value.items.flatMap((item) => (item.kind === 'string' ? item.value : [])) : [];
    const own = /^(?:enum|properties|items|schema)$/.test(key) ? named : [...named.slice(-1), key];
    const span = { start: value.start, end: value.end };
    if (values.length)
      sets.push({ words: own.flatMap(wordsOfName), values, span, statement: span, isComplete: key === 'enum' });
    else inSchemas(value, own, sets);
  }
  return sets;
}

const setsOf = perText((artifact) => {
  const declared = artifact.data ? inSchemas(artifact.data.tree(), [], []) : declaredIn(artifact);
  return [...listedIn(artifact), ...declared].filter(({ values, words }) => values.length > 1 && words.length);
});

function sharedCount(a: ValueSet, b: ValueSet): number {
  const values = new Set(a.values.map(lettersOf));
  return b.values.filter((value) => values.has(lettersOf(value))).length;
}

const areEqual = (a: ValueSet, b: ValueSet): boolean =>
  sharedCount(a, b) === Math.max(a.values.length, b.values.length);

const isNamedAlike = (a: ValueSet, b: ValueSet): boolean =>
  a.words.length > 1 && a.words.slice(-2).join() === b.words.slice(-2).join();

/** Most of their values are the same, so they are drafts of one set. */
function areOneSet(a: ValueSet, b: ValueSet): boolean {
  const shared = sharedCount(a, b);
  if (a.words.join() === b.words.join() && isShort(a.artifact) && isShort(b.artifact)) return true;
  if (isNamedAlike(a, b)) return shared > 0;
  const longer = Math.max(a.values.length, b.values.length);
  const haveOtherOwners = a.words.length > 1 && b.words.length > 1;
  return shared >= (haveOtherOwners ? 3 : 2) && shared * 2 >= longer;
}

/** Beside a clash, a mere subset counts where both say in so many words that their list is complete. */
function disagree(a: ValueSet, b: ValueSet): boolean {
  const areComplete = a.isComplete && b.isComplete && a.words.join() === b.words.join();
  return valuesClash(a.values, b.values) || (Boolean(areComplete) && a.values.length !== b.values.length);
}

function isHeld({ artifact, span }: ValueSet): boolean {
  const statement = statementAt(artifact, span.start);
  return !statement || standingOf(statement) === 'held';
}

function evidenceOf({ artifact, span, statement, values, list }: ValueSet, winner: number, theirs: ValueSet): Evidence {
  const place = { artifact, span, statement: { start: statement.start, end: statement.end } };
  const text = list && listLike(list, values, theirs.values);
  if (text) return { ...place, form: 'token', rewrites: { [winner]: text } };
  // A list in data takes another list's place, and no note.
  return { ...place, form: artifact.data && !list ? 'data' : 'prose' };
}

function findingOf(noun: string, sides: ValueSet[][]): Finding {
  const [a, b] = sides.map(([first]) => first!) as [ValueSet, ValueSet];
  const name =
    a.words
      .filter((word) => b.words.includes(word))
      .slice(-2)
      .join(' ') || noun;
  return {
    rule: 'name',
    subject: `values of ${name}`,
    key: `values ${name}`,
    severity: 'medium',
    domain: 'data',
    reason: 'The lists have one name, and one allows a value that the other does not.',
    sides: sides.map((side, own) => ({
      value: excerpt(side[0]!.values.join(', '), LONGEST_VALUE),
      evidence: side.map((set) => evidenceOf(set, 1 - own, own ? a : b)),
    })),
  };
}

function conflictsAmong(noun: string, all: ValueSet[]): Finding[] {
  const findings: Finding[] = [];
  const unreported = new Set(all);
  const first = all.slice(0, MOST_COMPARED);
  // An author who also lists the other's values somewhere has two sets in mind.
  const knows = ({ artifact }: ValueSet, other: ValueSet): boolean =>
    first.some((set) => set.artifact === artifact && areEqual(set, other));
  const conflict = (a: ValueSet, b: ValueSet): boolean =>
    a.artifact !== b.artifact && areOneSet(a, b) && disagree(a, b) && !knows(a, b) && !knows(b, a);
  for (const b of all) {
    const a = first.find((set) => unreported.has(set) && unreported.has(b) && conflict(set, b) && isHeld(set));
    if (!a || !isHeld(b)) continue;
    const sides = [a, b].map((side) => [
      side,
      ...[...unreported].filter((set) => set !== side && areEqual(set, side) && isHeld(set)),
    ]);
    for (const set of sides.flat()) unreported.delete(set);
    findings.push(findingOf(noun, sides));
  }
  return findings;
}

export function findEnumConflicts(run: Run): Finding[] {
  const nounOf = ({ words }: ValueSet): string => stemOf(words.at(-1)!.replace(/^(?:statuses|states?)$/, 'status'));
  return [...groupBy(run.rivals.flatMap(setsOf), nounOf)].flatMap(([noun, sets]) => conflictsAmong(noun, sets));
}
