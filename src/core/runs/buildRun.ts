import type { Artifact } from '../artifacts/types';
import type { RunSettings } from '../config/types';
import { isSummary, nameAgents } from './agents';
import type { Run, RunFiles } from './types';

/** Names the artifacts' agents, and tells the rivals from the rest. */
export function buildRun(
  { id, folder, layout }: Omit<RunFiles, 'files'>,
  read: Artifact[],
  settings: RunSettings,
): Run {
  const agents = nameAgents(read, folder, settings);
  const artifacts = read.map((artifact, index) => ({ ...artifact, agent: agents[index]! }));
  const answered = artifacts.filter(({ failed }) => !failed);
  const holders = answered.filter((artifact) => !isSummary(artifact));
  // When all are summaries, summing up was the task.
  return { id, folder, layout, artifacts, rivals: holders.length ? holders : answered, settings };
}
