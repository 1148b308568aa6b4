import type { Project } from '../workspace/project';
import type { Feedback, FeedbackRequest } from './types';

// PENDING
export const synthesize: (request: FeedbackRequest, project: Project) => Feedback = ({ artifact, validation }) => ({
  version: 1,
  file: artifact.file,
  agent: artifact.agent,
  summary: { assessment: 'needs_work', effort: 'minor', valid: validation.valid, score: validation.score, omitted: 0 },
  improvements: [],
  factors: [],
  strengths: [],
  context: { preserve: [], avoid: [], earlierAttempts: [] },
  guidance: { focusAreas: [], successMeasures: [] },
  prompt: validation.problems.map(({ message }) => message).join('\n'),
});
