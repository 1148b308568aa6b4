import { tokenise } from '../../../claims/terms';
import { groupBy, once } from '../../../collections';
import { APPROACHES, HABITS } from './vocabulary/approaches';
import { STORES } from './vocabulary/stores';
import { COMPANIONS, TOOLS } from './vocabulary/tools';

/** A place in the work for which several options compete. */
export interface Slot {
  name: string;
  /** How often a project fills it: options are rivals anywhere, unless their purposes differ, or only for one subject or kind of data. */
  filled: 'once' | 'mostly-once' | 'per-subject' | 'per-data';
  origin: 'built-in' | 'configuration' | 'run';
}

export interface Option {
  slot: Slot;
  name: string;
}

export interface Spelling {
  option: Option;
  stems: string[];
  /** The topic under which it is looked up. */
  topic: string;
  /** Its other topics, which a statement must have too. */
  alongWith: string[];
  /** A quick look at the text, for a spelling such as `in memory` whose topic alone is common. */
  isIn(text: string): boolean;
  /** The only way to write it, for a spelling that is an everyday word too. */
  exactly?: string;
}

/** Spellings by their topic. */
export type Vocabulary = Map<string, Spelling[]>;

/** Each option is a list of its spellings, the first of which names it. */
export function spellingsOf(slot: Slot, options: string[][]): Spelling[] {
  return options.flatMap((spellings) => {
    const option = { slot, name: spellings[0]!.replace(/!$/, '') };
    return spellings.flatMap((spelling) => {
      const terms = tokenise(spelling);
      const [topic, ...alongWith] = terms.filter(({ topics }) => topics.length).map(({ stem }) => stem);
      const opening =
        terms.length > 1 && /^[a-z]+ /.test(spelling) && !terms[0]!.topics.length
          ? new RegExp(`\\b${terms[0]!.word}\\W+${terms[1]!.word[0]}`, 'i')
          : undefined;
      const isIn = (text: string): boolean => opening?.test(text) ?? true;
      const exactly = spelling.endsWith('!') ? spelling.slice(0, -1) : undefined;
      return topic ? [{ option, stems: terms.map(({ stem }) => stem), topic, alongWith, isIn, exactly }] : [];
    });
  });
}

export function vocabularyOf(spellings: Spelling[]): Vocabulary {
  return groupBy(spellings, ({ topic }) => topic);
}

function readSlots(list: string, filled: Slot['filled']): Spelling[] {
  return list
    .trim()
    .split('\n')
    .flatMap((line) => {
      const [name, options] = line.split(': ') as [string, string];
      return spellingsOf(
        { name, filled, origin: 'built-in' },
        options.split(', ').map((option) => option.split('|')),
      );
    });
}

export const builtInVocabulary = once(() =>
  vocabularyOf([
    ...readSlots(TOOLS, 'once'),
    ...readSlots(HABITS, 'mostly-once'),
    ...readSlots(APPROACHES, 'per-subject'),
    ...readSlots(STORES, 'per-data'),
  ]),
);

export function areCompanions(a: Option, b: Option): boolean {
  return COMPANIONS.includes(`\n${a.name}, ${b.name}\n`) || COMPANIONS.includes(`\n${b.name}, ${a.name}\n`);
}
