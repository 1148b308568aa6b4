// What `--dry-run` prints.
import { groupBy } from '../../core/collections';
import { printable } from '../../core/text/terminal';
import { count } from '../../core/text/words';
import { graphOf, longestPaths } from '../../core/workflow/graph';
import type { NodeState } from '../../core/workflow/state';
import type { Workflow } from '../../core/workflow/workflow';
import { actionsOf } from '../../node/workflow/agents';

interface PlannedNode extends Pick<NodeState, 'id' | 'status' | 'attempts' | 'needs' | 'wave'> {
  runs: string;
  contract?: string;
  maxInputTokens?: number;
}

export function planOf(workflow: Workflow): { version: 1; status: 'pending'; name: string; nodes: PlannedNode[] } {
  const waves = longestPaths(graphOf(workflow.nodes));
  const actions = actionsOf(workflow);
  const nodes = workflow.nodes.map((node): PlannedNode => ({
    id: node.id,
    status: 'pending',
    attempts: 0,
    needs: node.needs.map((need) => need.node),
    wave: waves.get(node.id)!,
    runs: actions.get(node.id)!,
    contract: typeof node.contract === 'object' ? 'inline' : node.contract,
    maxInputTokens: node.kind === 'ask' ? node.maxInputTokens : undefined,
  }));
  return { version: 1, status: 'pending', name: workflow.name, nodes };
}

function linesOf({ id, runs, needs, contract, maxInputTokens }: PlannedNode): string[] {
  const terms = [];
  if (needs.length) terms.push(`needs ${needs.join(', ')}`);
  if (contract) terms.push(`contract ${contract}`);
  if (maxInputTokens !== undefined) terms.push(`at most ${count(maxInputTokens, 'token')} in`);
  return terms.length ? [`  ${id}: ${runs}`, `    ${terms.join('; ')}`] : [`  ${id}: ${runs}`];
}

export function formatPlan(workflow: Workflow): string {
  const { name, nodes } = planOf(workflow);
  const waves = groupBy(
    nodes.toSorted((a, b) => a.wave - b.wave),
    ({ wave }) => wave,
  );
  const lines = [
    `${name}: ${count(nodes.length, 'node')}, at most ${workflow.maxParallelism} at once`,
    ...[...waves].flatMap(([wave, members]) => ['', `Wave ${wave}`, ...members.flatMap(linesOf)]),
  ];
  return `${lines.map(printable).join('\n')}\n`;
}
