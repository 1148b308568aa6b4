import { checkRun } from './workspace';

/** The conflicts that one rule reports on these files. */
export async function conflictsOf(rule, files) {
  const { conflicts } = await checkRun(files);
  return conflicts.filter((conflict) => conflict.rule === rule);
}

/** Two files: Markdown for text, JSON for anything else. */
export function pairOf(first, second, names = ['codex', 'gemini']) {
  const named = [first, second].map((content, index) => [
    `${names[index]}.${typeof content === 'string' ? 'md' : 'json'}`,
    content,
  ]);
  return Object.fromEntries(named);
}

/** Each side's value, with the agents who hold it. */
export function sidesOf({ sides }) {
  return Object.fromEntries(sides.map(({ value, claims }) => [value, [...new Set(claims.map(({ agent }) => agent))]]));
}
