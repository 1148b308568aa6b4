import type { Artifact } from '../artifacts/types';
import { contractsFor } from '../contracts/checkContracts';
import { validateArtifact } from '../contracts/validateArtifact';
import type { Project } from '../workspace/project';
import type { Candidate, MergeInput, Source } from './types';
import { exactValue, parsePath, valueAt } from './values';

/** Each input's source, and the value of each that can be merged. Prose is its text. */
export function readInputs(
  inputs: MergeInput[],
  field: string | undefined,
  project: Project,
): { sources: Source[]; candidates: Candidate[] } {
  const candidates: Candidate[] = [];
  const sources = inputs.map((input): Source => {
    const { agent, artifact, failure } = input;
    const source = { agent, file: artifact?.file };
    if (!artifact)
      return { ...source, status: failure ? 'failed' : 'missing', reason: failure ?? 'There is no such output.' };
    const fault = faultOf({ ...artifact, agent }, project);
    if (fault) return { ...source, ...fault };

    const taken = input.field ?? field;
    const steps = parsePath(taken ?? '$');
    const value = valueAt(artifact.data ? exactValue(artifact.data, artifact.body.text) : artifact.body.text, steps);
    if (value === undefined) return { ...source, status: 'missing', reason: `It has no field ${taken}.` };
    candidates.push({ input, value, steps });
    return { ...source, status: 'merged' };
  });
  return { sources, candidates };
}

function faultOf(artifact: Artifact, project: Project): Pick<Source, 'status' | 'reason'> | undefined {
  const problems = [
    ...artifact.problems,
    ...(artifact.failed
      ? []
      : contractsFor(artifact, project).flatMap((contract) => validateArtifact(artifact, contract, project).problems)),
  ];
  const error = problems.find(({ severity }) => severity !== 'warning');
  if (!error) return undefined;
  if (!artifact.failed) return { status: 'invalid', reason: `${error.message} (line ${error.line})` };
  return {
    status: artifact.envelope || project.host.files.kindOf(artifact.file) ? 'failed' : 'missing',
    reason: error.message,
  };
}
