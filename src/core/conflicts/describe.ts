import type { Conflict } from './types';

interface Side {
  value: string;
  claims: { agent: string }[];
}

export function agentsOf(side: Side): string[] {
  return [...new Set(side.claims.map(({ agent }) => agent))];
}

/** Open and escalated conflicts still need a person. */
export function isUnsettled({ status }: Pick<Conflict, 'status'>): boolean {
  return status === 'open' || status === 'escalated';
}

/** Such as `plan and tasks say 2 hours`. */
export function describeSide(side: Side): string {
  const agents = agentsOf(side);
  if (agents.length === 1) return `${agents[0]} says ${side.value}`;
  const others = agents.length > 4 ? `${agents.splice(3).length} more` : agents.pop();
  return `${agents.join(', ')} and ${others} say ${side.value}`;
}

/** A message that stands alone, starting with side `first`: `Session lifetime: plan says 2 hours, spec says 30 minutes`. */
export function describeConflict({ subject, sides }: { subject: string; sides: Side[] }, first = 0): string {
  const ordered = [...sides.slice(first, first + 1), ...sides.filter((_, index) => index !== first)];
  return `${titleOf(subject)}: ${ordered.map(describeSide).join(', ')}`;
}

/** Capitalises a subject made of words; a lone word may be an identifier, whose case matters. */
export function titleOf(subject: string): string {
  return subject.replace(/^\p{Ll}(?=\p{Ll}*[ -]\S)/u, (letter) => letter.toUpperCase());
}
