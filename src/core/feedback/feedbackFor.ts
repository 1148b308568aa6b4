import { contractsFor } from '../contracts/checkContracts';
import { requireSound } from '../contracts/loadContract';
import type { Contract } from '../contracts/types';
import { artifactIn, validateFile } from '../contracts/validateFile';
import type { Workspace } from '../workspace/workspace';
import { synthesize } from './synthesize';
import type { Feedback, FeedbackOptions } from './types';

/** Feedback on one file, from its contracts (or the given one) and the conflicts of its run. */
export function feedbackFor(
  workspace: Workspace,
  file: string,
  { contract, ...options }: FeedbackOptions & { contract?: Contract } = {},
): Feedback {
  const { artifact, run } = artifactIn(workspace, file);
  // The agent cannot mend a broken contract.
  for (const one of contract ? [contract] : contractsFor(artifact, workspace.project)) requireSound(one);
  const conflicts = run === undefined ? [] : workspace.result(run).conflicts;
  const validation = validateFile(workspace, file, contract);
  return synthesize({ ...options, artifact, validation, conflicts }, workspace.project);
}
