import { DEFAULT_CONFIG } from '../config/readConfig';
import type { RunSettings } from '../config/types';
import { UserError } from '../errors';
import { toJson } from '../merge/serialise';
import type { Run } from '../runs/types';
import { isRecord } from './dataPath';
import { readArtifact } from './readArtifact';
import type { AgentOutput } from './types';

/** The library's outputs as a run, in their own order. Each is an envelope whose file and agent are its `agentId`. */
export function runOfOutputs(outputs: AgentOutput[], settings: Partial<RunSettings> = {}): Run {
  const isOutput = (output: unknown): boolean =>
    isRecord(output) && typeof output.agentId === 'string' && output.agentId !== '';
  if (!Array.isArray(outputs) || !outputs.every(isOutput))
    throw new UserError('Outputs must be a list of { agentId, output }.');
  const artifacts = outputs.map((output) => {
    const read = readArtifact('output.json', toJson({ ...output, output: output.output ?? null }));
    const file = output.agentId;
    return { ...read, file, agent: file, problems: read.problems.map((problem) => ({ ...problem, file })) };
  });
  const rivals = artifacts.filter(({ failed }) => !failed);
  return {
    id: 'outputs',
    folder: '',
    layout: 'outputs',
    artifacts,
    rivals,
    settings: { ...DEFAULT_CONFIG.defaults, ...settings },
  };
}
