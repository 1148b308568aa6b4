import { CONDITIONS } from './lexicon/cues';
import { PADDING } from './lexicon/positions';
import { tellingTopics, termsIn, type Phrase, type PhraseList } from './phrases';

/** A thing that a statement turns down, passes over or finds absent. */
export interface Rejection {
  phrase: Phrase;
  /**
   * - `listed`: under a title such as `What not to use` or `Out of scope`.
   * - `refused`: `do not use X`, `X is overkill`, `no X needed`.
   * - `passed-over`: an alternative that lost, or `instead of X`.
   * - `absent`: `has no X`, `lacks X`.
   */
  kind: 'listed' | 'refused' | 'passed-over' | 'absent';
  /** The topics that narrow it: `avoid cookies for tokens` says nothing against cookies elsewhere. */
  purpose: string[];
  /** What the author takes in its place. */
  instead?: Phrase;
}

/** A rejection of each phrase, unless the words after them make it depend on something. */
export function rejectionsOf({ phrases, rest }: PhraseList, kind: Rejection['kind'], instead?: Phrase): Rejection[] {
  if (rest.some(({ word }) => CONDITIONS.has(word) || word === 'without' || word === 'until')) return [];
  const reason = rest.findIndex(({ word }) => word === 'due');
  const topics = tellingTopics(rest.slice(0, reason < 0 ? undefined : reason).filter(({ word }) => !PADDING.has(word)));
  return phrases.map((phrase) => {
    const own = tellingTopics(termsIn(phrase));
    return { phrase, kind, purpose: topics.filter((topic) => !own.includes(topic)), instead };
  });
}
