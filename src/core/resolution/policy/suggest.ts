import { describeSide } from '../../conflicts/describe';
import type { ConflictClass, Domain, RuleId } from '../../conflicts/types';
import type { Run } from '../../runs/types';
import { excerpt } from '../../text/words';
import type { StepName } from '../settings';
import type { StatedConflict, Suggestion } from '../types';
import { byClass, classOf } from './classes';
import { disputeOf, type Dispute, type Step } from './dispute';
import { byAuthority, byPriority } from './rank';
import { bySecurity } from './security';
import { byEvidenceWeight, byVote } from './tally';

const STEP_BY_NAME: Record<StepName, Step> = {
  security: bySecurity,
  class: byClass,
  authority: byAuthority,
  priority: byPriority,
  vote: byVote,
  evidence_weight: byEvidenceWeight,
};

const STAKES: Record<Domain, string> = {
  technical: 'which is better to build and maintain',
  requirements: 'which the product needs',
  design: 'which serves the user better',
  data: 'which the stored data must follow',
  'multi-domain': 'what each costs the other domains',
};

const SIDES_NAMED = 4;

function escalation({ positions, domain, class: name }: Dispute, rule: RuleId, causes: string[]): Suggestion {
  const sides = positions
    .slice(0, SIDES_NAMED)
    .map(({ value, holders }) => describeSide({ value: excerpt(value, 60), claims: holders }));
  const isJudgement = rule === 'verdict' || rule === 'severity';
  const tradeOff = name?.replace('-vs-', ' against ') ?? (isJudgement ? 'whose reasons hold' : STAKES[domain]);
  const cause = causes[0] ? `Policy picks no side, as ${causes[0]}` : 'Policy leaves this to a person';
  return { side: null, method: 'escalate', confidence: 0, reason: `${cause}: ${sides.join(', ')}; weigh ${tradeOff}.` };
}

/** The conflict's class, and the answer of the first step of the run's policy that has one. */
export function applyPolicy(conflict: StatedConflict, run: Run): { class?: ConflictClass; suggestion: Suggestion } {
  const dispute = disputeOf(conflict, run);
  dispute.class = classOf(dispute);
  const causes: string[] = [];
  for (const method of dispute.policy.steps) {
    const answer = STEP_BY_NAME[method](dispute);
    if (typeof answer === 'string') causes.push(answer);
    else if (answer) {
      const { side, confidence, reason } = answer;
      return { class: dispute.class, suggestion: { side, method, confidence, reason } };
    }
  }
  return { class: dispute.class, suggestion: escalation(dispute, conflict.rule, causes) };
}
