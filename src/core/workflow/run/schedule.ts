import { once } from '../../collections';
import { messageOf, UserError } from '../../errors';
import { ModelError } from '../../review/model';
import { countTokens } from '../../text/tokens';
import { count } from '../../text/words';
import { dependentsOf } from '../graph';
import { tokensOf } from '../outputs';
import { pendingRun, type WorkflowRun } from '../state';
import type { Workflow, WorkflowNode } from '../workflow';
import { ask } from './ask';
import { canBeReused, inputsOf, type Inputs } from './inputs';
import { awaitRulings } from './meeting';
import { hasEnough, merge, vote, type Result } from './join';
import { Runner, type Surroundings } from './runner';
import { Slots } from './slots';

const TIGHT_LIMIT_MS = 10_000;
const FIRST_NODES_STARTED_MS = 100;

/** Runs every node as soon as it can. With `earlier`, nodes whose inputs are unchanged keep their outputs. */
export async function execute(
  workflow: Workflow,
  at: Pick<WorkflowRun, 'id' | 'folder'>,
  outside: Surroundings,
  earlier?: WorkflowRun,
): Promise<WorkflowRun> {
  const fault = new AbortController();
  const signal = AbortSignal.any(outside.signal ? [outside.signal, fault.signal] : [fault.signal]);
  const run = pendingRun(workflow, at, earlier);
  const runner = new Runner(workflow, run, { ...outside, signal });
  for (const node of earlier?.nodes ?? []) if (!runner.graph.has(node.id)) runner.setAside(node);
  loadTokenizer(workflow);
  run.startedAt ??= runner.now().toISOString();
  runner.save();

  const slots = new Slots(workflow.nodes, workflow.maxParallelism);
  const endOf = new Map(
    workflow.nodes.map((node): [string, () => Promise<void>] => [
      node.id,
      once(async () => {
        await Promise.all(node.needs.map((need) => endOf.get(need.node)!()));
        // What gets this far, such as a full disk, is no node's fault, and ends the others too.
        await runNode(runner, node, slots).catch((error: unknown) => fault.abort(error));
      }),
    ]),
  );
  await Promise.all([...endOf.values()].map((end) => end()));
  if (fault.signal.aborted) throw fault.signal.reason;

  if (run.nodes.every(({ status }) => status === 'completed')) run.status = 'completed';
  else run.status = runner.isCancelled ? 'cancelled' : 'failed';
  run.endedAt = runner.now().toISOString();
  runner.save();
  return run;
}

/** Loading blocks for a moment. That is best spent while the first nodes work, unless it could use up a time limit. */
function loadTokenizer({ nodes }: Workflow): void {
  const load = (): number => countTokens('');
  if (nodes.some((node) => node.kind === 'ask' && node.timeoutMs < TIGHT_LIMIT_MS)) load();
  else setTimeout(load, FIRST_NODES_STARTED_MS);
}

async function runNode(runner: Runner, node: WorkflowNode, slots: Slots): Promise<void> {
  if (runner.isCancelled) return;
  const lost = lostNeedsOf(runner, node);
  const canGoOn = node.kind === 'ask' ? lost.length === 0 : lost.length < node.needs.length;
  if (!canGoOn) return skip(runner, node, `It needs ${lost.join(', ')}, which did not complete.`);
  try {
    const rulings = await awaitRulings(runner, node);
    if (!rulings) return void holdsBack(runner, node);
    const inputs = inputsOf(runner, node, rulings);
    if (canBeReused(runner, node, inputs)) return runner.update(node.id, { status: 'completed', reused: true });
    const work = (): Promise<void> => perform(runner, node, inputs);
    await (node.kind === 'ask' ? slots.within(node.id, work) : work());
  } catch (error) {
    if (!(error instanceof UserError || error instanceof ModelError)) throw error;
    if (runner.isCancelled) runner.update(node.id, { status: 'pending', message: 'It was cancelled.' });
    else fail(runner, node, messageOf(error));
  }
}

async function perform(runner: Runner, node: WorkflowNode, inputs: Inputs): Promise<void> {
  if (holdsBack(runner, node)) return;
  const state = runner.state(node.id);
  runner.setAside(state);
  Object.assign(state, { outputs: [], fingerprint: undefined });
  let result: Result;
  if (node.kind === 'ask') result = await ask(runner, node, inputs);
  else result = node.kind === 'merge' ? merge(runner, node, inputs) : vote(runner, node, inputs);
  if (node.kind !== 'vote') state.tokens.generated = tokensOf(runner.output(result.outputs[0]!));
  runner.update(node.id, { ...result, status: 'completed', fingerprint: inputs.fingerprint });
}

/** Whether the node may not start. It stays pending after a cancel, and is skipped otherwise. */
function holdsBack(runner: Runner, node: WorkflowNode): boolean {
  if (runner.isCancelled) return true;
  const reason = runner.haltedBecause ?? (node.kind === 'ask' ? spentBudget(runner) : undefined);
  if (reason) skip(runner, node, reason);
  return reason !== undefined;
}

function spentBudget({ run, workflow }: Runner): string | undefined {
  const { tokens = Infinity, costUsd = Infinity } = workflow.budget;
  if (run.totalTokens >= tokens) return `The budget of ${count(tokens, 'token')} is spent.`;
  return (run.costUsd ?? 0) >= costUsd ? `The budget of $${costUsd} is spent.` : undefined;
}

function lostNeedsOf(runner: Runner, { needs }: WorkflowNode): string[] {
  return needs.map(({ node }) => node).filter((id) => ['failed', 'skipped'].includes(runner.state(id).status));
}

function skip(runner: Runner, { id }: WorkflowNode, message: string): void {
  runner.update(id, { status: 'skipped', message });
}

function fail(runner: Runner, node: WorkflowNode, message: string): void {
  runner.log(node.id, `${message}\n`);
  runner.update(node.id, { status: node.onFailure === 'retry-then-skip' ? 'skipped' : 'failed', message });
  if (node.onFailure === 'stop-on-failure' && !isDispensable(runner, node))
    runner.haltedBecause ??= `The run stopped when ${node.id} failed.`;
}

/** Only merges and votes need it, and each still has enough other inputs. */
function isDispensable(runner: Runner, { id }: WorkflowNode): boolean {
  const dependents = dependentsOf(runner.graph).get(id)!;
  const canDoWithout = (node: WorkflowNode): boolean =>
    hasEnough(node, node.needs.length - lostNeedsOf(runner, node).length);
  return dependents.length > 0 && dependents.every((dependent) => canDoWithout(runner.node(dependent)));
}
