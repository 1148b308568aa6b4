import { topicsIn } from '../../claims/terms';
import { isSamePlace } from './locations';
import { widened } from './scale';
import type { Remark } from './types';

interface Titled {
  remark: Remark;
  topics: string[];
}

const MOST_COMPARED = 20;

/** A summary repeats findings in fewer words, so the fullest statement stands for the others. */
export function foldRestatements(remarks: Remark[]): Remark[] {
  const kept = new Set<Remark>();
  const byTopic = new Map<string, Titled[]>();
  for (const remark of remarks.toSorted((a, b) => b.text.length - a.text.length)) {
    const titled = { remark, topics: topicsIn(remark.title) };
    const candidates = new Set(titled.topics.flatMap((topic) => byTopic.get(topic) ?? []));
    const original = [...candidates].find((other) => restates(titled, other))?.remark;
    if (original) {
      original.restatements.push(remark);
      // A reviewer who rates one finding in two ways has left both open.
      if (remark.rating) original.rating = widened(original.rating ?? remark.rating, remark.rating);
      continue;
    }
    kept.add(remark);
    for (const topic of titled.topics) {
      const known = byTopic.get(topic) ?? [];
      if (known.length < MOST_COMPARED) byTopic.set(topic, [...known, titled]);
    }
  }
  return remarks.filter((remark) => kept.has(remark));
}

/** `SEC-3` names one finding, while every list has its own number 3. */
const isLabel = (id: string | undefined): boolean => /\D/.test(id ?? '');

function restates({ remark: brief, topics }: Titled, { remark: full, topics: fullTopics }: Titled): boolean {
  if (isLabel(brief.id) && isLabel(full.id)) return brief.id === full.id;
  const shared = topics.filter((topic) => fullTopics.includes(topic)).length;
  if (shared < 2) return false;
  if (brief.id && brief.id === full.id && brief.rating?.level === full.rating?.level) return true;

  const [here, there] = [brief.locations[0], full.locations[0]];
  if (here?.line && there?.line && !full.locations.some((place) => isSamePlace(here, place))) return false;
  const most = Math.max(topics.length, fullTopics.length);
  const isBriefer = brief.text.length * 2 < full.text.length;
  return isBriefer ? shared >= 0.6 * most : shared === most && here?.line === there?.line;
}
