import { looksLikeName, phraseBefore, phrasesFrom, termIndexAt, textOf, type Phrase } from '../../../claims/phrases';
import { statementsOf } from '../../../claims/statements';
import type { Statement } from '../../../claims/types';
import { memoize, uniqueBy } from '../../../collections';
import type { Run } from '../../../runs/types';
import { spellingsOf, vocabularyOf, type Slot, type Spelling, type Vocabulary } from './slots';

const OPEN_CHOICE =
  /\b(?:(either|(?:choose|choice|decide|pick) between|(?:options|candidates)(?: are|\W{0,2}:))|vs|versus)\b|(?<=(?:options|candidates)\W{0,2}):/i;
const MOST_NAMED_SLOTS = 200;

/** The names that a statement sets against each other: `either A or B`, `A vs B`, `Options: A, B`. */
function namesOpposedBy(statement: Statement): Phrase[] {
  const cue = OPEN_CHOICE.exec(statement.text);
  if (!cue) return [];
  const { phrases } = phrasesFrom(statement, termIndexAt(statement, cue.index + cue[0].length));
  const first = /^v/i.test(cue[0]) ? phraseBefore(statement, termIndexAt(statement, cue.index)) : undefined;
  const options = first ? [first, ...phrases.slice(0, 1)] : phrases;
  const isName = (phrase: Phrase): boolean => looksLikeName(phrase) || (!first && /^[A-Z]/.test(textOf(phrase)));
  return options.length > 1 && options.every(isName) ? options : [];
}

const groupsIn = memoize((statements: Statement[]): string[][] =>
  statements
    .filter(({ kind, superseded }) => kind !== 'code' && !superseded)
    .map((statement) => namesOpposedBy(statement).map(textOf).sort())
    .filter((names) => names.length),
);

function slotOf(options: string[], origin: Slot['origin']): Spelling[] {
  const spellings = options.map((option) => [origin === 'run' ? `${option}!` : option]);
  return spellingsOf({ name: options.join(' or '), filled: 'once', origin }, spellings);
}

/** The options of the run's settings, and those that the run itself names as alternatives. */
export function runVocabulary({ rivals, settings }: Run): Vocabulary {
  const named = uniqueBy(
    rivals.flatMap((artifact) => groupsIn(statementsOf(artifact))),
    String,
  ).slice(0, MOST_NAMED_SLOTS);
  return vocabularyOf([
    ...settings.choices.flatMap((options) => slotOf(options, 'configuration')),
    ...named.flatMap((options) => slotOf(options, 'run')),
  ]);
}
