import { contextTopicsOf, indexOf } from '../../../claims/claimIndex';
import { clauseBefore, clauseEnd } from '../../../claims/clauses';
import { mentionsOf, type Mention } from '../../../claims/mentions';
import { keyOf, tellingTopics, termsIn, textAfter, textOf, type Phrase } from '../../../claims/phrases';
import { isHeld, positionOf } from '../../../claims/positions';
import type { Rejection } from '../../../claims/rejection';
import { rejectionsBy } from '../../../claims/rejections';
import { termsOf, topicsOf } from '../../../claims/terms';
import { groupBy } from '../../../collections';
import type { Run } from '../../../runs/types';
import type { Finding } from '../../types';
import { stanceFinding } from './finding';
import { EVERYWHERE, HAVING, IN_PLACE, NO_HOLDER, WISHES } from './lexicon/presence';

const MOST_ABSENCES = 20;
const VERB_REACH = 6;

/** The phrase is reported as being there, and not merely asked for. */
function reportsPresence(phrase: Phrase): boolean {
  const { statement } = phrase;
  const before = clauseBefore(statement, phrase.start);
  const after = textAfter(phrase);
  const verb = before.findLastIndex(({ word }) => HAVING.has(word));
  const isHad = verb > 0 && before.length - verb <= VERB_REACH && before[verb - 1]!.word !== 'to';
  if (!isHad && !IN_PLACE.test(after) && !(EVERYWHERE.test(after) && !before.length)) return false;
  const isWish =
    termsOf(statement).some(({ word }) => WISHES.has(word)) ||
    contextTopicsOf(statement).some((topic) => WISHES.has(topic));
  return !isWish && isHeld(positionOf(phrase));
}

/** Where the thing is said to be absent: the subject of its clause, and what follows it. */
function holderOf({ phrase, purpose }: Rejection): string[] {
  const clause = clauseBefore(phrase.statement, phrase.start);
  const verb = clause.findIndex(({ word }) => HAVING.has(word));
  const before = tellingTopics(verb < 0 ? clause : clause.slice(0, verb));
  return [...before, ...purpose].filter((topic) => !NO_HOLDER.has(topic));
}

function isSamePlace(run: Run, absence: Rejection, { statement, to, start }: Phrase, isEverywhere: boolean): boolean {
  const holder = holderOf(absence);
  const following = termsOf(statement).slice(to, clauseEnd(statement, to - 1));
  const after = tellingTopics(
    following.slice(following.findIndex(({ word }) => word === 'all' || word === 'every') + 1),
  );
  if (isEverywhere) return after.length > 0 && after.every((topic) => holder.includes(topic));
  if (holder.length) return holder.every((topic) => topicsOf(statement).includes(topic));
  const place = [...tellingTopics(clauseBefore(statement, start)), ...after];
  return indexOf(run).isBrief && place.length <= 3;
}

/** Present against missing. */
export function absentThings(run: Run): Finding[] {
  const { isBrief } = indexOf(run);
  const all = run.rivals.flatMap((artifact) =>
    rejectionsBy(artifact)
      .filter(({ kind }) => kind === 'absent')
      .map((absence) => ({ ...absence, artifact })),
  );
  return [...groupBy(all, ({ phrase }) => keyOf(phrase))].flatMap(([key, group]) => {
    const { phrase } = group[0]!;
    if (tellingTopics(termsIn(phrase)).length < (isBrief ? 1 : 2)) return [];
    const missing = new Set(group.map(({ artifact }) => artifact));
    const reports = mentionsOf(run, phrase).filter(
      (mention) => !missing.has(mention.artifact) && reportsPresence(mention.phrase),
    );
    const contradicts = (absence: Rejection, report: Mention): boolean =>
      isSamePlace(run, absence, report.phrase, EVERYWHERE.test(textAfter(report.phrase)));
    const absences = group
      .slice(0, MOST_ABSENCES)
      .filter((absence) => reports.some((report) => contradicts(absence, report)));
    if (!absences.length) return [];
    const thing = textOf(absences[0]!.phrase);
    return stanceFinding(
      {
        subject: thing,
        key: `present ${key}`,
        severity: 'medium',
        reason: `Both speak of ${thing} in the same place: one finds it there, the other does not.`,
      },
      {
        value: 'it is present',
        mentions: reports.filter((report) => absences.some((absence) => contradicts(absence, report))),
      },
      { value: 'it is missing', mentions: absences },
    );
  });
}
