import type { Artifact } from '../artifacts/types';
import type { Problem } from '../problem';
import type { Project } from '../workspace/project';
import { checkSchema, findViolations } from './checkSchema';
import { checkContent } from './content/checkContent';
import { wholeProblem } from './opening';
import { dataUnder, expectsData, readUnder } from './readUnder';
import type { Violation } from './schema/types';
import { scoreOf } from './score';
import { quickResults } from './timeLimit';
import type { Contract, Validation } from './types';
import { runValidator } from './validators';
import { checkWrapping } from './wrapping';

const isError = ({ severity }: Problem): boolean => severity !== 'warning';

/** Everything that is wrong with the artifact under this contract, what reading it found included. */
export function validateArtifact(artifact: Artifact, contract: Contract, project: Project): Validation {
  return validateRead(readUnder(contract, artifact, project.config.limits.nesting), contract, project);
}

/** The same for many artifacts, faster. */
export function validateArtifacts(artifacts: Artifact[], contract: Contract, project: Project): Validation[] {
  const { schema } = contract;
  const read = artifacts.map((artifact) => readUnder(contract, artifact, project.config.limits.nesting));
  const known = quickResults(read, project.host, (one) => schema && one.data && findViolations(one, one.data, schema));
  return read.map((artifact, index) => validateRead(artifact, contract, project, known[index]));
}

function validateRead(artifact: Artifact, contract: Contract, project: Project, known?: Violation[]): Validation {
  const { schema, validators } = contract;
  if (contract.problems.length)
    return { valid: false, score: 0, problems: [...contract.problems, ...artifact.problems] };
  const data = dataUnder(contract, artifact);
  const isEmpty = artifact.problems.some(({ code }) => code === 'EMPTY_OUTPUT');
  const isUnread = !artifact.data && artifact.problems.some(isError);
  if (artifact.failed || isEmpty || isUnread || !data) return unusable(artifact);

  const problems = [
    ...artifact.problems,
    ...(expectsData(contract) ? checkWrapping(artifact) : []),
    ...(schema ? checkSchema(artifact, data, schema, project, known) : []),
    ...checkContent(artifact, contract, project),
    ...validators.flatMap((validator) => runValidator(validator, artifact, project)),
  ];
  return judge(problems, artifact, contract);
}

/** There is no answer to check. */
function unusable(artifact: Artifact): Validation {
  const causes = artifact.problems.length
    ? artifact.problems
    : [wholeProblem(artifact, 'EMPTY_OUTPUT', 'The output is empty')];
  return { valid: false, score: 0, problems: causes.map(asError) };
}

function judge(found: Problem[], artifact: Artifact, { strict, minScore = 0 }: Contract): Validation {
  const score = scoreOf(found);
  const problems = found.map((problem) => (strict && problem.file === artifact.file ? asError(problem) : problem));
  if (score < minScore && !problems.some(isError)) {
    const message = `The output scores ${score}, under the least score of ${minScore}`;
    problems.push({
      ...wholeProblem(artifact, 'SCORE_TOO_LOW', message),
      expected: `at least ${minScore}`,
      actual: `${score}`,
    });
  }
  return { valid: !problems.some(isError), score, problems };
}

function asError(problem: Problem): Problem {
  return isError(problem) ? problem : { ...problem, severity: 'error' };
}
