import { checkRun } from '../support/workspace';

/** Text goes into a Markdown file, `{ yaml }` into a YAML file and any other value into a JSON file. */
export function twoFiles(spec, plan) {
  const fileOf = (agent, content) => {
    if (typeof content === 'string') return [`${agent}.md`, `${content}\n`];
    return content.yaml ? [`${agent}.yaml`, content.yaml] : [`${agent}.json`, JSON.stringify(content, null, 2)];
  };
  return Object.fromEntries([fileOf('spec', spec), fileOf('plan', plan)]);
}

export async function conflictsOf(rule, files) {
  const { conflicts } = await checkRun(files);
  return conflicts.filter((conflict) => conflict.rule === rule);
}

export const sideOf = ({ sides }, agent) => sides.find(({ claims }) => claims.some((claim) => claim.agent === agent));

/** What spec and plan say in each conflict. */
export const valuesOf = (conflicts) =>
  conflicts.map((conflict) => ['spec', 'plan'].map((agent) => sideOf(conflict, agent).value));

/** The text of plan's file, with each of its tokens replaced as it would be if spec won. */
export function planAfterLosing(files, conflict) {
  const [winner, loser] = [sideOf(conflict, 'spec'), sideOf(conflict, 'plan')];
  const [{ file, anchor }] = winner.claims;
  const winningText = files[file].slice(anchor.span.start, anchor.span.end);
  return loser.claims
    .toSorted((a, b) => b.anchor.span.start - a.anchor.span.start)
    .reduce((text, { anchor: { span, rewrites } }) => {
      const replacement = rewrites?.[conflict.sides.indexOf(winner)] ?? winningText;
      return text.slice(0, span.start) + replacement + text.slice(span.end);
    }, files[loser.claims[0].file]);
}
