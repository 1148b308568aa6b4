import { once } from '../collections';
import { clauseBefore, opensClause } from './clauses';
import { CONDITIONS, DISMISSAL } from './lexicon/cues';
import { ABSENCE, AUXILIARIES, BY_DECISION, DECIDING_TITLE, DISPLACEMENT, REFUSAL } from './lexicon/rejections';
import { phraseBefore, phrasesFrom, tellingTopics, termIndexAt, textAfter, type PhraseList } from './phrases';
import { isDirected } from './positions';
import { rejectionsOf, type Rejection } from './rejection';
import { dismissalAfter, isHedged, standingOf } from './standing';
import { matchesOf, termsOf } from './terms';
import type { Statement, Term } from './types';

const anyCue = once(
  () => new RegExp(`(${REFUSAL.source})|(${DISPLACEMENT.source})|(${ABSENCE.source})|${DISMISSAL.source}`, 'gi'),
);

/** `To avoid a timeout` names a harm, `users can skip the tour` a feature, and `omit it to start afresh` a usage. */
function isAdvice(cue: string, before: Term[], { rest }: PhraseList): boolean {
  if (!/^(?:avoid|skip|omit)/i.test(cue)) return true;
  return (
    rest[0]?.word !== 'to' && (!before.length || /^(?:should|must|we|will|would|i'd|please)$/.test(before.at(-1)!.word))
  );
}

function refusals(cue: string, before: Term[], list: PhraseList): Rejection[] {
  if (!isAdvice(cue, before, list) || /^does.*depend/i.test(cue)) return [];
  if (/^(?:why|no need)/i.test(cue)) return rejectionsOf(list, 'refused');
  // `Safari does not support X` reports on another product.
  if (
    /^(?:do|will|won)/i.test(cue) &&
    before[0]?.word !== 'for' &&
    (tellingTopics(before).length || before[0]?.word === 'it')
  )
    return [];
  return rejectionsOf({ ...list, rest: [...before, ...list.rest] }, 'refused');
}

function absences(statement: Statement, cue: string, before: Term[], list: PhraseList): Rejection[] {
  // In `no cache, retries and logs` only the cache is absent.
  const isList = /\b(?:or|nor)\b|\//.test(statement.text.slice(list.phrases[0]?.start, list.phrases.at(-1)?.end));
  const absent = isList ? list : { ...list, phrases: list.phrases.slice(0, 1) };
  const last = list.phrases.at(-1);
  const titles = `${statement.headings.at(-1)} ${statement.label}`;
  const isDecided =
    /^no$/i.test(cue) && last && (BY_DECISION.test(textAfter(last)) || (!before.length && DECIDING_TITLE.test(titles)));
  return rejectionsOf(absent, isDecided ? 'refused' : 'absent');
}

/** The thing before a cue such as `is overkill`. */
function dismissed(statement: Statement, cueStart: number, after: number): Rejection[] {
  const terms = termsOf(statement);
  let end = termIndexAt(statement, cueStart);
  while (AUXILIARIES.has(terms[end - 1]?.word)) end--;
  const phrase = phraseBefore(statement, end);
  if (!phrase || !dismissalAfter(statement, terms[end - 1]!.end)) return [];
  const rest = [...clauseBefore(statement, phrase.start), ...phrasesFrom(statement, after).rest];
  return rejectionsOf({ phrases: [phrase], rest }, 'refused');
}

/** What a statement turns down in its own words. */
export function wordedRejections(statement: Statement): Rejection[] {
  const cues = matchesOf(anyCue(), statement.text);
  if (!cues.length) return [];
  const standing = standingOf(statement);
  if (
    standing !== 'held' &&
    standing !== 'against' &&
    !(standing === 'alternative' && /^\W*why not \w/i.test(statement.text))
  )
    return [];

  return cues.flatMap(({ index, 0: cue, 1: refusal, 2: displacement, 3: absence }) => {
    const before = clauseBefore(statement, index);
    if (before.some(({ word }) => CONDITIONS.has(word)) || isHedged(before)) return [];
    const after = termIndexAt(statement, index + cue.length);
    if (!refusal && !displacement && !absence) return dismissed(statement, index, after);

    const isPartOfName =
      /[-_"“]/.test(statement.text[index - 1] ?? '') || /[-_]/.test(statement.text[index + cue.length] ?? '');
    if (isPartOfName || after >= termsOf(statement).length || opensClause(statement, after)) return [];
    const list = phrasesFrom(statement, after);
    if (absence) return absences(statement, cue, before, list);
    if (refusal) return refusals(cue, before, list);
    const instead = phraseBefore(statement, termIndexAt(statement, index));
    const purpose = instead ? clauseBefore(statement, instead.start) : [];
    return instead && isDirected(instead)
      ? rejectionsOf({ ...list, rest: [...purpose, ...list.rest] }, 'passed-over', instead)
      : [];
  });
}
