import { indexOf } from '../../../claims/claimIndex';
import { clauseBefore, clauseEnd } from '../../../claims/clauses';
import { CONDITIONS, HEDGES, NEGATIONS } from '../../../claims/lexicon/cues';
import { REJECTION_HINT } from '../../../claims/lexicon/rejections';
import { MOST_POSTINGS, type Mention } from '../../../claims/mentions';
import { phraseAt, tellingTopics, termIndexAt, textOf, type Phrase } from '../../../claims/phrases';
import { standingOf } from '../../../claims/standing';
import { statementsOf } from '../../../claims/statements';
import { stemOf, termsOf } from '../../../claims/terms';
import type { Statement, Term } from '../../../claims/types';
import { groupBy, memoize, once } from '../../../collections';
import type { Run } from '../../../runs/types';
import type { Finding } from '../../types';
import { stanceFinding } from './finding';
import { HELPERS, LIMITS, PREPOSITIONS, PROHIBITION, SYNONYMS, THE_PRODUCT } from './lexicon/acts';

/** Who does what to what, as one clause has it. */
interface Act {
  phrase: Phrase;
  verb: string;
  isDenied: boolean;
  /** The actor, the verb, the object and the small words that narrow them. */
  key: string;
  object: string[];
  /** The topics after the object, such as `in the browser`. */
  circumstances: string[];
}

const synonyms = once(() => {
  const groups = SYNONYMS.trim()
    .split('\n')
    .map((line) => line.split(' ').map(stemOf));
  return new Map(groups.flatMap((stems) => stems.map((stem) => [stem, stems[0]!])));
});

function verbOf({ stem }: Term): string {
  return synonyms().get(stem) ?? stem;
}

/** Reads the clause around the verb at `index`. */
function actAt(statement: Statement, index: number): Act | undefined {
  const terms = termsOf(statement);
  const before = clauseBefore(statement, terms[index]!.start);
  const subject = before.slice(0, before.findLastIndex(({ word }) => !HELPERS.has(word)) + 1);
  const helpers = before.slice(subject.length).map(({ word }) => word);
  const after = terms.slice(index + 1, clauseEnd(statement, index));
  if (terms.some(({ word }) => CONDITIONS.has(word) || HEDGES.has(word))) return undefined;
  if ([...subject, ...after].some(({ word }) => NEGATIONS.has(word))) return undefined;

  const isPassive =
    /(?:ed|wn|pt|nt)$/.test(terms[index]!.word) && helpers.some((word) => ['be', 'is', 'are'].includes(word));
  const objectLength = isPassive ? 0 : after.findIndex(({ word }) => PREPOSITIONS.has(word) || word === 'and');
  const objectTerms = objectLength < 0 ? after : after.slice(0, objectLength);
  const object = tellingTopics(isPassive ? subject : objectTerms.filter(({ word }) => !HELPERS.has(word))).sort();
  if (!object.length) return undefined;

  const actor = isPassive ? [] : subject.filter(({ word, topics }) => topics.length && !THE_PRODUCT.has(word));
  const limits = [...subject, ...after].filter(({ word }) => LIMITS.has(word) || /^\d/.test(word));
  const verb = verbOf(terms[index]!);
  return {
    phrase: phraseAt(statement, index - (isPassive ? before.length : helpers.length), index + 1 + objectTerms.length),
    verb,
    isDenied: helpers.some((word) => NEGATIONS.has(word)),
    key: [actor.map(({ stem }) => stem), verb, object, limits.map(({ word }) => word)].join(';'),
    object,
    circumstances: tellingTopics(after.slice(objectTerms.length)),
  };
}

function prohibitionBy(statement: Statement): Act[] {
  const cue = PROHIBITION.exec(statement.text);
  if (!cue || standingOf(statement) !== 'held') return [];
  const terms = termsOf(statement);
  let index = termIndexAt(statement, cue.index + cue[0].length);
  while (HELPERS.has(terms[index]?.word)) index++;
  const act = terms[index]?.topics.length ? actAt(statement, index) : undefined;
  return act?.isDenied ? [act] : [];
}

const prohibitionsIn = memoize((statements: Statement[]) =>
  statements
    .filter(({ kind, text }) => kind !== 'code' && (REJECTION_HINT.test(text) || /cannot/i.test(text)))
    .flatMap(prohibitionBy),
);

/** The statements of the run that ask for, or allow, the very act. */
function demandsOf(run: Run, prohibitions: Act[]): Mention[] {
  const index = indexOf(run);
  const { object, verb, key } = prohibitions[0]!;
  const rarest = [...object].sort((a, b) => index.count(a) - index.count(b))[0]!;
  if (index.count(rarest) > MOST_POSTINGS) return [];
  return index.about(rarest).flatMap(({ artifact, statement }) => {
    if (!object.every((topic) => statement.topics!.includes(topic))) return [];
    const at = termsOf(statement).findIndex((term) => verbOf(term) === verb);
    const act =
      at >= 0 && statement.kind !== 'heading' && standingOf(statement) === 'held' ? actAt(statement, at) : undefined;
    if (!act || act.isDenied || act.key !== key) return [];
    const isCovered = prohibitions.some(({ circumstances }) =>
      circumstances.every((topic) => act.circumstances.includes(topic)),
    );
    return isCovered ? [{ artifact, phrase: act.phrase }] : [];
  });
}

/** Must against must not. */
export function prohibitedActs(run: Run): Finding[] {
  const all = run.rivals.flatMap((artifact) =>
    prohibitionsIn(statementsOf(artifact)).map((act) => ({ ...act, artifact })),
  );
  return [...groupBy(all, ({ key }) => key)].flatMap(([key, prohibitions]) => {
    const demands = demandsOf(run, prohibitions.slice(0, MOST_POSTINGS));
    const demanding = new Set(demands.map(({ artifact }) => artifact));
    // An author who says both is speaking of two cases.
    if (!demands.length || prohibitions.some(({ artifact }) => demanding.has(artifact))) return [];
    const [demanded, forbidden] = [textOf(demands[0]!.phrase), textOf(prohibitions[0]!.phrase)];
    return stanceFinding(
      {
        subject: demanded.replace(/^(?:(?:must|shall|should|will|may|can|always) )+/i, ''),
        key: `act ${key}`,
        severity: 'high',
        reason: 'Both have the same actor, verb and object, and one of them is negated.',
      },
      { value: `“${demanded}”`, mentions: demands },
      { value: `“${forbidden}”`, mentions: prohibitions },
    );
  });
}
