// The confidence factors that an artifact, or the envelope that its scorer wrote, states.
import { readJson } from '../artifacts/findJson';
import type { Artifact } from '../artifacts/types';
import { statementsOf } from '../claims/statements';
import { DEFAULT_LIMITS } from '../config/types';
import { recordOf } from '../contracts/schema/values';
import { FACTORS, type FactorName } from './types';

type Scores = Partial<Record<FactorName, number>>;

/** Keys under which factors stand, directly or under another of them. */
const HOLDERS = /^(?:confidence(?:_?(?:factors|scores?))?|factors|scores?|data|metadata)$/i;

export function givenFactors(artifact: Artifact): Scores {
  const envelope = artifact.envelope && readJson(artifact.text, DEFAULT_LIMITS.nesting).data;
  const sources = [artifact.frontMatter, artifact.data, envelope].map((data) => factorsIn(data?.value, false, 0));
  return Object.assign(factorsInProse(artifact), ...sources) as Scores;
}

function factorsIn(value: unknown, isHolder: boolean, depth: number): Scores {
  const scores: Scores = {};
  for (const [key, child] of Object.entries(recordOf(value))) {
    if (isHolder) note(scores, key, recordOf(child).score ?? child);
    if (depth < 3 && HOLDERS.test(key)) Object.assign(scores, factorsIn(child, !/data$/i.test(key), depth + 1));
  }
  return scores;
}

/** Lines or rows such as `Reasoning: 0.4` under a heading about confidence. */
function factorsInProse(artifact: Artifact): Scores {
  const scores: Scores = {};
  for (const { label, text, valueStart, headings, leadIn } of artifact.data ? [] : statementsOf(artifact)) {
    const written = /^\W*?(\d+(?:\.\d+)?)(%?)(?![\d/]|\.\d)/.exec(text.slice(valueStart, valueStart + 20));
    if (!label || !written || !/confidence/i.test(`${headings.at(-1)} ${leadIn?.text}`)) continue;
    note(scores, label, Number(written[1]) / (written[2] ? 100 : 1));
  }
  return scores;
}

/** A number above 1 is on a scale that is not known, so it is passed over. */
function note(scores: Scores, key: string, score: unknown): void {
  const name = FACTORS.find((factor) => factor === key.toLowerCase());
  if (name && typeof score === 'number' && score >= 0 && score <= 1) scores[name] = score;
}
