import { isRecord } from '../artifacts/dataPath';
import type { Artifact } from '../artifacts/types';
import { CONFIG_FILE } from '../config/types';
import { matchesGlob } from '../globs';
import type { Problem } from '../problem';
import type { Project } from '../workspace/project';
import { isBuiltIn } from './builtIns';
import { loadContract } from './loadContract';
import { listOf, recordOf } from './schema/values';
import type { ContractSettings } from './settings';
import type { Contract } from './types';
import { validateArtifact } from './validateArtifact';

/**
 * All of the artifact's problems: how it breaks the contracts that apply to it, and what reading it found, as they
 * judge that. A problem may repeat, as a broken schema's does: the caller keeps one.
 */
export function checkContracts(artifact: Artifact, project: Project): Problem[] {
  const contracts = contractsFor(artifact, project);
  if (!contracts.length) return artifact.problems;
  return contracts.flatMap((contract) => validateArtifact(artifact, contract, project).problems);
}

/** Those of `crosscheck.yaml` that match the artifact, and the schema that it names itself. */
export function contractsFor(artifact: Artifact, project: Project): Contract[] {
  const value = artifact.data?.value;
  // A glob such as `out/*.json` often takes in the schema that lies beside the outputs.
  if (isRecord(value) && typeof value.$schema === 'string' && /^https?:\/\/json-schema\.org\//.test(value.$schema))
    return [];
  const configured = project.config.contracts
    .filter((settings) => appliesTo(settings, artifact))
    .map((settings) => loadConfigured(settings, project));
  const own = ownContract(artifact, project);
  const isRepeat = own?.schema && configured.some(({ schema }) => schema === own.schema);
  return own && !isRepeat ? [...configured, own] : configured;
}

function appliesTo({ files, agent, schema }: ContractSettings, artifact: Artifact): boolean {
  if (typeof schema === 'string' && schema.replace(/^\.\//, '') === artifact.file) return false;
  const matchesFile = files === undefined || matchesGlob(artifact.file, files);
  const matchesAgent = agent === undefined || matchesGlob(artifact.agent, agent);
  return matchesFile && matchesAgent;
}

function loadConfigured(settings: ContractSettings, project: Project): Contract {
  return project.derived(`contract\0${project.config.contracts.indexOf(settings)}`, () => {
    // Mistaken entries are left out of the configuration, so its indexes need not be those of the file.
    const written = listOf(recordOf(project.artifact(CONFIG_FILE).data?.value).contracts).map(recordOf);
    const index = written.findIndex((entry) =>
      Object.entries(settings).every(([key, value]) => JSON.stringify(entry[key]) === JSON.stringify(value)),
    );
    return loadContract(settings, project, { file: CONFIG_FILE, at: ['contracts', index] });
  });
}

function ownContract({ file, data }: Artifact, project: Project): Contract | undefined {
  const value = recordOf(data?.value);
  const reference = value.$schema;
  if (typeof reference !== 'string' || /^[a-z][a-z0-9+.-]+:|^\/\//i.test(reference)) return undefined;
  // `$schema` also holds labels, such as `review-v1`, and the paths of meta-schemas.
  const isPath = /\.(?:jsonc?|ya?ml)#?$/i.test(reference);
  const isSchema = value.type === 'object' && isRecord(value.properties);
  if (isSchema || !(isPath || isBuiltIn(reference))) return undefined;
  return loadContract(reference.replace(/#$/, ''), project, { file, at: ['$schema'] });
}
