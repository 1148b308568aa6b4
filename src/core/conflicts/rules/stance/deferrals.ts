import type { Artifact } from '../../../artifacts/types';
import { indexOf } from '../../../claims/claimIndex';
import { MOST_POSTINGS, type Mention } from '../../../claims/mentions';
import {
  phraseAt,
  phrasesFrom,
  tellingTopics,
  termIndexAt,
  termsIn,
  textOf,
  type Phrase,
} from '../../../claims/phrases';
import { standingOf } from '../../../claims/standing';
import { statementsOf } from '../../../claims/statements';
import { termsOf, topicsOf } from '../../../claims/terms';
import type { Statement } from '../../../claims/types';
import { memoize } from '../../../collections';
import type { Run } from '../../../runs/types';
import type { Finding } from '../../types';
import { stanceFinding } from './finding';
import { AT_ONCE, PUT_OFF_TITLE, PUTS_OFF, THIS_RELEASE_TITLE } from './lexicon/timing';

/** A feature that a list leaves for later, or out altogether. */
interface Deferral {
  phrase: Phrase;
  /** The topics of its name. */
  topics: string[];
  /** The topics after its name, which narrow it: `for .env changes`. */
  narrowing: string[];
}

/** The share of a feature's name, weighted by rarity, that is enough in a statement that says `now`. */
const PART_OF_NAME = 0.4;
const ENOUGH_NARROWING = 0.6;

function deferralBy(statement: Statement): Deferral[] {
  const { listItem, column, previous, parent, leadIn, headings, superseded, text } = statement;
  if (superseded || previous || parent || (!listItem && column !== 0)) return [];
  if (!PUT_OFF_TITLE.test(leadIn?.text ?? headings.at(-1) ?? '')) return [];
  const { phrases, rest } = phrasesFrom(statement, termIndexAt(statement, /^\[[ xX]\]/.test(text) ? 3 : 0));
  const [phrase] = phrases;
  const topics = phrase ? tellingTopics(termsIn(phrase)) : [];
  return phrase && topics.length > 1 ? [{ phrase, topics, narrowing: tellingTopics(rest) }] : [];
}

const deferralsIn = memoize((statements: Statement[]) => statements.flatMap(deferralBy));

/** The statement, or one before it in its paragraph, says that the work is due now. */
function saysNow(statement: Statement): boolean {
  let said = statement;
  for (let back = 0; back < 2 && said.previous && !AT_ONCE.test(said.text); back++) said = said.previous;
  return AT_ONCE.test(said.text);
}

/** How much of a feature's name the statement must repeat to ask for it now; undefined when it asks for nothing. */
function neededShare(statement: Statement): number | undefined {
  const { kind, text, headings, leadIn, row } = statement;
  if (kind === 'heading' || PUTS_OFF.test(text)) return undefined;
  const isNeverSkipped = /^\W*skip/i.test(text) && row?.cells.some((cell) => /^\W*never\b/i.test(cell));
  if (isNeverSkipped) return PART_OF_NAME;
  if (standingOf(statement) !== 'held') return undefined;
  if (saysNow(statement)) return PART_OF_NAME;
  return THIS_RELEASE_TITLE.test(leadIn?.text ?? headings.at(-1) ?? '') ? 1 : undefined;
}

/** The words of the statement that open the feature's name, two or more in a row. */
function nameIn(statement: Statement, { topics }: Deferral): Phrase | undefined {
  const terms = termsOf(statement);
  const from = terms.findIndex((term, at) => term.stem === topics[0] && terms[at + 1]?.stem === topics[1]);
  if (from < 0) return undefined;
  const length = terms.slice(from).findIndex(({ stem }) => !topics.includes(stem));
  return phraseAt(statement, from, length < 0 ? terms.length : from + length);
}

function demandsFor(run: Run, deferral: Deferral, deferring: Artifact): Mention[] {
  const index = indexOf(run);
  const { topics, narrowing } = deferral;
  const rarer = index.count(topics[0]!) < index.count(topics[1]!) ? topics[0]! : topics[1]!;
  if (index.count(rarer) > MOST_POSTINGS) return [];
  const weightOf = (some: string[]): number => some.reduce((sum, topic) => sum + index.weight(topic), 0);
  return index.about(rarer).flatMap(({ artifact, statement }) => {
    const own = topicsOf(statement);
    if (
      artifact === deferring ||
      narrowing.filter((topic) => own.includes(topic)).length < narrowing.length * ENOUGH_NARROWING
    )
      return [];
    const phrase = nameIn(statement, deferral);
    const needed = phrase && neededShare(statement);
    const share = weightOf(topics.filter((topic) => own.includes(topic))) / weightOf(topics);
    return phrase && needed && share >= needed ? [{ artifact, phrase }] : [];
  });
}

/** A feature that one agent leaves for later and another asks for in this release. */
export function deferredFeatures(run: Run): Finding[] {
  return run.rivals.flatMap((artifact) =>
    deferralsIn(statementsOf(artifact)).flatMap((deferral) => {
      const demands = demandsFor(run, deferral, artifact);
      if (!demands.length) return [];
      const feature = textOf(deferral.phrase);
      return stanceFinding(
        {
          subject: feature,
          key: `release ${deferral.topics.join(' ')}`,
          severity: 'medium',
          domain: 'requirements',
          reason: `Both name ${feature}: one leaves it out of this release, the other asks for it now.`,
        },
        { value: `${feature} is not in this release`, mentions: [{ artifact, phrase: deferral.phrase }] },
        { value: `${feature} is needed now`, mentions: demands },
      );
    }),
  );
}
