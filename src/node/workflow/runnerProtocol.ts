// What the editor and the process that runs a workflow for it say to each other.
import type { Model, ModelError, ModelReply } from '../../core/review/model';
import type { WorkflowRun } from '../../core/workflow/state';
import type { Workflow } from '../../core/workflow/workflow';

export interface RunOrder {
  root: string;
  workflow: Workflow;
  resume?: string;
  /** The configured model, which stays in the editor. */
  model?: Omit<Model, 'ask'>;
}

export type ToRunner =
  | ({ type: 'start' } & RunOrder)
  | { type: 'cancel' }
  | { type: 'reply'; id: number; reply: ModelReply }
  | ({ type: 'refusal'; id: number } & Pick<ModelError, 'message' | 'kind' | 'retryAfterMs'>);

export type FromRunner =
  | { type: 'change'; run: WorkflowRun }
  | { type: 'ask'; id: number; prompt: string; model?: string; timeoutMs?: number }
  | { type: 'withdraw'; id: number }
  | { type: 'error'; message: string; isUserError: boolean };
