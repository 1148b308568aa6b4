import { blocksOf } from '../../artifacts/blocks';
import type { Artifact } from '../../artifacts/types';
import { topicsIn } from '../../claims/terms';
import { memoize } from '../../collections';
import type { Passage } from '../../text/passage';
import { dataRemarks } from './fromData';
import { markdownRemarks } from './fromMarkdown';
import { widened } from './scale';
import type { Remark, ReviewFinding } from './types';

// Keyed by the body, which outlives the renamed copies that runs make of an artifact.
const remarksByBody = new WeakMap<Passage, Remark[]>();

/** What a review reports, in order and each once. Findings that it marks as fixed are left out. */
export const findingsOf = memoize((artifact: Artifact): ReviewFinding[] => {
  const { body, data } = artifact;
  if (!remarksByBody.has(body)) {
    remarksByBody.set(
      body,
      data ? dataRemarks(data.tree()) : foldRestatements(markdownRemarks(body.text, blocksOf(artifact))),
    );
  }
  return remarksByBody.get(body)!.map((remark) => ({ ...remark, artifact }));
});

const MOST_COMPARED = 20;

/** A summary repeats findings in fewer words, so the fullest statement stands for the others. */
function foldRestatements(remarks: Remark[]): Remark[] {
  const kept = new Set<Remark>();
  const byTopic = new Map<string, { remark: Remark; topics: string[] }[]>();
  for (const remark of remarks.toSorted((a, b) => b.text.length - a.text.length)) {
    const topics = topicsIn(remark.title);
    const candidates = topics.flatMap((topic) => byTopic.get(topic) ?? []);
    const original = candidates.find((other) => restates(remark, topics, other.remark, other.topics))?.remark;
    if (original) {
      original.restatements.push(remark);
      if (remark.rating) original.rating = widened(original.rating ?? remark.rating, remark.rating);
      continue;
    }
    kept.add(remark);
    for (const topic of topics) {
      const known = byTopic.get(topic) ?? [];
      if (known.length < MOST_COMPARED) byTopic.set(topic, [...known, { remark, topics }]);
    }
  }
  return remarks.filter((remark) => kept.has(remark));
}

function restates(brief: Remark, briefTopics: string[], full: Remark, fullTopics: string[]): boolean {
  const isLabel = (id: string | undefined): boolean => /\D/.test(id ?? '');
  if (isLabel(brief.id) && isLabel(full.id)) return brief.id === full.id;
  const [here, there] = [brief.locations[0], full.locations[0]];
  if (here?.line && there?.line && here.line !== there.line) return false;
  const shared = briefTopics.filter((topic) => fullTopics.includes(topic)).length;
  const isBriefer =
    brief.text.length * 2 < full.text.length || shared === Math.max(briefTopics.length, fullTopics.length);
  return isBriefer && shared >= 2 && shared >= 0.6 * Math.max(briefTopics.length, fullTopics.length);
}

const REVIEW_WORD = /review|audit|critique|findings|verdict|assessment|\b(?:qa|codex|gemini|claude|gpt)\b/i;
const SHORT_TEXT = 2500;

/** Specs and plans rate features and risks too, and are not read for findings or loose verdicts. */
export function isReview({ file, agent, body, data }: Artifact): boolean {
  if (data || body.text.length < SHORT_TEXT) return true;
  const title = /^#+ .*/m.exec(body.text.slice(0, 1000))?.[0];
  return REVIEW_WORD.test(`${file} ${agent} ${title}`) || /^\W{0,6}(?:severity|verdict)\W{0,2}:/im.test(body.text);
}
