import type { Artifact } from '../artifacts/types';
import { orderProblems } from '../workspace/analyseRun';
import type { Workspace } from '../workspace/workspace';
import { contractsFor } from './checkContracts';
import type { Contract, Validation } from './types';
import { validateArtifact } from './validateArtifact';

/** The file as an artifact, with the agent that its run gives it, if it is in one. */
export function artifactIn(workspace: Workspace, file: string): { artifact: Artifact; run?: string } {
  const run = workspace.runs().find(({ files }) => files.includes(file))?.id;
  const named = run === undefined ? undefined : workspace.run(run).artifacts.find((one) => one.file === file);
  return { artifact: named ?? workspace.project.artifact(file), run };
}

/** Validates against the given contract, or else against all that apply to the file. With none, it only has to parse. */
export function validateFile(workspace: Workspace, file: string, contract?: Contract): Validation {
  const { project } = workspace;
  const { artifact } = artifactIn(workspace, file);
  const contracts = contract ? [contract] : contractsFor(artifact, project);
  const none: Contract = { name: 'none', validators: [], problems: [] };
  const results = (contracts.length ? contracts : [none]).map((one) => validateArtifact(artifact, one, project));
  return {
    valid: results.every(({ valid }) => valid),
    score: Math.min(...results.map(({ score }) => score)),
    problems: orderProblems(results.flatMap(({ problems }) => problems)),
  };
}
