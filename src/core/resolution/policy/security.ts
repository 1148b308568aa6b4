import type { RuleId } from '../../conflicts/types';
import { holderIn, only, type Dispute, type Position, type Step } from './dispute';
import { ALL_CLEAR, ATTACK, DENIAL_AFTER, DENIAL_BEFORE, HAZARD, SAFEGUARD, WARNING } from './safeguardWords';

/** The sides of these rules differ in an amount, a spelling or a rating, and neither drops anything. */
const RULES_OF_DEGREE: RuleId[] = ['value', 'name', 'verdict', 'severity', 'divergence'];
const DENIAL_REACH = 5;

const CAUTIOUS = 1;
const RECKLESS = -1;

function plainWords(text: string): string {
  return text
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
    .toLowerCase()
    .replace(/’/g, "'")
    .replace(/[^\p{L}\p{N}']+/gu, ' ')
    .trim();
}

function isDenied(clause: string, { 0: words, index }: RegExpExecArray): boolean {
  const before = clause.slice(0, index).trim().split(' ').slice(-DENIAL_REACH).join(' ');
  const after = clause
    .slice(index + words.length)
    .trim()
    .split(' ')
    .slice(0, DENIAL_REACH)
    .join(' ');
  const denials = (`${before} ${words}`.match(DENIAL_BEFORE)?.length ?? 0) + Number(DENIAL_AFTER.test(after));
  // "Never skip validation" keeps it.
  return denials % 2 === 1;
}

function leaningOfClause(clause: string): number {
  const hazard = HAZARD.exec(clause);
  const safeguard = SAFEGUARD.exec(clause);
  const isAttack = ATTACK.test(clause);
  if (isAttack && ALL_CLEAR.test(clause)) return RECKLESS;
  if ((hazard || safeguard || isAttack) && WARNING.test(clause)) return CAUTIOUS;
  if (hazard) return isDenied(clause, hazard) ? CAUTIOUS : RECKLESS;
  if (safeguard) return isDenied(clause, safeguard) ? RECKLESS : CAUTIOUS;
  return 0;
}

/** By the first clause that speaks of protection: those after it give reasons, as in "the caller validates". */
function leaningOf({ value, quotes }: Position, { rule, subject }: Dispute): number {
  const statements = rule === 'field' ? [`${subject} ${value}`] : quotes;
  const clauses = statements.flatMap((statement) => statement.split(/[.;,]\s|\s(?:because|since|but|so)\s/));
  return clauses.map((clause) => leaningOfClause(plainWords(clause))).find(Boolean) ?? 0;
}

/** The one side that keeps a safeguard which every other side drops. */
function keeperOfSafeguard(dispute: Dispute): Position | undefined {
  if (RULES_OF_DEGREE.includes(dispute.rule)) return undefined;
  const keeper = only(dispute.positions.filter((position) => leaningOf(position, dispute) !== RECKLESS));
  if (!keeper) return undefined;
  // A safeguard that only one side mentions, and that is not the subject, is a remark on something else.
  const isAtStake = leaningOf(keeper, dispute) === CAUTIOUS || leaningOfClause(plainWords(dispute.subject)) !== 0;
  return isAtStake ? keeper : undefined;
}

export const bySecurity: Step = (dispute) => {
  const guarded = only(dispute.positions.filter((position) => holderIn(position, ['security'])));
  if (guarded) {
    const { agent } = holderIn(guarded, ['security'])!;
    return { side: guarded.side, confidence: 0.95, reason: `Security comes first, and ${agent} speaks for it.` };
  }
  const keeper = keeperOfSafeguard(dispute);
  if (!keeper) return undefined;
  const reason = `Security comes first, and ${keeper.holders[0]?.agent ?? 'this side'} keeps the safeguard.`;
  return { side: keeper.side, confidence: 0.85, reason };
};
