// Whole answers to one task that differ.
import { isRecord } from '../../artifacts/dataPath';
import type { Artifact } from '../../artifacts/types';
import { groupBy } from '../../collections';
import type { SimilaritySettings } from '../../config/types';
import type { Run } from '../../runs/types';
import type { Span } from '../../text/positions';
import { excerpt } from '../../text/words';
import { similarityMeter } from '../similarity';
import type { Finding, Rule } from '../types';
import { isOwnField } from './fields/ownFields';
import { answersOneTask, byTask } from './fields/shapes';

interface Thresholds {
  contradiction: number;
  disagreement: number;
}

const PRESETS: Record<Extract<SimilaritySettings, string>, Thresholds> = {
  strict: { contradiction: 0.5, disagreement: 0.9 },
  security: { contradiction: 0.5, disagreement: 0.9 },
  default: { contradiction: 0.3, disagreement: 0.8 },
  code: { contradiction: 0.3, disagreement: 0.8 },
  lenient: { contradiction: 0.15, disagreement: 0.7 },
  creative: { contradiction: 0.15, disagreement: 0.6 },
};

/** An answer is measured against this many sides at most, so that a large run costs linear time. */
const SIDES_COMPARED = 16;
const EXCERPT_LENGTH = 80;

function thresholdsOf(settings: SimilaritySettings): Thresholds {
  if (typeof settings === 'string') return PRESETS[settings];
  const { contradiction, disagreement } = { ...PRESETS.default, ...settings };
  return { contradiction, disagreement: Math.max(contradiction, disagreement) };
}

/** The answer, without what its author says about itself, unless that is all there is. */
function answerOf({ data, body }: Artifact): unknown {
  if (!data) return body.text;
  if (!isRecord(data.value)) return data.value;
  const shared = Object.entries(data.value).filter(([key]) => !isOwnField(key));
  return shared.length ? Object.fromEntries(shared) : data.value;
}

function withSortedKeys(_key: string, value: unknown): unknown {
  return isRecord(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;
}

/** The first line of the answer: underlining all of it would point at nothing. */
function openingOf({ data, body }: Artifact): Span {
  const { start, end } = data?.span ?? { start: 0, end: body.text.length };
  const line = /\S[^\r\n]{0,199}/u.exec(body.text.slice(start, end));
  return line ? { start: start + line.index, end: start + line.index + line[0].trimEnd().length } : { start, end };
}

/** Broken data and silence are problems of their own, and take no side. */
function hasAnswer({ data, format, body }: Artifact): boolean {
  return data ? true : (format === 'markdown' || format === 'text') && /\S/.test(body.text);
}

function compareAnswers(answers: Artifact[], thresholds: Thresholds): Finding[] {
  const similarity = similarityMeter();
  const inFileOrder = answers.toSorted((a, b) => (a.file < b.file ? -1 : 1));
  // Identical answers agree, although their nulls and empty strings score 0.
  const identical = groupBy(inFileOrder, (artifact) => JSON.stringify(answerOf(artifact), withSortedKeys));

  const sides: { answer: unknown; artifacts: Artifact[] }[] = [];
  let lowest = 1;
  for (const artifacts of identical.values()) {
    const answer = answerOf(artifacts[0]!);
    const scores = sides.slice(0, SIDES_COMPARED).map((side) => similarity(side.answer, answer));
    const best = Math.max(...scores);
    if (best >= thresholds.disagreement) {
      sides[scores.indexOf(best)]!.artifacts.push(...artifacts);
    } else {
      sides.push({ answer, artifacts });
      lowest = Math.min(lowest, ...scores);
    }
  }
  if (sides.length < 2) return [];

  const task = answers[0]!.envelope?.task;
  const kind = lowest < thresholds.contradiction ? 'contradiction' : 'disagreement';
  const score = Math.floor(lowest * 100 + 1e-9) / 100;
  return [
    {
      rule: 'divergence',
      subject: task ? `answer to ${task}` : 'whole answer',
      key: `answer ${task ?? ''}`,
      severity: kind === 'contradiction' ? 'high' : 'medium',
      reason: `These answer the same task with a similarity of ${score}; under ${thresholds[kind]} is a ${kind}.`,
      sides: sides.map(({ answer, artifacts }) => ({
        value: excerpt(typeof answer === 'string' ? answer : JSON.stringify(answer), EXCERPT_LENGTH),
        evidence: artifacts.map((artifact) => {
          const span = openingOf(artifact);
          return { artifact, span, statement: span, form: 'record' };
        }),
      })),
    },
  ];
}

function find(run: Run): Finding[] {
  if (!answersOneTask(run)) return [];
  const thresholds = thresholdsOf(run.settings.similarity);
  return byTask(run, run.rivals.filter(hasAnswer)).flatMap((answers) => compareAnswers(answers, thresholds));
}

export const divergence: Rule = { id: 'divergence', find };
