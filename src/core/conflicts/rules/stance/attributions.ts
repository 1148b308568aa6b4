import { clauseBefore, clauseEnd, gapBefore } from '../../../claims/clauses';
import { HEDGES } from '../../../claims/lexicon/cues';
import {
  findStems,
  phraseAt,
  phrasesFrom,
  tellingTopics,
  termIndexAt,
  termsIn,
  type Phrase,
} from '../../../claims/phrases';
import { standingOf } from '../../../claims/standing';
import { plainText, stemOf, termsOf, tokenise, topicsOf } from '../../../claims/terms';
import type { Statement, Term } from '../../../claims/types';
import { groupBy, memoize, once } from '../../../collections';
import {
  CASES,
  COPULAS,
  DENIALS,
  FLAW,
  FLAW_FILLERS,
  INTENSIFIERS,
  MODALS,
  QUALITIES,
  SAFETY,
  SETTING_VERBS,
  type Quality,
} from './lexicon/qualities';

/** A statement that something is, or is not, safe, required, public and so on. */
export interface Attribution {
  phrase: Phrase;
  quality: Quality;
  pole: number;
  /** As the author put it, such as `not required`. */
  value: string;
  subject: string;
  key: string;
  /** The topics after the quality: `to SQL injection`, `for guests`. */
  respect: string[];
}

const qualityWords = once(() => {
  const words = QUALITIES.flatMap((quality) =>
    quality.poles.flatMap((list, pole) =>
      list.split(' ').map((word) => ({ quality, pole, word, terms: tokenise(word) })),
    ),
  );
  return groupBy(words, ({ terms }) => terms.findLast(({ topics }) => topics.length)?.stem);
});

function subjectKey(terms: Term[]): string {
  const telling = tellingTopics(terms);
  return (telling.length ? telling : terms.flatMap(({ topics }) => topics)).sort().join(' ');
}

function subjectText({ text }: Statement, terms: Term[]): string {
  return plainText(text.slice(terms[0]?.start, terms.at(-1)?.end ?? 0)).replace(/^(?:the|an?|all|no) /i, '');
}

function isTiedToCase(statement: Statement): boolean {
  return termsOf(statement).some(({ word }) => CASES.has(word) || HEDGES.has(word));
}

function attributionAt(phrase: Phrase, quality: Quality, pole: number): Attribution | undefined {
  const { statement, from, to } = phrase;
  const terms = termsOf(statement);
  const isLinking = ({ word }: Term): boolean =>
    [COPULAS, MODALS, INTENSIFIERS, DENIALS].some((words) => words.has(word));
  const clause = clauseBefore(statement, phrase.start);
  const subjectTerms = clause.slice(0, clause.findLastIndex((term) => !isLinking(term)) + 1);
  const link = clause.slice(subjectTerms.length).map(({ word }) => word);
  const after = terms
    .slice(to, clauseEnd(statement, to - 1))
    .filter(({ word }) => !INTENSIFIERS.has(word) || word === 'in');
  const isTerse =
    from - link.length === termIndexAt(statement, statement.valueStart) &&
    statement.label !== undefined &&
    !statement.previous;

  if (!isTerse && !link.some((word) => COPULAS.has(word))) return undefined;
  // In `are required fields` and `safe-mode` the word describes another noun.
  if (/^[-_]/.test(gapBefore(statement, to)) || (after[0]?.topics.length && gapBefore(statement, to) === ' '))
    return undefined;
  if (link.includes('can') || link.includes('may') || (quality.isFact && link.some((word) => MODALS.has(word))))
    return undefined;
  if (isTiedToCase(statement)) return undefined;

  const subject = isTerse ? statement.label! : subjectText(statement, subjectTerms);
  const key = subjectKey(isTerse ? tokenise(subject) : subjectTerms);
  const isDenied = link.some((word) => DENIALS.has(word)) !== (subjectTerms[0]?.word === 'no');
  const word = plainText(statement.text.slice(phrase.start, phrase.end)).toLowerCase();
  if (!key) return undefined;
  return {
    phrase: isDenied && link.length ? phraseAt(statement, from - link.length, to) : phrase,
    quality,
    pole: isDenied ? 1 - pole : pole,
    value: isDenied ? `not ${word}` : word,
    subject,
    key,
    respect: tellingTopics(after),
  };
}

