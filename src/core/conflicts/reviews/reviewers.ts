import { isToolWord, parseName } from '../../runs/fileNames';
import { ROLE_WORDS } from '../../runs/nameWords';

/** The agent is named after the angle from which it reviews, and not after a model. */
export function isSpecialist(agent: string): boolean {
  const { words } = parseName(agent);
  return words.some((word) => ROLE_WORDS.has(word)) && !words.some(isToolWord);
}
