// Where branches meet, their conflicts are settled by policy or by a person before the node starts.
import { agentsOf, describeConflict, isUnsettled } from '../../conflicts/describe';
import type { Conflict } from '../../conflicts/types';
import { outcomeOf } from '../../resolution/decide';
import { LEDGER_FILE } from '../../resolution/ledger';
import { wait } from '../../review/retry';
import { ancestorsOf } from '../graph';
import type { ConflictNote } from '../state';
import type { WorkflowNode } from '../workflow';
import type { Runner } from './runner';

const POLL_MS = 300;

/** The node behind each output upstream. Of replicas, only those count that their vote passed on. */
function authorsUpstream(runner: Runner, node: WorkflowNode): Map<string, string> {
  const upstream = [...ancestorsOf(runner.graph, node.id)].map((id) => runner.state(id));
  const passed = upstream.filter(({ id, status }) => status === 'completed' && runner.node(id).task === id);
  const files = new Set(passed.flatMap(({ outputs }) => outputs));
  const writers = upstream.filter(({ id, outputs }) => runner.node(id).kind === 'ask' && files.has(outputs[0] ?? ''));
  return new Map(writers.map(({ id, outputs }) => [outputs[0]!, id]));
}

/** A node that contradicts one before it has seen what it contradicts, so only parallel nodes count. */
function isBetweenBranches(runner: Runner, { sides }: Conflict, authors: Map<string, string>): boolean {
  const holders = sides.map(({ claims }) => [...new Set(claims.flatMap(({ file }) => authors.get(file) ?? []))]);
  const follows = (a: string, b: string): boolean => a === b || ancestorsOf(runner.graph, a).has(b);
  const areParallel = (a: string, b: string): boolean => !follows(a, b) && !follows(b, a);
  return holders.some((own, side) => {
    const opponents = holders.slice(side + 1).flat();
    return own.some((a) => opponents.some((b) => areParallel(a, b)));
  });
}

/** Undefined while a person has to decide. */
function verdictOn(conflict: Conflict, { onConflict }: WorkflowNode): string | undefined {
  const { decision, status, suggestion, sides } = conflict;
  if (!isUnsettled(conflict) && decision) {
    const verdict = status === 'dismissed' ? 'Dismissed as no conflict' : `Decided: ${outcomeOf(decision)}`;
    return `${verdict}. ${decision.reason}`.trim();
  }
  const side = onConflict === 'policy' && status === 'open' ? sides[suggestion.side ?? -1] : undefined;
  return side && `Decided by policy for ${agentsOf(side).join(', ')}: ${side.value}. ${suggestion.reason}`;
}

/** Resolves once no conflict waits for a person; with undefined when the run ends first. */
export async function awaitRulings(runner: Runner, node: WorkflowNode): Promise<ConflictNote[] | undefined> {
  const inputCount = node.needs.flatMap((need) => runner.state(need.node).outputs).length;
  if (node.onConflict === 'continue' || inputCount < 2) return [];
  const { workspace, store, signal } = runner.outside;
  const { folder } = runner.run;
  const authors = authorsUpstream(runner, node);
  const watched = [LEDGER_FILE, ...authors.keys()];
  let seen: (string | undefined)[] | undefined;

  try {
    for (; !runner.haltedBecause; await wait(POLL_MS, AbortSignal.any([signal]))) {
      const texts = watched.map((file) => store.read(file));
      if (seen?.every((text, index) => text === texts[index])) continue;
      seen = texts;
      workspace.changed([folder, LEDGER_FILE, ...runner.run.nodes.flatMap(({ outputs }) => outputs)]);
      const judged = workspace
        .result(folder)
        .conflicts.filter((conflict) => isBetweenBranches(runner, conflict, authors))
        .map((conflict) => ({ conflict, verdict: verdictOn(conflict, node) }));

      // As in `check`, a conflict of low severity holds nothing up.
      const open = judged.filter(({ conflict, verdict }) => !verdict && conflict.severity !== 'low');
      if (!open.length) {
        const rulings = judged.flatMap(({ conflict, verdict }) => (verdict ? rulingOf(conflict, verdict) : []));
        if (rulings.length) runner.state(node.id).rulings = rulings;
        return rulings;
      }
      const waitingFor = open.map(({ conflict }) => ({ conflict: conflict.id, text: describeConflict(conflict) }));
      runner.update(node.id, { waitingFor });
    }
    return undefined;
  } finally {
    runner.update(node.id, { waitingFor: undefined });
  }
}

function rulingOf(conflict: Conflict, verdict: string): ConflictNote {
  return { conflict: conflict.id, text: `${describeConflict(conflict)}. ${verdict}` };
}
