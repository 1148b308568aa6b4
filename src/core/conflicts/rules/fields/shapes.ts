import { isRecord } from '../../../artifacts/dataPath';
import type { Artifact } from '../../../artifacts/types';
import { groupBy } from '../../../collections';
import type { Run } from '../../../runs/types';
import { jaccard } from '../../similarity';
import { isOwnField, plainKey, TARGET_FIELDS } from './ownFields';

const SAME_SHAPE = 0.5;
/** An output is tried against this many shapes at most, so that a large run costs linear time. */
const SHAPES_COMPARED = 32;

/** Configuration says so, or every answer came in an `{agentId, output}` envelope. */
export function answersOneTask({ settings, rivals }: Run): boolean {
  return settings.sameTask ?? rivals.every(({ envelope }) => envelope?.kind === 'output');
}

/** Envelopes that name their task answer only that one, unless configuration says that all have the same. */
export function byTask({ settings }: Run, artifacts: Artifact[]): Artifact[][] {
  const groups = groupBy(artifacts, ({ envelope }) => (settings.sameTask ? undefined : envelope?.task));
  return [...groups.values()].filter(({ length }) => length > 1);
}

/** The keys at the top; for a list, those of its first item. */
function shapeOf(value: unknown): Set<string> {
  if (Array.isArray(value)) return new Set([...shapeOf(value[0])].map((key) => `[]${key}`));
  const keys = isRecord(value) ? Object.keys(value) : [];
  return new Set(keys.filter((key) => !isOwnField(key)).map(plainKey));
}

function targetOf({ data }: Artifact): string {
  const entries = isRecord(data?.value) ? Object.entries(data.value) : [];
  // With a title beside it, an id is that of a story or a task, and not of the author's report.
  const isTitled = ['id', 'title'].every((wanted) => entries.some(([key]) => plainKey(key) === wanted));
  const isTarget = (key: string): boolean => TARGET_FIELDS.has(key) || (isTitled && key === 'id');
  const targets = entries.filter(([key, value]) => isTarget(plainKey(key)) && typeof value !== 'object');
  return targets
    .map(([, value]) => String(value).toLowerCase())
    .sort()
    .join('\n');
}

/** Contracts have one shape because their format says so, and each describes another thing. */
function isContract(value: unknown): boolean {
  if (!isRecord(value)) return false;
  const isSchema = isRecord(value.properties) && (value.type === 'object' || '$schema' in value);
  return isSchema || ['openapi', 'swagger', 'asyncapi', '$defs', 'definitions'].some((key) => key in value);
}

/** The groups of two or more data outputs that have one shape and are about one thing. */
export function sameShaped(run: Run): Artifact[][] {
  const outputs = run.rivals.filter(({ data }) => data && !isContract(data.value));
  if (answersOneTask(run)) return byTask(run, outputs);

  const groups: { shape: Set<string>; members: Artifact[] }[] = [];
  for (const output of outputs) {
    const shape = shapeOf(output.data!.value);
    const group = groups.slice(0, SHAPES_COMPARED).find((known) => jaccard(known.shape, shape) >= SAME_SHAPE);
    if (group) group.members.push(output);
    else if (shape.size) groups.push({ shape, members: [output] });
  }
  return groups.flatMap(({ members }) => byTarget(members)).filter((members) => members.length > 1);
}

/** Outputs that name no target go with the others, when those name only one. */
function byTarget(outputs: Artifact[]): Artifact[][] {
  const targets = groupBy(outputs, targetOf);
  return targets.size - Number(targets.has('')) > 1 ? [...targets.values()] : [outputs];
}
