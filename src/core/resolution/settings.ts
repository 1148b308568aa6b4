import type { Domain } from '../conflicts/types';

export const ROLES = [
  'security',
  'auditor',
  'architect',
  'database-architect',
  'contract-reviewer',
  'specialist-reviewer',
  'code-reviewer',
  'simplifier',
  'refactorer',
  'performance',
  'tdd',
  'build-fixer',
  'e2e',
  'product-manager',
  'ux-expert',
  'developer',
] as const;
export type Role = (typeof ROLES)[number];

export const RUN_CONTEXTS = [
  'greenfield',
  'new-code',
  'existing-code',
  'urgent-legacy-fix',
  'incident',
  'data-loss',
  'pipeline-blocked',
] as const;
export type RunContext = (typeof RUN_CONTEXTS)[number];

/** In their default order. What none of them decides goes to a person. */
export const STEPS = ['security', 'class', 'authority', 'priority', 'vote', 'evidence_weight'] as const;
export type StepName = (typeof STEPS)[number];

export const STRATEGIES = ['vote', 'evidence_weight', 'escalate'] as const;
export type Strategy = (typeof STRATEGIES)[number];

export interface Policy {
  steps: readonly StepName[];
  thresholds: Record<'vote' | 'evidence_weight', number>;
  authority: Record<Exclude<Domain, 'multi-domain'>, Role>;
  /** 1 is the highest. */
  priorities: Partial<Record<Role, number>>;
}

/** A policy as `crosscheck.yaml` writes it. */
export type PolicySettings = Partial<Pick<Policy, 'steps' | 'priorities'>> & {
  strategy?: Strategy;
  thresholds?: Partial<Policy['thresholds']>;
  authority?: Partial<Policy['authority']>;
};

const DEFAULT_POLICY: Policy = {
  steps: STEPS,
  thresholds: { vote: 0.6, evidence_weight: 0.7 },
  authority: {
    technical: 'architect',
    requirements: 'product-manager',
    design: 'ux-expert',
    data: 'database-architect',
  },
  priorities: {
    security: 1,
    auditor: 1,
    architect: 2,
    'database-architect': 2,
    'contract-reviewer': 2,
    'specialist-reviewer': 3,
    'code-reviewer': 3,
    simplifier: 4,
    refactorer: 4,
    performance: 4,
    tdd: 5,
    'build-fixer': 5,
    e2e: 5,
  },
};

/** `own` laid over `base`, entry by entry. Steps and a strategy say the same thing, so either replaces both. */
export function overlayPolicy(base: PolicySettings, own: PolicySettings = {}): PolicySettings {
  const { steps, strategy } = own.steps || own.strategy ? own : base;
  return {
    steps,
    strategy,
    thresholds: { ...base.thresholds, ...own.thresholds },
    authority: { ...base.authority, ...own.authority },
    priorities: { ...base.priorities, ...own.priorities },
  };
}

/** The settings with the defaults filled in. */
export function policyOf(settings: PolicySettings): Policy {
  const { strategy, ...policy } = overlayPolicy(DEFAULT_POLICY, settings) as Policy & PolicySettings;
  if (!strategy) return policy;
  return { ...policy, steps: strategy === 'escalate' ? [] : [strategy] };
}

const closed = (description: string, keys: readonly string[], value: object): object => ({
  description,
  type: 'object',
  additionalProperties: false,
  properties: Object.fromEntries(keys.map((key) => [key, value])),
});

export const policySchema = {
  description: 'How the suggested side of a conflict is picked.',
  type: 'object',
  additionalProperties: false,
  properties: {
    steps: {
      description: 'The steps to try, in order. What none of them decides goes to a person.',
      type: 'array',
      uniqueItems: true,
      items: { enum: STEPS },
      default: STEPS,
    },
    strategy: { description: 'One strategy in place of the steps.', enum: STRATEGIES },
    thresholds: closed('The share that a side needs to win.', Object.keys(DEFAULT_POLICY.thresholds), {
      type: 'number',
      minimum: 0,
      maximum: 1,
    }),
    authority: closed('The role that decides each domain.', Object.keys(DEFAULT_POLICY.authority), { enum: ROLES }),
    priorities: closed('The priority of each role; 1 is the highest.', ROLES, { type: 'integer', minimum: 1 }),
  },
};
