import { clauseBefore, clauseEnd } from '../../../claims/clauses';
import { phrasesFrom, tellingTopics, termsIn, type Phrase } from '../../../claims/phrases';
import { termsOf, tokenise, topicsIn } from '../../../claims/terms';
import type { Term } from '../../../claims/types';
import type { Pick } from './picks';
import { AWAY_FROM_PRODUCTION, BENEFITS, FILLERS, LAYERS } from './vocabulary/purposes';

/** How many words may stand between an option and its `for`. */
const PURPOSE_REACH = 3;

/** The terms that say what an option is for, without those that any option of its slot would come with. */
function withoutFillers(terms: Term[], { option }: Pick): Term[] {
  const slotTopics = topicsIn(option.slot.name);
  return terms.filter(
    (term) => tellingTopics([term]).length && !FILLERS.has(term.stem) && !slotTopics.includes(term.stem),
  );
}

export function termsAfterFor({ phrase: { statement, to } }: Pick): Term[] {
  const following = termsOf(statement).slice(to, Math.min(to + PURPOSE_REACH, clauseEnd(statement, to - 1)));
  const at = following.findIndex(({ word }) => word === 'for');
  const terms = at < 0 ? [] : phrasesFrom(statement, to + at + 1).phrases.flatMap(termsIn);
  return BENEFITS.test(terms.map(({ word }) => word).join(' ')) ? [] : terms;
}

/** What the option is said to be used for: `X for orders`, `orders are stored in X`. Empty when it is not said. */
export function purposeOf(pick: Pick): string[] {
  const before = clauseBefore(pick.phrase.statement, pick.phrase.start);
  const isStorage = before.some(({ stem }) => ['stor', 'sav', 'persist', 'keep', 'kept', 'liv'].includes(stem));
  return tellingTopics(withoutFillers([...(isStorage ? before : []), ...termsAfterFor(pick)], pick));
}

/** The words of its clause and label that say which screen, field or operation the option is for. */
export function subjectOf(pick: Pick): Term[] {
  const { statement, start, to } = pick.phrase;
  const before = clauseBefore(statement, start).filter((term) => term.start >= statement.valueStart);
  const after = termsAfterFor(pick);
  const own = withoutFillers([...before, ...after], pick);
  if (own.length) return own;
  const rest = termsOf(statement).slice(to, clauseEnd(statement, to - 1));
  const labelled = withoutFillers(tokenise(statement.label ?? ''), pick);
  return labelled.length ? labelled : withoutFillers(rest, pick);
}

export function layerOf({ phrase: { statement } }: Pick): string | undefined {
  const { text, label, path, headings } = statement;
  const context = [text, label, path?.join(' '), headings.length > 1 ? headings.at(-1) : '']
    .join(' ')
    .replaceAll('_', ' ');
  const layers = LAYERS.filter(([, pattern]) => pattern.test(context));
  return layers.length === 1 ? layers[0]![0] : undefined;
}

/** A tool for tests is always used in tests; anything else that is, may differ in production. */
export function isAwayFromProduction({ option, phrase: { statement, start, end } }: Pick): boolean {
  if (/test|automation|lint|format|bundler/.test(option.slot.name)) return false;
  const isKeyedSo = statement.path?.some((step) =>
    /^(?:test|testing|dev|development|local)(?:$|[_A-Z])/.test(String(step)),
  );
  const isForTests = /^\W* for (?:\w+ )?test/i.test(statement.text.slice(end, end + 40));
  return (
    isKeyedSo === true ||
    isForTests ||
    AWAY_FROM_PRODUCTION.test(statement.text.slice(Math.max(0, start - 30), end + 40))
  );
}

/** As in `Language: Go` and `the service is written in Go`. */
export function namesLanguage({ statement, start }: Phrase): boolean {
  const before = statement.text.slice(Math.max(0, start - 40), start);
  return (
    /language/i.test(statement.label ?? '') ||
    /\b(?:write|written|implement(?:ed)?|buil[dt]) (?:the \w+ |it )?in \W*$/i.test(before)
  );
}
