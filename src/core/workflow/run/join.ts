// The nodes that ask nobody: merges, and the votes of replicas.
import type { Artifact } from '../../artifacts/types';
import { groupBy } from '../../collections';
import { UserError } from '../../errors';
import { mergeInputs } from '../../merge/merge';
import { toJson } from '../../merge/serialise';
import type { MergeInput } from '../../merge/types';
import { meaningOf } from '../../merge/values';
import { resolvePath } from '../../paths';
import { LEDGER_FILE } from '../../resolution/ledger';
import { count } from '../../text/words';
import { tokensOf, valueOf } from '../outputs';
import type { NodeState } from '../state';
import type { MergeNode, VoteNode, WorkflowNode } from '../workflow';
import { breachOf, outputContractsOf } from './gate';
import type { Inputs } from './inputs';
import type { Runner } from './runner';

export type Result = Pick<NodeState, 'outputs' | 'message'>;

/** The share of all replicas that must give one answer for it to win. */
const WINNING_SHARE = 0.6;

/** Whether the node can work when only this many of the nodes that it needs complete. */
export function hasEnough(node: WorkflowNode, completed: number): boolean {
  const share = completed / node.needs.length;
  if (node.kind === 'vote') return share > 0.5;
  return node.kind === 'merge' ? completed > 0 && share >= (node.options.minimumSuccessRate ?? 0) : share === 1;
}

export function merge(runner: Runner, node: MergeNode, { sources }: Inputs): Result {
  const state = runner.state(node.id);
  state.attempts++;
  state.inheritedFrom = sources.map((source) => ({ node: source.node, tokens: tokensOf(source.output) }));
  state.tokens.inherited = state.inheritedFrom.reduce((sum, { tokens }) => sum + tokens, 0);

  const inputs = node.needs.flatMap(({ node: agent, field, weight, priority }): MergeInput | MergeInput[] => {
    const { status, outputs, message } = runner.state(agent);
    if (status !== 'completed') return { agent, failure: message };
    return outputs.map((file) => {
      const artifact = runner.output(file);
      return { agent: artifact.envelope?.agentId ?? agent, artifact, field, weight, priority };
    });
  });
  const { resolver, ...options } = node.options;
  const { workspace } = runner.outside;
  workspace.changed([LEDGER_FILE]);
  const result = mergeInputs(
    inputs,
    { ...options, resolver: resolver && resolvePath(runner.workflow.folder, resolver) },
    workspace.project,
    runner.run.folder,
  );
  runner.log(node.id, `${toJson({ ...result, data: undefined })}\n`);
  if (result.status === 'failed') throw new UserError(result.error);

  const file = runner.writeOutput(node, result.data);
  const breach = breachOf(runner, runner.output(file), outputContractsOf(runner, node));
  if (breach) {
    runner.setAside(state);
    throw new UserError(`The merged data breaks its contract: ${breach}`);
  }
  const { successfulInputs, totalInputs } = result.stats;
  return {
    outputs: [file],
    message: `Merged ${successfulInputs} of ${count(totalInputs, 'input')} by ${result.strategy}.`,
  };
}

/** Equal for data that differs only in key order, and for prose that differs only in case, spacing and a final stop. */
function ballotOf(output: Artifact): string {
  const value = valueOf(output);
  return meaningOf(
    typeof value === 'string' ? value.trim().toLowerCase().replace(/\s+/g, ' ').replace(/[.!]$/, '') : value,
  );
}

export function vote(runner: Runner, node: VoteNode, { sources }: Inputs): Result {
  runner.state(node.id).attempts++;
  const replicas = node.needs.length;
  if (!hasEnough(node, sources.length)) throw new UserError(`Only ${sources.length} of ${replicas} replicas answered.`);
  const answers = sources.map(({ output }) => output);
  const winners = [...groupBy(answers, ballotOf).values()].find(({ length }) => length / replicas >= WINNING_SHARE);
  if (winners) return { outputs: [winners[0]!.file], message: `${winners.length} of ${replicas} replicas agree.` };
  return { outputs: answers.map(({ file }) => file), message: 'No answer won the vote, so all are passed on.' };
}
