import { checkRun } from './workspace';

const FILLER = Array.from(
  { length: 40 },
  (_, index) => `- Step ${index} of the roll-out follows step ${index - 1}.`,
).join('\n');

/** One file for each answer: Markdown for a string, JSON for anything else. */
export function filesOf(answers, { long = false } = {}) {
  return Object.fromEntries(
    answers.map((answer, index) =>
      typeof answer === 'string'
        ? [
            `agent-${'abcdef'[index]}.md`,
            long ? `# Notes\n\n## Steps\n\n${FILLER}\n\n## Details\n\n${answer}\n` : `${answer}\n`,
          ]
        : [`agent-${'abcdef'[index]}.json`, answer],
    ),
  );
}

/** The conflicts that one rule finds on its own between these answers. `long` buries each in a longer document. */
export function foundBy(rule, answers, { long = false, config = {} } = {}) {
  const others = [
    'stance',
    'choice',
    'value',
    'name',
    'action',
    'verdict',
    'severity',
    'field',
    'declared',
    'divergence',
  ];
  const rules = Object.fromEntries(others.filter((id) => id !== rule).map((id) => [id, { enabled: false }]));
  const result = checkRun({ ...filesOf(answers, { long }), 'crosscheck.yaml': { version: 1, rules, ...config } });
  if (result.problems.length) throw new Error(result.problems[0].message);
  return result.conflicts;
}

export const valuesOf = (conflicts) => conflicts.map(({ sides }) => sides.map(({ value }) => value));
