import type { WorkflowRun } from './state';

/** What the graph page draws. */
export interface WorkflowView {
  name: string;
  /** The latest run, or every node as pending. Absent for a broken workflow that never ran. */
  run?: WorkflowRun;
  /** What each node does, by its id. */
  actions: [string, string][];
  problems: string[];
  /** This window started the run that is going on. */
  canCancel?: boolean;
}

export type WorkflowMessage =
  | { type: 'run' | 'resume' | 'cancel' | 'report' }
  | { type: 'open'; file: string }
  | { type: 'decide'; conflict: string };
