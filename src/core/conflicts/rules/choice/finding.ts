import { evidenceFrom } from '../../../claims/mentions';
import type { Evidence, Finding } from '../../types';
import type { Pick, Rivalry } from './picks';
import type { Slot } from './slots';

/** Only a value that is nothing but the option's name can take another's in its place; a sentence would be left half changed. */
function isBareValue({ position, phrase: { statement, start, end } }: Pick): boolean {
  const { kind, text, label, valueStart, node, previous } = statement;
  const isWholeString = node?.kind === 'string' && node.value.trim() === text;
  const isLabelled = kind === 'sentence' && label !== undefined && valueStart > 0 && !previous;
  const rest = text.slice(valueStart, start) + text.slice(end);
  return position !== 'rejects' && (isWholeString || isLabelled) && !/[\p{L}\p{N}]/u.test(rest);
}

function reasonFor(slot: Slot, names: string[], subject: Rivalry['subject']): string {
  const options = `${names.slice(0, -1).join(', ')} and ${names.at(-1)}`;
  if (slot.origin === 'configuration')
    return `The configuration lists ${options} as rival options, and each is chosen.`;
  if (slot.origin === 'run') return `The run itself names ${options} as alternatives, and each is chosen.`;
  if (subject) return `${options} are rival options, and each is chosen for ${subject.name}.`;
  return `${options} are rival options for one slot (${slot.name}), and no artifact takes them together.`;
}

export function choiceFinding(slot: Slot, { sides, subject }: Rivalry): Finding {
  const names = [...sides.keys()].map(({ name }) => name);
  const evidenceFor = (picks: Pick[]): Evidence[] =>
    evidenceFrom(picks, sides.size, (pick) => (isBareValue(pick) ? { form: 'token', rewrites: { ...names } } : {}));
  return {
    rule: 'choice',
    subject: subject ? `${slot.name} for ${subject.name}` : slot.name,
    key: subject ? `${slot.name}: ${subject.key}` : slot.name,
    severity: slot.filled === 'per-subject' ? 'medium' : 'high',
    reason: reasonFor(slot, names, subject),
    ...(['presentation', 'navigation', 'long lists', 'default theme'].includes(slot.name) && { domain: 'design' }),
    sides: [...sides].map(([{ name }, picks]) => ({ value: name, evidence: evidenceFor(picks) })),
  };
}
