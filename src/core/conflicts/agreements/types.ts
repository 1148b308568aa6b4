import type { Evidence } from '../types';

/** What one artifact says on a subject. */
export interface Position {
  /** Equal for positions on one subject. */
  about: string;
  /** Equal for positions that say the same. */
  says: string;
  subject: string;
  value: string;
  evidence: Evidence;
}

/** What several artifacts say alike. */
export interface Shared {
  subject: string;
  value: string;
  evidence: Evidence[];
}
