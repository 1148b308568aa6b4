import { gapBefore } from '../../../claims/clauses';
import { DEPENDENCY_LINE, PADDING } from '../../../claims/lexicon/positions';
import { continuesPhrase, findStems, isInCode, standsAlone, type Phrase } from '../../../claims/phrases';
import { isSketch } from '../../../claims/standing';
import { termsOf, topicsOf } from '../../../claims/terms';
import type { Statement } from '../../../claims/types';
import { memoize } from '../../../collections';
import { builtInVocabulary, type Option, type Spelling, type Vocabulary } from './slots';

/** An artifact's position on an option is clear after this many mentions, and the rest are not read. */
const MOST_MENTIONS = 150;

export interface NamedOption {
  option: Option;
  phrase: Phrase;
}

/** `No database calls` does not do without a database, and in other languages `no` is no negation. */
function doesWithout({ statement, from, to }: Phrase): boolean {
  const terms = termsOf(statement);
  const isEnglish =
    from === 0 ||
    gapBefore(statement, from) !== ' ' ||
    /^(?:with|and|is|has|needs|requires|uses?)$/.test(terms[from - 1]!.word);
  return isEnglish && (!continuesPhrase(statement, to) || PADDING.has(terms[to]!.word) || terms[to]!.word === 'step');
}

function isWrittenAs(phrase: Phrase, { exactly, stems }: Spelling): boolean {
  if (stems[0] === 'no') return doesWithout(phrase);
  if (!exactly) return true;
  const { statement, start, end } = phrase;
  const written = statement.text.slice(start, end);
  const isWholeValue = !/\w{2}/.test(statement.text.slice(statement.valueStart, start) + statement.text.slice(end));
  if (isWholeValue && statement.kind === 'data') return written.toLowerCase() === exactly.toLowerCase();
  if (written !== exactly) return isInCode(phrase) && statement.kind === 'code' && written === exactly.toLowerCase();
  // A capital at the start of a sentence, or in a title, does not make a name.
  const hasOwnCapitals = !/^[A-Z][a-z]+$/.test(exactly);
  const opensSentence = !/\w/.test(statement.text.slice(statement.valueStart, start).replace(/^\W*\d+\W*/, ''));
  const goesOnAsProse =
    /^\W* [a-zA-Z]/.test(statement.text.slice(end)) &&
    !/^\W* (?:for|with|is|v\d|API)\b/.test(statement.text.slice(end));
  return hasOwnCapitals || !((opensSentence || statement.kind === 'heading') && goesOnAsProse);
}

function isInside(inner: Phrase, outer: Phrase): boolean {
  return outer.from <= inner.from && inner.to <= outer.to && outer.to - outer.from > inner.to - inner.from;
}

function optionsNamedBy(statement: Statement, spellings: Spelling[]): NamedOption[] {
  const named = spellings.flatMap((spelling) =>
    findStems(statement, spelling.stems)
      .filter((phrase) => standsAlone(phrase) && isWrittenAs(phrase, spelling))
      .map((phrase) => ({ option: spelling.option, phrase })),
  );
  // `React Native` does not name React.
  return named.filter(({ phrase }) => !named.some((other) => isInside(phrase, other.phrase)));
}

/** The spellings whose words the statement has, in whatever order. For most statements there is none. */
function candidatesFor(statement: Statement, vocabulary: Vocabulary): Spelling[] | undefined {
  const topics = topicsOf(statement);
  let candidates: Spelling[] | undefined;
  for (const topic of topics) {
    const spellings = vocabulary.get(topic);
    if (!spellings) continue;
    for (const spelling of spellings) {
      if (spelling.alongWith.every((other) => topics.includes(other)) && spelling.isIn(statement.text))
        (candidates ??= []).push(spelling);
    }
  }
  return candidates;
}

export function optionsIn(statements: Statement[], vocabulary: Vocabulary): NamedOption[] {
  const named: NamedOption[] = [];
  const counts = new Map<Option, number>();
  for (const statement of vocabulary.size ? statements : []) {
    if (statement.kind === 'code' && !isSketch(statement) && !DEPENDENCY_LINE.test(statement.text)) continue;
    const candidates = candidatesFor(statement, vocabulary);
    const wanted = candidates?.filter(({ option }) => (counts.get(option) ?? 0) < MOST_MENTIONS);
    if (!wanted?.length) continue;
    for (const one of optionsNamedBy(statement, wanted)) {
      counts.set(one.option, (counts.get(one.option) ?? 0) + 1);
      named.push(one);
    }
  }
  return named;
}

export const builtInOptionsIn = memoize((statements: Statement[]) => optionsIn(statements, builtInVocabulary()));
