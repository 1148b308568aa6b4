/** The side that policy picks. It changes nothing. */
export interface Suggestion {
  /** Null when policy leaves it to a person. */
  side: number | null;
  method: 'security' | 'class' | 'authority' | 'priority' | 'vote' | 'evidence_weight' | 'escalate' | 'council';
  confidence: number;
  reason: string;
}

/** One line of the ledger. */
export interface Decision {
  version: 1;
  conflict: string;
  run: string;
  subject: string;
  action: 'resolve' | 'dismiss' | 'escalate' | 'reopen';
  sides: { value: string; agents: string[] }[];
  /** The index of the winning side; null when none won. */
  winner: number | null;
  /** A resolution in the person's own words. */
  resolution?: string;
  method: Suggestion['method'] | 'person';
  reason: string;
  by: string;
  at: string;
}
