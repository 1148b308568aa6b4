// The engine's part of a deep check. Each step takes and returns plain data, so that it can run in the worker.
import type { Artifact } from '../artifacts/types';
import { groupBy } from '../collections';
import type { Conflict } from '../conflicts/types';
import { UserError } from '../errors';
import { fingerprint } from '../text/hash';
import { countTokens } from '../text/tokens';
import { count } from '../text/words';
import type { Workspace } from '../workspace/workspace';
import type { DeepCheckSteps } from './deepCheck';
import type { Model } from './model';
import { listKnown, promptFor } from './prompt';
import { entriesOf, holdsFinding, keep, sift } from './record';
import { render, sectionsOf, type Section } from './sections';
import { splitByTopic } from './splitByTopic';
import type { Unread } from './store';
import { contentOf, storedFindings } from './stored';
import { readReply } from './verify';

export interface Plan {
  content: string;
  /** Those that the model has yet to answer. */
  requests: { id: string; prompt: string }[];
  /** The ids of all requests, answered or not. */
  requestIds: string[];
  unread: Unread[];
  /** Keys of earlier findings whose surroundings have changed. They go unless the model finds them again. */
  rejudged: string[];
}

export interface Taken {
  verified: number;
  added: number;
  /** Why each dropped finding was dropped. */
  rejections: string[];
}

/** The rest is for a second try's note, and for a model that counts tokens differently. */
const USABLE_INPUT = 0.93;
/** The share of the input for the list of what is already known. */
const KNOWN_SHARE = 0.07;
/** No ordinary text has longer tokens, so a run with more characters need not be counted. */
const MOST_CHARACTERS_A_TOKEN = 20;
const LEAST_ROOM = 400;
const LONGEST_SECTION = 4000;

function unreadOf(sections: Section[], parts: Section[][]): Unread[] {
  const read = new Set(parts.flat());
  const left = sections.filter((section) => !read.has(section));
  return [...groupBy(left, ({ artifact }) => artifact.file)].map(([file, own]) => ({
    file,
    lines: new Set(own.flatMap(({ lines }) => lines)).size,
  }));
}

/** Does not depend on what is already known, so that the same files always make the same requests. */
function shareOut(
  artifacts: Artifact[],
  { name, maxInputTokens }: Omit<Model, 'ask'>,
): { parts: Section[][]; unread: Unread[]; isWhole: boolean } {
  const room = maxInputTokens * (USABLE_INPUT - KNOWN_SHARE) - countTokens(promptFor('', '', true));
  if (!(room >= LEAST_ROOM))
    throw new UserError(`${name} takes ${count(maxInputTokens, 'token')}, too few for a deep check.`);
  const whole = artifacts.flatMap((artifact) => sectionsOf(artifact, Infinity));
  const text = render(whole);
  if (text.length <= room * MOST_CHARACTERS_A_TOKEN && countTokens(text) <= room)
    return { parts: [whole], unread: [], isWhole: true };
  const sections = artifacts.flatMap((artifact) => sectionsOf(artifact, Math.min(room / 3, LONGEST_SECTION)));
  const parts = splitByTopic(sections, room);
  return { parts, unread: unreadOf(sections, parts), isWhole: false };
}

/** Undefined when the run has no two files to compare. */
export function planDeepCheck(workspace: Workspace, runId: string, model: Omit<Model, 'ask'>): Plan | undefined {
  const entries = entriesOf(workspace, runId);
  const { conflicts, artifacts } = workspace.result(runId);
  if (artifacts.length < 2) return undefined;
  const run = workspace.run(runId);
  const rivals = run.rivals.filter(({ body }) => body.text.trim());
  if (rivals.length < 2) return undefined;

  const disturbed = storedFindings(run, entries).filter((stored) => stored.isDisturbed && !stored.isReported);
  const isRejudged = (conflict: Conflict): boolean =>
    conflict.rule === 'model' && disturbed.some(({ finding }) => holdsFinding(conflict, finding));
  const settled = conflicts.filter((conflict) => !isRejudged(conflict));
  const known = listKnown(settled, model.maxInputTokens * KNOWN_SHARE);
  const { parts, unread, isWhole } = shareOut(rivals, model);

  const answered = new Set(entries.map((entry) => entry.kind === 'answer' && entry.request));
  const requests = parts.map(render).map((files) => ({
    id: fingerprint(`${model.name}\n${model.destination}\n${files}`),
    prompt: promptFor(files, known, !isWhole),
  }));
  return {
    content: contentOf(run),
    requests: requests.filter(({ id }) => !answered.has(id)),
    requestIds: requests.map(({ id }) => id),
    unread,
    rejudged: isWhole ? disturbed.map(({ finding }) => finding.key) : [],
  };
}

/** Verifies a reply against the files as they are now, and stores what holds. */
export function takeReply(
  workspace: Workspace,
  runId: string,
  { model, request, text }: { model: string; request: string; text: string },
): Taken | { fault: string } {
  const reply = readReply(text);
  if ('fault' in reply) return reply;
  const before = workspace.result(runId).conflicts;
  const { conflicts, findings, rejections } = sift(workspace, runId, reply.conflicts, model);
  keep(workspace, runId, { kind: 'answer', model, request, dropped: rejections.length, conflicts });
  const added = findings.filter((finding) => !before.some((conflict) => holdsFinding(conflict, finding)));
  return { verified: findings.length, added: added.length, rejections };
}

/** Records that the whole plan has been answered. */
export function finishDeepCheck(
  workspace: Workspace,
  runId: string,
  model: string,
  plan: Omit<Plan, 'requests'>,
): void {
  const { content, unread, requestIds, rejudged } = plan;
  const entries = entriesOf(workspace, runId);
  const last = entries.at(-1);
  if (last?.kind === 'check' && last.content === content && last.model === model) return;
  const dropped = entries
    .map((entry) => (entry.kind === 'answer' && requestIds.includes(entry.request) ? entry.dropped : 0))
    .reduce((total, some) => total + some, 0);
  const withdrawn = storedFindings(workspace.run(runId), entries)
    .filter(({ finding, isDisturbed }) => isDisturbed && rejudged.includes(finding.key))
    .map(({ finding }) => finding.key);
  keep(workspace, runId, { kind: 'check', model, content, dropped, unread, withdrawn });
}

/** The steps for an engine in this thread. */
export function stepsOf(workspace: Workspace, runId: string): DeepCheckSteps {
  return {
    plan: (model) => planDeepCheck(workspace, runId, model),
    take: (reply) => takeReply(workspace, runId, reply),
    finish: (model, plan) => finishDeepCheck(workspace, runId, model, plan),
  };
}
