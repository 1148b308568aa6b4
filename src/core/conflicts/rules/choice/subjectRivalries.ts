import { tellingTopics } from '../../../claims/phrases';
import { isHeld } from '../../../claims/positions';
import { termsOf } from '../../../claims/terms';
import { groupBy } from '../../../collections';
import type { Pick, Rivalry } from './picks';
import { isAwayFromProduction, subjectOf } from './purposes';

interface Subject {
  pick: Pick;
  name: string;
  topics: string[];
}

function subjectFor(pick: Pick): Subject {
  const terms = subjectOf(pick);
  return { pick, name: terms.map(({ word }) => word).join(' '), topics: tellingTopics(terms).sort() };
}

/** As in `the settings page`. */
function namesScreen({ option, phrase: { statement, from, to } }: Pick): boolean {
  const terms = termsOf(statement);
  const isPlural = terms[to - 1]!.word.endsWith('s');
  return option.slot.name === 'presentation' && !isPlural && from > 0 && tellingTopics([terms[from - 1]!]).length > 0;
}

/** In a few sentences, a word in common is enough to speak of the same thing. */
function looseGroups(subjects: Subject[]): Subject[][] {
  const groups: Subject[][] = [];
  for (const subject of subjects) {
    const isNear = ({ topics }: Subject): boolean =>
      !topics.length || !subject.topics.length || topics.some((topic) => subject.topics.includes(topic));
    const group = groups.find(([first]) => isNear(first!));
    if (group) group.push(subject);
    else groups.push([subject]);
  }
  return groups;
}

function rivalryIn(group: Subject[]): Rivalry[] {
  const picks = group.map(({ pick }) => pick);
  // An author who names two options for one subject has not chosen between them.
  const byFile = [...groupBy(picks, ({ artifact }) => artifact).values()];
  if (byFile.some((own) => own.some(({ option }) => option !== own[0]!.option))) return [];
  const sides = groupBy(picks, ({ option }) => option);
  const named = group.filter(({ name }) => name).sort((a, b) => a.topics.length - b.topics.length)[0];
  return sides.size > 1 ? [{ sides, subject: named && { name: named.name, key: named.topics.join(' ') } }] : [];
}

/** Options of a slot that different artifacts choose for the same screen, field or operation. */
export function subjectRivalries(picks: Pick[], isBrief: boolean): Rivalry[] {
  const subjects = picks.filter((pick) => isHeld(pick.position) && !isAwayFromProduction(pick)).map(subjectFor);
  if (isBrief && subjects.length <= 200) return looseGroups(subjects).flatMap(rivalryIn);
  const named = subjects.filter(
    ({ pick, topics }) => topics.length && (pick.position !== 'assumes' || namesScreen(pick)),
  );
  return [...groupBy(named, ({ topics }) => topics.join(' ')).values()].flatMap(rivalryIn);
}
