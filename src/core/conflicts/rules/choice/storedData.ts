import type { ClaimIndex } from '../../../claims/claimIndex';
import { clauseBefore, clauseEnd } from '../../../claims/clauses';
import { phrasesFrom, tellingTopics, termIndexAt, termsIn } from '../../../claims/phrases';
import { isHeld } from '../../../claims/positions';
import { termsOf, tokenise } from '../../../claims/terms';
import type { Term } from '../../../claims/types';
import { groupBy } from '../../../collections';
import type { Pick, Rivalry } from './picks';
import { isAwayFromProduction, termsAfterFor } from './purposes';
import { DATABASES, NO_DATA, STORING } from './vocabulary/stores';

/** One kind of data, and the place where a statement puts it. */
interface Deposit {
  pick: Pick;
  name: string;
  topics: string[];
}

const MOST_DEPOSITS = 300;
const LONGEST_NAME = 5;
/** The share of two names' weight that they must have in common to mean the same data. */
const SAME_DATA = 0.5;

/** The names of what is stored: `store X in P`, `X is saved to P`, `P for X` and `P: X, Y`. */
function namesOfData(pick: Pick): Term[][] {
  const { statement, start, end, from, to } = pick.phrase;
  const before = clauseBefore(statement, start).filter((term) => term.start >= statement.valueStart);
  const verb = before.findLastIndex(({ stem }) => STORING.has(stem));
  // `Writing logs to disk is slow` puts nothing there.
  if (before[verb]?.word.endsWith('ing')) return [];
  if (verb >= 0) {
    const object = before.slice(verb + 1);
    const named = tellingTopics(object).length ? object : before.slice(0, verb);
    return [tellingTopics(named).length ? named : tokenise(statement.label ?? '')];
  }
  if (from === 0 && end < statement.valueStart && statement.label!.length <= end - start) {
    return phrasesFrom(statement, termIndexAt(statement, statement.valueStart)).phrases.map(termsIn);
  }
  const after = termsOf(statement).slice(to, clauseEnd(statement, to - 1));
  if (/^(?:stores|holds|keeps)$/.test(after[0]?.word ?? '')) return phrasesFrom(statement, to + 1).phrases.map(termsIn);
  const label = tokenise(statement.label ?? '');
  return [
    label.some(({ stem }) => stem === 'storag' || stem === 'stor') && !before.length ? label : [],
    termsAfterFor(pick),
  ];
}

function depositsOf(pick: Pick): Deposit[] {
  return namesOfData(pick).flatMap((terms) => {
    const words = terms.filter(
      (term) => tellingTopics([term]).length && !NO_DATA.has(term.stem) && !STORING.has(term.stem),
    );
    const topics = tellingTopics(words).sort();
    return topics.length && words.length <= LONGEST_NAME
      ? [{ pick, name: words.map(({ word }) => word).join(' '), topics }]
      : [];
  });
}

function isSameData(index: ClaimIndex, a: Deposit, b: Deposit): boolean {
  const weightOf = (topics: string[]): number => topics.reduce((sum, topic) => sum + index.weight(topic), 0);
  const shared = weightOf(a.topics.filter((topic) => b.topics.includes(topic)));
  return (2 * shared) / (weightOf(a.topics) + weightOf(b.topics)) >= SAME_DATA;
}

function isSamePlace({ pick: a }: Deposit, { pick: b }: Deposit): boolean {
  const names = [a.option.name, b.option.name];
  return (
    a.option === b.option || (names.includes('the database') && names.some((name) => DATABASES.has(name.split(' ')[0])))
  );
}

/** The same data that different artifacts keep in different places. */
export function storageRivalries(picks: Pick[], index: ClaimIndex): Rivalry[] {
  const deposits = picks
    .filter((pick) => isHeld(pick.position) && !isAwayFromProduction(pick))
    .flatMap(depositsOf)
    .slice(0, MOST_DEPOSITS)
    .sort((a, b) => a.topics.length - b.topics.length);
  const taken = new Set<Deposit>();
  return deposits.flatMap((deposit) => {
    if (taken.has(deposit)) return [];
    const group = deposits.filter((other) => isSameData(index, deposit, other));
    for (const other of group) taken.add(other);
    // An author who keeps the data in two places has a copy or a cache in mind.
    const byFile = [...groupBy(group, ({ pick }) => pick.artifact).values()];
    if (byFile.some((own) => own.some((other) => !isSamePlace(own[0]!, other)))) return [];
    const opposed = group.filter((one) => group.some((other) => !isSamePlace(one, other)));
    const sides = groupBy(
      opposed.map(({ pick }) => pick),
      ({ option }) => option,
    );
    return sides.size > 1 ? [{ sides, subject: { name: deposit.name, key: deposit.topics.join(' ') } }] : [];
  });
}
