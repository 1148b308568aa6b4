// What to keep, what to avoid, and how earlier attempts went.
import { blocksOf } from '../artifacts/blocks';
import { formatPath } from '../artifacts/dataPath';
import { listed, recordOf } from '../contracts/schema/values';
import type { Problem } from '../problem';
import { excerpt } from '../text/words';
import type { Feedback, FeedbackRequest } from './types';

/** The same fault, wherever it has moved and whatever value is now at fault. */
const faultOf = ({ code, path, expected }: Problem): string => `${code} ${path} ${expected}`;

export function contextOf(request: FeedbackRequest, strengths: string[], lostPositions: string[]): Feedback['context'] {
  const { problems } = request.validation;
  const present = new Set(problems.map(faultOf));
  const earlier = request.earlierAttempts ?? [];
  const messagesOf = (some: Problem[]): string[] => [...new Set(some.map(({ message }) => message))];
  const earlierAttempts = earlier.map(({ score, problems: before }, index) => ({
    attempt: index + 1,
    score,
    fixed: messagesOf(before.filter((problem) => !present.has(faultOf(problem)))),
    remaining: messagesOf(before.filter((problem) => present.has(faultOf(problem)))),
  }));
  const prohibited = problems.filter(({ code }) => code === 'PROHIBITED_CONTENT' || code === 'PLACEHOLDER');
  const avoid = [
    ...lostPositions,
    ...prohibited.map(({ actual }) => `Writing "${actual}"`),
    ...earlierAttempts.flatMap(({ fixed }) => fixed).map((message) => `Bringing back an earlier fault: ${message}`),
  ];
  return { preserve: [...soundParts(request), ...strengths], avoid: [...new Set(avoid)].slice(0, 10), earlierAttempts };
}

const named = (noun: string, names: string[]): string => `The ${noun}${names.length > 1 ? 's' : ''} ${listed(names)}`;

function soundParts({ artifact, validation }: FeedbackRequest): string[] {
  if (validation.score === 0) return [];
  const faulty = validation.problems.map(({ path = '' }) => `${path}.`);
  const isSound = (key: string): boolean => {
    const path = formatPath([key]);
    return key !== '$schema' && !faulty.some((other) => other.startsWith(`${path}.`) || other.startsWith(`${path}[`));
  };
  const keys = Object.keys(recordOf(artifact.data?.value)).filter(isSound);
  const titles = blocksOf(artifact).flatMap((block) =>
    block.kind === 'heading' && block.level === 2 ? excerpt(block.title, 60) : [],
  );
  const parts = keys.length ? named('field', keys) : titles.length && named('section', titles);
  return parts ? [`${parts}, except where a point above says otherwise`] : [];
}
