// PENDING
export interface PolicySettings {
  strategy?: 'vote' | 'evidence_weight' | 'escalate';
}
export const policySchema = { type: 'object' };

export const RUN_CONTEXTS = ['greenfield', 'incident', 'new-code'] as const;
export type RunContext = (typeof RUN_CONTEXTS)[number];

export const ROLES = ['architect'] as const;
export type Role = (typeof ROLES)[number];
