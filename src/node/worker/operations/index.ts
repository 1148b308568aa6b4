import { agentOperations } from './agents';
import { analysisOperations } from './analysis';
import { contractOperations } from './contracts';
import { mergeOperations } from './merge';
import { reportOperations } from './report';
import { resolutionOperations } from './resolution';
import { reviewOperations } from './review';
import { workflowOperations } from './workflow';

/** What the editor can ask of the worker. Each takes the workspace, then plain data, and returns plain data. */
export const operations = {
  ...analysisOperations,
  ...reportOperations,
  ...resolutionOperations,
  ...reviewOperations,
  ...contractOperations,
  ...mergeOperations,
  ...workflowOperations,
  ...agentOperations,
};
