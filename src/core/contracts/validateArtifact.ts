import type { Artifact } from '../artifacts/types';
import { readArtifact } from '../artifacts/readArtifact';
import type { Project } from '../workspace/project';
import { toProblem } from './schema/toProblem';
import { violationsOf, withoutEchoes } from './schema/violations';
import type { Contract, Validation } from './types';

/** Everything that is wrong with the artifact under this contract, what reading it found included. */
export function validateArtifact(given: Artifact, contract: Contract, project: Project): Validation {
  const { schema } = contract;
  const artifact =
    schema && !given.data && !given.failed ? readArtifact(given.file, given.text, { expectJson: true }) : given;
  const problems = [...contract.problems, ...artifact.problems];
  const { data } = artifact;
  if (schema && data && !project.host.within(project.config.limits.checkMs, () => schema.validate(data.value))) {
    const violations = withoutEchoes(violationsOf(schema.validate.errors!, data.value));
    problems.push(...violations.map((violation) => toProblem(violation, artifact, data.tree(), 'The output')));
  }
  const errors = problems.filter(({ severity }) => severity !== 'warning').length;
  return { valid: !errors, score: schema && !data ? 0 : Math.max(0, 10 - errors) / 10, problems };
}
