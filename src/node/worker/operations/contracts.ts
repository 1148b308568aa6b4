import { feedbackFor } from '../../../core/feedback/feedbackFor';
import type { Feedback, FeedbackOptions } from '../../../core/feedback/types';
import type { Workspace } from '../../../core/workspace/workspace';

export const contractOperations = {
  feedback: (workspace: Workspace, file: string, options?: FeedbackOptions): Feedback =>
    feedbackFor(workspace, file, options),
};
