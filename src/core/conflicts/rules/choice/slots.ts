import { tokenise } from '../../../claims/terms';
import { groupBy, once } from '../../../collections';
import { APPROACHES, HABITS } from './vocabulary/approaches';
import { COMPANIONS, TOOLS } from './vocabulary/tools';

/** A place in the work for which several options compete. */
export interface Slot {
  name: string;
  /** How often a project fills it: options are rivals anywhere, unless their purposes differ, or only for one subject. */
  filled: 'once' | 'mostly-once' | 'per-subject';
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
      const exactly = spelling.endsWith('!') ? spelling.slice(0, -1) : undefined;
      return topic ? [{ option, stems: terms.map(({ stem }) => stem), topic, alongWith, exactly }] : [];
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
  ]),
);

export function areCompanions(a: Option, b: Option): boolean {
  return COMPANIONS.includes(`\n${a.name}, ${b.name}\n`) || COMPANIONS.includes(`\n${b.name}, ${a.name}\n`);
}
