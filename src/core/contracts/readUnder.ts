// An artifact is first read with no contract in mind. The contract says what it was meant to be.
import { readJson } from '../artifacts/findJson';
import { readArtifact } from '../artifacts/readArtifact';
import type { Artifact, Data } from '../artifacts/types';
import { verbatim } from '../text/passage';
import { withoutEscapeCodes } from '../text/terminal';
import { wholeProblem } from './opening';
import { shapeOf } from './schema/shape';
import type { LoadedSchema } from './schema/types';
import { listOf, recordOf } from './schema/values';
import type { Contract } from './types';
import { surroundingsOf } from './wrapping';

/** A key that only a schema of the envelope itself would name. */
const ENVELOPE_KEYS = { output: 'agentId', gemini: 'response', claude: 'subtype', codex: 'thread_id' };

export const isTextSchema = (schema?: LoadedSchema): boolean => recordOf(schema?.root).type === 'string';

export function expectsData({ format, schema, fields }: Contract): boolean {
  return format ? format === 'json' : Boolean(schema ?? fields) && !isTextSchema(schema);
}

export function readUnder(contract: Contract, artifact: Artifact, maxDepth: number): Artifact {
  const { schema, format } = contract;
  if (schema && describesEnvelope(schema, artifact)) return asWritten(artifact, maxDepth);
  if (artifact.failed) return artifact;
  if (format === 'markdown' || format === 'code') return asText(artifact, format);
  const isProse = artifact.format === 'markdown' || artifact.format === 'text';
  if (!isProse || !expectsData(contract)) return artifact;
  return { ...readArtifact(artifact.file, artifact.text, { maxDepth, expectJson: true }), agent: artifact.agent };
}

/** What the schema is about: the data; else, for prose, its front matter or the text itself. */
export function dataUnder(contract: Contract, artifact: Artifact): Data | undefined {
  if (artifact.data || expectsData(contract)) return artifact.data;
  const { text } = artifact.body;
  if (isTextSchema(contract.schema)) {
    const span = { start: 0, end: text.trimEnd().length };
    const value = text.slice(0, span.end);
    return { value, span, tree: () => ({ kind: 'string', ...span, value, content: () => verbatim(value) }) };
  }
  const span = { start: 0, end: 0 };
  return artifact.frontMatter ?? { value: {}, span, tree: () => ({ kind: 'null', ...span, value: null }) };
}

function describesEnvelope({ root, targets }: LoadedSchema, { envelope, data }: Artifact): boolean {
  if (!envelope) return false;
  const key = ENVELOPE_KEYS[envelope.kind];
  const shape = shapeOf(root, targets);
  const keys = [...Object.keys(recordOf(shape.properties)), ...listOf<string>(shape.required)];
  const answerHasKey = Object.hasOwn(recordOf(data?.value), key);
  // Many answers name their agent, so `agentId` tells only together with `output`.
  return keys.includes(key) && !answerHasKey && (envelope.kind !== 'output' || keys.includes('output'));
}

/** The file's own JSON, not unwrapped. */
function asWritten(artifact: Artifact, maxDepth: number): Artifact {
  const body = withoutEscapeCodes(artifact.text);
  const { format, data } = readJson(body.text, maxDepth);
  return data ? { ...artifact, body, format, data, envelope: undefined, failed: false, problems: [] } : artifact;
}

function asText(artifact: Artifact, wanted: 'markdown' | 'code'): Artifact {
  const { data, format } = artifact;
  if (format === 'markdown' || format === 'text') return artifact;
  const problems = artifact.problems.filter(({ code }) => !/^INVALID_(?:JSON|YAML)$|^SEVERAL_JSON/.test(code));
  if (wanted === 'markdown' && data && !surroundingsOf(artifact).length)
    problems.push(wholeProblem(artifact, 'WRONG_FORMAT', 'The output must be Markdown, not data'));
  return { ...artifact, format: 'markdown', data: undefined, problems };
}
