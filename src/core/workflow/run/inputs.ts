import { uniqueBy } from '../../collections';
import { UserError } from '../../errors';
import { fingerprint } from '../../text/hash';
import type { Source } from '../context/fragments';
import { ancestorsOf } from '../graph';
import { answerOf } from '../outputs';
import type { ConflictNote } from '../state';
import type { Edge, WorkflowNode } from '../workflow';
import { breachOf, inputContractsOf, outputContractsOf } from './gate';
import type { Runner } from './runner';

/** All that a node gets from upstream. */
export interface Inputs {
  sources: Source[];
  rulings: ConflictNote[];
  fingerprint: string;
}

function sourcesFrom(runner: Runner, id: string, { context }: Edge, isDirect: boolean): Source[] {
  const { status, outputs } = runner.state(id);
  return (status === 'completed' ? outputs : []).map((file) => {
    const output = runner.output(file);
    // A vote without a winner passes on the answer of each replica.
    const node = outputs.length > 1 ? (output.envelope?.agentId ?? id) : id;
    return { node, output, context, isDirect };
  });
}

/** The outputs of the needed nodes and, along `full` edges, of all before them; each once. */
function sourcesOf(runner: Runner, { needs, kind }: WorkflowNode): Source[] {
  const direct = needs.flatMap((edge) => sourcesFrom(runner, edge.node, edge, true));
  const earlier = needs
    .filter(({ context }) => kind === 'ask' && context.mode === 'full')
    .flatMap((edge) =>
      [...ancestorsOf(runner.graph, edge.node)]
        .filter((id) => runner.node(id).task === id)
        .flatMap((id) => sourcesFrom(runner, id, edge, false)),
    );
  const all = uniqueBy([...direct, ...earlier], ({ output }) => output.file);
  return [...all.filter(({ isDirect }) => !isDirect), ...direct];
}

/** The settings that decide a node's output. Limits and tries do not, so raising one repeats nothing. */
function recipeOf(node: WorkflowNode): unknown {
  if (node.kind === 'ask') return [node.command, node.agent, node.model, node.tools, node.prompt, node.needs];
  return [node.kind === 'merge' && node.options, node.needs];
}

/** Throws a UserError when an output breaks its own contract, as it may after an edit, or the node's input contract. */
export function inputsOf(runner: Runner, node: WorkflowNode, rulings: ConflictNote[]): Inputs {
  const sources = sourcesOf(runner, node);
  for (const { node: producer, output, isDirect } of sources) {
    const ownBreach = breachOf(runner, output, outputContractsOf(runner, runner.node(producer)));
    if (ownBreach) throw new UserError(`The output of ${producer} no longer meets its contract: ${ownBreach}`);
    const breach = isDirect && breachOf(runner, output, inputContractsOf(runner, node));
    if (breach) throw new UserError(`The output of ${producer} does not meet the input contract: ${breach}`);
  }
  const answers = sources.map(({ output }) => fingerprint(answerOf(output)));
  return { sources, rulings, fingerprint: fingerprint(JSON.stringify([recipeOf(node), answers, rulings])) };
}

/** The node finished before on the same inputs, and its outputs are still there and still meet its contract. */
export function canBeReused(runner: Runner, node: WorkflowNode, inputs: Inputs): boolean {
  const { fingerprint: before, outputs } = runner.state(node.id);
  const holds = (file: string): boolean =>
    runner.outside.store.read(file) !== undefined &&
    !breachOf(runner, runner.output(file), outputContractsOf(runner, node));
  return before === inputs.fingerprint && outputs.every(holds);
}
