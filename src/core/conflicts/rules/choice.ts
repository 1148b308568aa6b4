import { indexOf } from '../../claims/claimIndex';
import type { Mention } from '../../claims/mentions';
import { positionOf } from '../../claims/positions';
import { statementsOf } from '../../claims/statements';
import { groupBy } from '../../collections';
import type { Run } from '../../runs/types';
import type { Finding, Rule } from '../types';
import { choiceFinding } from './choice/finding';
import { builtInOptionsIn, optionsIn, type NamedOption } from './choice/optionMentions';
import { passedOverOptions } from './choice/passedOver';
import type { Rivalry } from './choice/picks';
import { projectRivalry } from './choice/projectRivalry';
import { namesLanguage } from './choice/purposes';
import { runVocabulary } from './choice/runSlots';
import type { Slot } from './choice/slots';
import { storageRivalries } from './choice/storedData';
import { subjectRivalries } from './choice/subjectRivalries';

function rivalriesFor(run: Run, slot: Slot, mentions: (Mention & NamedOption)[]): Rivalry[] {
  const [first] = mentions;
  if (
    mentions.every(({ option }) => option === first!.option) ||
    mentions.every(({ artifact }) => artifact === first!.artifact)
  )
    return [];
  const { isBrief } = indexOf(run);
  // Projects mix languages, so only a statement that is about the language counts.
  const isOnTopic = ({ phrase }: Mention): boolean => slot.name !== 'programming language' || namesLanguage(phrase);
  const picks = mentions.filter(isOnTopic).map((mention) => ({ ...mention, position: positionOf(mention.phrase) }));
  if (slot.filled === 'per-data') return storageRivalries(picks, indexOf(run));
  if (slot.filled === 'per-subject') return subjectRivalries(picks, isBrief);
  const rivalry = projectRivalry(picks, isBrief, run.layout);
  if (rivalry) return [rivalry];
  return slot.filled === 'mostly-once' && slot.name !== 'database' ? subjectRivalries(picks, false) : [];
}

function rivalOptions(run: Run): Finding[] {
  const vocabulary = runVocabulary(run);
  const mentions = run.rivals.flatMap((artifact) => {
    const statements = statementsOf(artifact);
    return [...optionsIn(statements, vocabulary), ...builtInOptionsIn(statements)].map((named) => ({
      ...named,
      artifact,
    }));
  });
  return [...groupBy(mentions, ({ option }) => option.slot)]
    .sort(([a], [b]) => Number(a.origin === 'run') - Number(b.origin === 'run'))
    .flatMap(([slot, own]) => rivalriesFor(run, slot, own).map((rivalry) => choiceFinding(slot, rivalry)));
}

/** Agents choose rival options for one slot. */
export const choice: Rule = { id: 'choice', find: (run) => [...rivalOptions(run), ...passedOverOptions(run)] };
