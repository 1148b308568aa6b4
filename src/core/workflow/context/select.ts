import { topicsIn } from '../../claims/terms';
import type { Part } from './parts';

/** The parts that are at least as relevant to the prompt as `threshold`, the most relevant first. */
export function relevantParts(parts: Part[], prompt: string, threshold: number): Part[] {
  const wanted = new Set(topicsIn(prompt));
  // Dividing by the smaller side lets a short part match a long prompt, and a long part a short one.
  const relevanceOf = ({ section, text }: Part): number => {
    const topics = topicsIn(`${section} ${text}`);
    const shared = topics.filter((topic) => wanted.has(topic)).length;
    return shared && shared / Math.min(topics.length, wanted.size);
  };
  return parts
    .map((part) => ({ part, relevance: relevanceOf(part) }))
    .filter(({ relevance }) => relevance >= threshold)
    .sort((a, b) => b.relevance - a.relevance)
    .map(({ part }) => part);
}
