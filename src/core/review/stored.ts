import type { Finding } from '../conflicts/types';
import type { Run } from '../runs/types';
import type { Project } from '../workspace/project';

export interface DeepCheckState {
  model: string;
  at: string;
  /** The run has changed since the model read it. */
  outdated: boolean;
}

// PENDING
export const readStoredReview: (
  run: Run,
  project: Project,
) => { findings: Finding[]; state?: DeepCheckState } = () => ({
  findings: [],
});
