import type { Evidence } from '../../types';

/** A conflict as an agent states it. */
export interface Declaration {
  subject?: string;
  /** Each party's position. One without an agent is the author's own. */
  parties: { agent?: string; position?: string; evidence: Evidence }[];
  /** What else it states, such as `class` and `action`, in the author's words. */
  terms: Partial<Record<'type' | 'severity' | 'class' | 'rule' | 'winner' | 'action' | 'impact', string>>;
}
