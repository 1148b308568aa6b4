// The library's contract functions. They need no workspace; with `root`, paths and citations are looked up there.
import { isRecord } from '../core/artifacts/dataPath';
import { runOfOutputs } from '../core/artifacts/outputs';
import { readArtifact } from '../core/artifacts/readArtifact';
import type { AgentOutput, Artifact } from '../core/artifacts/types';
import { compareContracts } from '../core/contracts/compat/compareContracts';
import type { Compatibility } from '../core/contracts/compat/types';
import { contractOfArgument } from '../core/contracts/contractOfArgument';
import type { Schema } from '../core/contracts/schema/types';
import type { ContractReference } from '../core/contracts/settings';
import type { Validation } from '../core/contracts/types';
import { validateArtifact } from '../core/contracts/validateArtifact';
import { UserError } from '../core/errors';
import { synthesize } from '../core/feedback/synthesize';
import type { Feedback, FeedbackOptions } from '../core/feedback/types';
import type { Files } from '../core/host';
import type { Project } from '../core/workspace/project';
import { TrackedProject } from '../core/workspace/trackedProject';
import { nodeHost, within } from './host';

export interface RootOptions {
  /** The folder that paths start from. Without it, no file is read. */
  root?: string;
  /** Run validators that are given as paths. */
  trusted?: boolean;
}

const readOnly = (): never => {
  throw new UserError('There is no workspace to write to.');
};

const NO_FILES: Files = {
  read: () => ({ kind: 'missing' }),
  list: () => [],
  kindOf: () => undefined,
  write: readOnly,
  appendLine: readOnly,
};

export function projectFor({ root, trusted }: RootOptions): Project {
  return new TrackedProject(
    root === undefined ? { files: NO_FILES, now: () => new Date(), within } : nodeHost(root, { trusted }),
  );
}

function artifactOf(output: unknown): Artifact {
  if (typeof output === 'string') return readArtifact('output', output);
  const isEnvelope = isRecord(output) && typeof output.agentId === 'string' && 'output' in output;
  if (isEnvelope) return runOfOutputs([output as unknown as AgentOutput]).artifacts[0]!;
  return runOfOutputs([{ agentId: 'output', output }]).artifacts[0]!;
}

/** `output` is an `{agentId, output}`, a reply's text, or its data. `config` is a contract or a JSON Schema. */
export function validateOutput(
  output: unknown,
  config: ContractReference | Schema,
  options: RootOptions = {},
): Validation {
  const project = projectFor(options);
  return validateArtifact(artifactOf(output), contractOfArgument(config, project), project);
}

/** Whether every output of `producer` is a valid input of `consumer`. Each is a contract or a JSON Schema. */
export function checkCompatibility(
  producer: ContractReference | Schema,
  consumer: ContractReference | Schema,
  options: RootOptions = {},
): Compatibility {
  const project = projectFor(options);
  return compareContracts(contractOfArgument(producer, project), contractOfArgument(consumer, project), project);
}

/** What to tell the agent about its output. Citations are checked only when `root` is given. */
export function synthesizeFeedback(
  output: unknown,
  { contract = {}, ...options }: FeedbackOptions & RootOptions & { contract?: ContractReference | Schema } = {},
): Feedback {
  const project = projectFor(options);
  const artifact = artifactOf(output);
  const validation = validateArtifact(artifact, contractOfArgument(contract, project), project);
  return synthesize({ ...options, artifact, validation }, project);
}
