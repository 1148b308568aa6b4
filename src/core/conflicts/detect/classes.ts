import type { ConflictClass, Finding, RuleId } from '../types';
import { CLASS_CONCERNS, type Concern } from './words';
import { agentsIn, countShared, wordsOf, wordsSaid } from './wordsOf';

// A verdict, a rating or a spelling is no trade-off, whoever gives it.
const TRADE_OFFS = new Set<RuleId>(['stance', 'choice', 'action', 'field', 'declared', 'model']);

/** The known trade-off that the sides argue, by who holds each and what it says. */
export function inferClass({ rule, sides }: Pick<Finding, 'rule' | 'sides'>): ConflictClass | undefined {
  if (!TRADE_OFFS.has(rule)) return undefined;
  const voices = sides.map(({ evidence }) => ({
    names: wordsOf(agentsIn(evidence).join(' ')),
    said: wordsSaid(evidence),
  }));
  const holdersOf = ({ agents, words }: Concern): typeof voices =>
    voices.filter(({ names, said }) => countShared(names, agents) || countShared(said, words));
  return CLASS_CONCERNS.find(([, first, second]) =>
    holdersOf(first).some((one) => holdersOf(second).some((other) => other !== one)),
  )?.[0];
}