function attributionsBy(statement: Statement): Attribution[] {
  const found: Attribution[] = [];
  for (const topic of topicsOf(statement)) {
    const words = qualityWords().get(topic);
    if (!words) continue;
    for (const { quality, pole, word, terms } of words) {
      if (!statement.text.toLowerCase().includes(word) || standingOf(statement) !== 'held') continue;
      for (const phrase of findStems(
        statement,
        terms.map(({ stem }) => stem),
      )) {
        const isWord =
          termsIn(phrase)
            .map((term) => term.word)
            .join('-') === word && gapBefore(statement, phrase.from) !== '-';
        const attribution = isWord ? attributionAt(phrase, quality, pole) : undefined;
        if (attribution) found.push(attribution);
      }
    }
  }
  return found;
}

/** `X has a Y vulnerability` and `no security issues in X` say that X is vulnerable, or safe. */
function flawsNamedBy(statement: Statement): Attribution[] {
  const topics = topicsOf(statement);
  const flaw = topics.includes('vulnerability') || topics.includes('security') ? FLAW.exec(statement.text) : null;
  if (!flaw || standingOf(statement) !== 'held' || isTiedToCase(statement)) return [];
  const [from, to] = [termIndexAt(statement, flaw.index), termIndexAt(statement, flaw.index + flaw[0].length)];
  const before = clauseBefore(statement, flaw.index);
  const after = termsOf(statement).slice(to, clauseEnd(statement, to - 1));
  const verb = before.findIndex(({ word }) => /^(?:has|have|contains?)$/.test(word));
  const place = after.findIndex(({ word }) => word === 'in');
  if (before.some(({ word }) => MODALS.has(word)) || (verb < 1 && place < 0)) return [];
  const subjectTerms = verb > 0 ? before.slice(0, verb) : after.slice(place + 1);
  const isDenied = before.some(({ word }) => DENIALS.has(word));
  const key = subjectKey(subjectTerms);
  if (!key) return [];
  return [
    {
      phrase: phraseAt(statement, from, to),
      quality: SAFETY,
      pole: isDenied ? 0 : 1,
      value: isDenied ? 'safe' : 'vulnerable',
      subject: subjectText(statement, subjectTerms),
      key,
      respect: tellingTopics(before.slice(verb + 1)).filter((topic) => !FLAW_FILLERS.has(topic)),
    },
  ];
}

/** `Disable the cache` says that the cache is disabled. */
function settingBy(statement: Statement): Attribution[] {
  const opening = /^\W*([A-Za-z]+) /.exec(statement.text.slice(0, 16));
  const value = SETTING_VERBS.get(opening?.[1]!.toLowerCase() ?? '');
  if (!value || statement.kind === 'heading' || standingOf(statement) !== 'held' || isTiedToCase(statement)) return [];
  const { phrases, rest } = phrasesFrom(statement, 1);
  const { quality, pole } = qualityWords()
    .get(stemOf(value))!
    .find(({ word }) => word === value)!;
  return phrases.slice(0, 1).map((object) => ({
    phrase: phraseAt(statement, 0, object.to),
    quality,
    pole,
    value,
    subject: subjectText(statement, termsIn(object)),
    key: subjectKey(termsIn(object)),
    respect: tellingTopics(rest),
  }));
}

export const attributionsIn = memoize((statements: Statement[]) =>
  statements
    .filter(({ kind }) => kind !== 'code')
    .flatMap((statement) => [...attributionsBy(statement), ...flawsNamedBy(statement), ...settingBy(statement)]),
);
