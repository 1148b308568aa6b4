import { factsOf, statusOf } from '../../core/workflow/describe';
import type { NodeState, WorkflowRun } from '../../core/workflow/state';
import { tell } from '../output';

const MARKS: Record<NodeState['status'], string> = {
  pending: '·',
  running: '▸',
  completed: '✓',
  failed: '✗',
  skipped: '-',
};

function newsOf(node: NodeState, runFolder: string): string | undefined {
  const { id, status, message, waitingFor, attempts, reused } = node;
  const headline = `${MARKS[status]} ${id} ${statusOf(node)}`;
  if (waitingFor) {
    const steps = waitingFor.map(
      ({ conflict, text }) => `    ${text}\n    crosscheck resolve ${runFolder} --id ${conflict} --side N --write`,
    );
    return [`${headline} (sides count from 0)`, ...steps].join('\n');
  }
  if (status === 'pending') return undefined;
  if (status === 'running')
    return message ? `${headline}: ${message}` : headline + (attempts > 1 ? `, try ${attempts}` : '');
  const facts = reused ? [] : factsOf(node, 0);
  return headline + (facts.length ? ` (${facts.join(', ')})` : '') + (message ? `: ${message}` : '');
}

/** Prints a line whenever there is something new to say of a node. */
export function progressPrinter(shown: (file: string) => string): (run: WorkflowRun) => void {
  const told = new Map<string, string | undefined>();
  return ({ nodes, folder }) => {
    const runFolder = shown(folder);
    for (const node of nodes) {
      const news = newsOf(node, runFolder);
      if (news && news !== told.get(node.id)) tell(news);
      told.set(node.id, news);
    }
  };
}
