import { indexOf } from '../../../claims/claimIndex';
import { MOST_POSTINGS } from '../../../claims/mentions';
import { phraseAt, phrasesFrom, tellingTopics, termsIn, textOf, type Phrase } from '../../../claims/phrases';
import { standingOf } from '../../../claims/standing';
import { termsOf, topicsOf } from '../../../claims/terms';
import type { Statement } from '../../../claims/types';
import { uniqueBy } from '../../../collections';
import type { Run } from '../../../runs/types';
import type { Finding } from '../../types';
import { stanceFinding } from './finding';
import { DROPPED, DROPPED_TOPICS, DUTY, TASK_VERBS } from './lexicon/timing';

/** What a task that is marked as skipped would have built. */
function skippedBy(statement: Statement): Phrase | undefined {
  if (!DROPPED.test(statement.text)) return undefined;
  const verb = termsOf(statement).findIndex(({ word }) => TASK_VERBS.has(word));
  return verb < 0 ? undefined : phrasesFrom(statement, verb + 1).phrases[0];
}

/** The words of a requirement that name the work, when it has all of them close together. */
function dutyIn(statement: Statement, topics: string[]): Phrase | undefined {
  if (!topics.every((topic) => topicsOf(statement).includes(topic))) return undefined;
  if (!DUTY.test(statement.text) || standingOf(statement) !== 'held') return undefined;
  const places = topics.map((topic) => termsOf(statement).findIndex((term) => term.topics.includes(topic)));
  const [from, last] = [Math.min(...places), Math.max(...places)];
  return from >= 0 && last - from <= topics.length * 2 ? phraseAt(statement, from, last + 1) : undefined;
}

/** A task that is marked as skipped or deferred, against a requirement that asks for its work. */
export function skippedWork(run: Run): Finding[] {
  const index = indexOf(run);
  const skipped = DROPPED_TOPICS.flatMap((topic) => index.about(topic)).flatMap(({ artifact, statement }) => {
    const phrase = skippedBy(statement);
    const topics = phrase ? tellingTopics(termsIn(phrase)) : [];
    return phrase && topics.length > 1 ? [{ artifact, phrase, topics }] : [];
  });
  return uniqueBy(skipped, ({ topics }) => topics.join()).flatMap((task) => {
    const rarest = task.topics.toSorted((a, b) => index.count(a) - index.count(b))[0]!;
    const duties = (index.count(rarest) > MOST_POSTINGS ? [] : index.about(rarest)).flatMap(
      ({ artifact, statement }) => {
        const phrase = artifact === task.artifact ? undefined : dutyIn(statement, task.topics);
        return phrase ? [{ artifact, phrase }] : [];
      },
    );
    if (!duties.length) return [];
    const work = textOf(task.phrase);
    return stanceFinding(
      {
        subject: work,
        key: `skipped ${task.topics.join(' ')}`,
        severity: 'high',
        domain: 'requirements',
        reason: `Both name ${work}: one requires it, the other marks its task as not done.`,
      },
      { value: `${work} is required`, mentions: duties },
      { value: `${work} is skipped`, mentions: [task] },
    );
  });
}
