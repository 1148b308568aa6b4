import type { Claim, Conflict } from '../conflicts/types';
import { disputeOf } from '../resolution/policy/dispute';
import type { Role } from '../resolution/settings';
import type { Run } from '../runs/types';

/** All that a model is told of one conflict, and who should answer. */
export interface Brief {
  /** The conflict as JSON. */
  facts: string;
  sides: string[];
  /** The role that decides the conflict's domain. A conflict of several domains has none. */
  authority?: Role;
  council: Role[];
}

const CLAIMS_A_SIDE = 3;
const SURROUNDINGS = 600;
const SMALLEST_COUNCIL = 3;
const LARGEST_COUNCIL = 5;
const STANDING_MEMBERS: Role[] = ['architect', 'product-manager', 'developer'];

export function briefOf(conflict: Conflict, run: Run): Brief {
  const { subject, domain, severity, reason, sides } = conflict;
  const { positions, policy, context } = disputeOf(conflict, run);
  const statementOf = ({ agent, file, quote, anchor: { span } }: Claim): object => {
    const text = run.artifacts.find((artifact) => artifact.file === file)?.body.text ?? '';
    return {
      agent,
      file,
      quote,
      around: text.slice(Math.max(0, span.start - SURROUNDINGS), span.start + SURROUNDINGS),
    };
  };
  const facts = {
    subject,
    domain,
    severity,
    class: conflict.class,
    pairedBecause: reason,
    circumstances: context,
    sides: sides.map(({ value, claims }, side) => ({
      side,
      value,
      statements: claims.slice(0, CLAIMS_A_SIDE).map(statementOf),
    })),
  };

  const authority = domain === 'multi-domain' ? undefined : policy.authority[domain];
  const involved = positions.flatMap(({ holders }) => holders.flatMap(({ role }) => role ?? []));
  const council = new Set(authority ? [authority, ...involved] : involved);
  for (const role of STANDING_MEMBERS) if (council.size < SMALLEST_COUNCIL) council.add(role);
  return {
    facts: JSON.stringify(facts, null, 1),
    sides: sides.map(({ value }) => value),
    authority,
    council: [...council].slice(0, LARGEST_COUNCIL),
  };
}
