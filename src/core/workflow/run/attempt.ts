// One request to a node's agent, with its record.
import { readArtifact } from '../../artifacts/readArtifact';
import type { Artifact } from '../../artifacts/types';
import { failureKind } from '../../review/failures';
import { ModelError } from '../../review/model';
import { countTokens } from '../../text/tokens';
import { excerpt } from '../../text/words';
import { charge, type Attempt } from '../state';
import type { AskingNode } from '../workflow';
import type { Runner } from './runner';

/** How much of one attempt's standard error is kept. */
const LONGEST_LOG = 1_000_000;

function cappedLog(runner: Runner, id: string): (text: string) => void {
  let room = LONGEST_LOG;
  return (text) => {
    if (room <= 0) return;
    const kept = text.length < room ? text : `${text.slice(0, room)}\n[The rest is left out.]\n`;
    room -= text.length;
    try {
      runner.log(id, kept);
    } catch {
      // This is called from a stream, where nobody could catch it; the next save of the state reports the disk.
      room = 0;
    }
  };
}

/** Resolves with the reply, whose attempt is the last of the node's history and has no outcome yet. */
export async function attempt(
  runner: Runner,
  node: AskingNode,
  prompt: string,
  expectJson: boolean,
): Promise<Artifact> {
  const { store, signal, workspace } = runner.outside;
  const state = runner.state(node.id);
  const number = state.attempts + 1;
  const files = `${runner.run.folder}/attempts/${node.id}/${number}`;
  const started = runner.now();
  const record: Attempt = { startedAt: started.toISOString(), context: `${files}-context.txt` };
  const elapsed = (): number => runner.now().getTime() - started.getTime();
  store.write(record.context!, prompt);
  runner.log(node.id, `[Attempt ${number}, ${record.startedAt}]\n`);
  runner.update(node.id, { status: 'running', attempts: number, history: [...state.history, record] });

  try {
    const agent = runner.outside.agentFor(node, number, cappedLog(runner, node.id));
    // A signal of its own for each request keeps the run's from collecting listeners.
    const reply = await agent.ask({ prompt, timeoutMs: node.timeoutMs, signal: AbortSignal.any([signal]) });
    record.durationMs = elapsed();
    record.reply = `${files}-reply.txt`;
    store.write(record.reply, reply.text);

    const maxDepth = workspace.project.config.limits.nesting;
    const artifact = { ...readArtifact(record.reply, reply.text, { expectJson, maxDepth }), agent: node.id };
    const { totalTokens = reply.totalTokens, costUsd = reply.costUsd, failure } = artifact.envelope ?? {};
    charge(runner.run, state, totalTokens ?? countTokens(prompt) + countTokens(reply.text), costUsd);
    if (failure) throw new ModelError(`It reports a failure: ${excerpt(failure, 300)}`, failureKind(failure));
    return artifact;
  } catch (error) {
    record.durationMs = elapsed();
    record.outcome = runner.isCancelled ? 'cancelled' : 'error';
    throw error;
  }
}
