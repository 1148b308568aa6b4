// A node's output on disk: its answer in an envelope that keeps who gave it and what it cost.
import { readArtifact } from '../artifacts/readArtifact';
import type { Artifact } from '../artifacts/types';
import { memoize } from '../collections';
import { toJson, toYaml } from '../merge/serialise';
import { exactValue } from '../merge/values';
import { countTokens } from '../text/tokens';

export interface OutputHeader {
  agentId: string;
  /** Outputs that share it answer the same task. */
  task: string;
  cost: { totalTokens: number; usd?: number };
}

/** YAML is slow to read. */
const LONGEST_YAML = 200_000;

/** Prose of several lines is written as YAML, where it keeps its lines and a person can read it. */
export function writeOutput(header: OutputHeader, output: unknown): { extension: string; text: string } {
  const envelope = { version: 1, ...header, output };
  if (typeof output === 'string' && output.trim().includes('\n') && output.length <= LONGEST_YAML) {
    const text = toYaml(envelope);
    if (readArtifact('output.yaml', text).body.text === output) return { extension: 'yaml', text };
  }
  return { extension: 'json', text: `${toJson(envelope)}\n` };
}

/** The answer's data with every digit kept, or else its text. */
export function valueOf({ data, body }: Artifact): unknown {
  return data ? exactValue(data, body.text) : body.text;
}

/** An output's answer without its envelope, as the next node reads it. */
export const answerOf = memoize((artifact: Artifact): string => {
  // The body of an envelope that holds data is the whole file.
  const holdsData = artifact.data && artifact.body.text === artifact.text;
  return holdsData ? toJson(valueOf(artifact), '') : artifact.body.text.trim();
});

export const tokensOf = memoize((artifact: Artifact): number => countTokens(answerOf(artifact)));
