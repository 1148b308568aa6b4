import { blocksOf } from '../../artifacts/blocks';
import { isRecord } from '../../artifacts/dataPath';
import type { Artifact } from '../../artifacts/types';
import { memoize } from '../../collections';
import { nameOf } from '../../paths';
import type { Passage } from '../../text/passage';
import { dataRemarks } from './fromData';
import { markdownRemarks } from './fromMarkdown';
import { foldRestatements } from './restatements';
import type { Remark, ReviewFinding } from './types';

// Keyed by the body, which outlives the renamed copies that runs make of an artifact.
const remarksByBody = new WeakMap<Passage, Remark[]>();

function read(artifact: Artifact): Remark[] {
  const { body, data } = artifact;
  return data ? dataRemarks(data.tree()) : foldRestatements(markdownRemarks(body.text, blocksOf(artifact)));
}

/** What a review reports, in order and each once. Findings that it marks as fixed are left out. */
export const findingsOf = memoize((artifact: Artifact): ReviewFinding[] => {
  if (!remarksByBody.has(artifact.body)) remarksByBody.set(artifact.body, read(artifact));
  return remarksByBody.get(artifact.body)!.map((remark) => ({ ...remark, artifact }));
});

/** Shorter text, like data, gives too few signs of what it is, and is read as a review. */
const SHORT_TEXT = 2500;
const SPEC_FILE =
  /^(?:spec|plan|tasks|research|data-model|quickstart|requirements|design|prd|stack|features|pitfalls)\.md$/i;
const REVIEW_WORD = /review|audit|critique|findings|assessment|\b(?:qa|codex|gemini|claude|gpt)\b/i;
const REVIEW_FIELD = /^[ \t*_-]{0,6}(?:severity|verdict)[*_]{0,2}:/im;

/** The artifact judges work, and is read for advice and for verdicts without a label. */
export const isReview = memoize(({ file, agent, body, data }: Artifact): boolean => {
  if (data) return !(isRecord(data.value) && ('openapi' in data.value || 'swagger' in data.value));
  if (body.text.length < SHORT_TEXT) return true;
  if (SPEC_FILE.test(nameOf(file))) return false;
  const title = /^#+ .*/m.exec(body.text.slice(0, 1000))?.[0] ?? '';
  return REVIEW_WORD.test(`${file} ${agent} ${title}`) || REVIEW_FIELD.test(body.text);
});

/** A spec rates stories and risks, however short it is, and those are no findings. */
export function listsFindings(artifact: Artifact): boolean {
  return isReview(artifact) && !SPEC_FILE.test(nameOf(artifact.file));
}
