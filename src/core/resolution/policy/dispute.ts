import { memoize, uniqueBy } from '../../collections';
import type { Run } from '../../runs/types';
import { overlayPolicy, policyOf, type Policy, type Role, type RunContext } from '../settings';
import type { StatedConflict, Suggestion } from '../types';
import { configuredFor, roleOf } from './roles';

export interface Holder {
  agent: string;
  role?: Role;
  priority?: number;
  totalTokens?: number;
}

export interface Position {
  side: number;
  value: string;
  holders: Holder[];
  quotes: string[];
}

/** All that the steps of the policy weigh. */
export interface Dispute extends Pick<StatedConflict, 'rule' | 'subject' | 'domain' | 'class'> {
  positions: Position[];
  policy: Policy;
  context: RunContext[];
}

/** A step picks a side, or abstains; a string is an abstention with a cause that a person should hear. */
export type Step = (dispute: Dispute) => (Omit<Suggestion, 'method'> & { side: number }) | string | undefined;

const QUOTES_WEIGHED = 8;
const QUOTE_LENGTH = 600;

const authorsOf = memoize((run: Run) => {
  const written = uniqueBy(run.artifacts, ({ agent }) => agent);
  return new Map(
    written.map((artifact) => [
      artifact.agent,
      { role: roleOf(artifact.agent, run, artifact), totalTokens: artifact.envelope?.totalTokens },
    ]),
  );
});

export function disputeOf(conflict: StatedConflict, run: Run): Dispute {
  const { rule, subject, domain, sides } = conflict;
  const policy = policyOf(overlayPolicy(run.settings.policy, run.settings.rules[rule]?.policy));
  const holderOf = (agent: string): Holder => {
    // An artifact may report the position of an agent that wrote no file.
    const author = authorsOf(run).get(agent) ?? { role: roleOf(agent, run) };
    const priority = configuredFor(agent, run).priority ?? (author.role && policy.priorities[author.role]);
    return { agent, ...author, priority };
  };
  const positions = sides.map(({ value, claims }, side) => ({
    side,
    value,
    holders: uniqueBy(claims, ({ agent }) => agent).map(({ agent }) => holderOf(agent)),
    quotes: claims.slice(0, QUOTES_WEIGHED).map(({ quote }) => quote.slice(0, QUOTE_LENGTH)),
  }));
  return { rule, subject, domain, class: conflict.class, positions, policy, context: run.settings.context };
}

/** The item, when there is exactly one: a tie never picks a winner. */
export function only<T>(items: T[]): T | undefined {
  return items.length === 1 ? items[0] : undefined;
}

/** The item with the highest score, unless another has the same. */
export function leader<T>(items: T[], scoreOf: (item: T) => number): T | undefined {
  const best = items.reduce((most, item) => Math.max(most, scoreOf(item)), -Infinity);
  return only(items.filter((item) => scoreOf(item) === best));
}

export function holderIn({ holders }: Position, roles: readonly Role[]): Holder | undefined {
  return holders.find(({ role }) => role && roles.includes(role));
}
