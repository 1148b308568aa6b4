// A node that asks: retries for errors, and feedback for answers that break their contract.
import type { Artifact } from '../../artifacts/types';
import { describeContract } from '../../contracts/describeContract';
import type { Contract, Validation } from '../../contracts/types';
import { messageOf, UserError } from '../../errors';
import { synthesize } from '../../feedback/synthesize';
import { ModelError } from '../../review/model';
import { withRetries } from '../../review/retry';
import { countTokens } from '../../text/tokens';
import { buildContext } from '../context/buildContext';
import { essential, type Fragment } from '../context/fragments';
import { summarizer, type Summarize } from '../context/summaries';
import { formatDuration } from '../describe';
import { answerOf, tokensOf, valueOf } from '../outputs';
import { charge } from '../state';
import type { AskingNode } from '../workflow';
import { attempt } from './attempt';
import { describeBreach, expectsJson, outputContractsOf, validate } from './gate';
import type { Inputs } from './inputs';
import type { Result } from './join';
import type { Runner } from './runner';

/** Back-off grows no further, unless the first delay is longer. */
const LONGEST_DELAY_MS = 60_000;

export async function ask(runner: Runner, node: AskingNode, { sources, rulings }: Inputs): Promise<Result> {
  const state = runner.state(node.id);
  const contracts = outputContractsOf(runner, node);
  const expectJson = contracts.some(expectsJson);
  const instructions = contractFragments(node, contracts);
  if (rulings.length) instructions.unshift(essential(rulings.map(({ text }) => `- ${text}`).join('\n'), 'decisions'));
  const maxTokens = budgetOf(runner, node);
  const summarize = summarizerFor(runner, node);
  const rejected: Validation[] = [];

  for (let feedback: Fragment[] = []; ;) {
    const closing = [...instructions, ...feedback];
    const context = await buildContext({ prompt: node.prompt, sources, closing, maxTokens, summarize });
    Object.assign(state.tokens, context.tokens);
    state.inheritedFrom = context.inheritedFrom;

    const reply = await retrying(runner, node, () => attempt(runner, node, context.text, expectJson));
    const validation = validate(runner, reply, contracts);
    const record = state.history.at(-1)!;
    record.outcome = validation.valid ? 'accepted' : 'rejected';
    if (contracts.length) record.score = validation.score;
    if (validation.valid) return { outputs: [runner.writeOutput(node, keptOf(reply, expectJson))], message: undefined };

    const breach = `The output breaks its contract: ${describeBreach(validation)}`;
    const triesLeft = node.maxIterations - rejected.length - 1;
    if (triesLeft === 0) throw new UserError(breach);
    if (!improvesOn(rejected.at(-1), validation)) throw new UserError(`${breach} Feedback did not improve it.`);
    announce(runner, node, `${breach} Asking again with feedback.`);
    const remainingTokens = maxTokens && maxTokens - countTokens(node.prompt);
    const request = { artifact: reply, validation, triesLeft, remainingTokens, earlierAttempts: [...rejected] };
    feedback = [
      previousAnswer(reply),
      essential(synthesize(request, runner.outside.workspace.project).prompt, 'feedback'),
    ];
    rejected.push(validation);
  }
}

function announce(runner: Runner, { id }: AskingNode, message: string): void {
  runner.log(id, `${message}\n`);
  runner.update(id, { message });
}

/** A command is a program, which gets its prompt and its inputs and nothing else; an agent has to be told its contract. */
function contractFragments({ agent }: AskingNode, contracts: Contract[]): Fragment[] {
  if (!agent) return [];
  return contracts.map((contract) => essential(describeContract(contract), 'contract'));
}

function budgetOf({ outside }: Runner, { agent, maxInputTokens }: AskingNode): number | undefined {
  const modelTakes = agent === 'model' ? outside.model?.maxInputTokens : undefined;
  return modelTakes === undefined ? maxInputTokens : Math.min(modelTakes, maxInputTokens ?? Infinity);
}

/** A model's summaries are charged to the node that they are made for. */
function summarizerFor(runner: Runner, node: AskingNode): Summarize {
  const { store, model, signal } = runner.outside;
  if (!model) return summarizer(store);
  const askModel = async (prompt: string): Promise<string> => {
    runner.update(node.id, { status: 'running' });
    const request = { prompt, timeoutMs: node.timeoutMs, signal: AbortSignal.any([signal]) };
    const { text, totalTokens, costUsd } = await withRetries(() => model.ask(request), { signal: request.signal });
    charge(runner.run, runner.state(node.id), totalTokens ?? countTokens(prompt) + countTokens(text), costUsd);
    return text;
  };
  return summarizer(store, { ...model, ask: askModel });
}

function isWorthRetrying(error: unknown): boolean {
  return error instanceof ModelError && ['timeout', 'transient'].includes(error.kind);
}

function retrying(runner: Runner, node: AskingNode, once: () => Promise<Artifact>): Promise<Artifact> {
  return withRetries(once, {
    maxRetries: node.maxRetries,
    delayMs: node.retryDelayMs,
    maxDelayMs: Math.max(LONGEST_DELAY_MS, node.retryDelayMs),
    signal: AbortSignal.any([runner.outside.signal]),
    isWorthRetrying,
    onRetry: (error, waitMs) =>
      announce(runner, node, `${messageOf(error)} (Retrying after ${formatDuration(waitMs)}.)`),
  });
}

/** The score stops at 0, where fewer problems are the only sign of progress. */
function improvesOn(before: Validation | undefined, now: Validation): boolean {
  if (!before || now.score > before.score) return true;
  return before.score === 0 && now.problems.length < before.problems.length;
}

function previousAnswer(reply: Artifact): Fragment {
  return { tag: 'previous-answer', priority: 'optional', text: answerOf(reply), tokens: tokensOf(reply) };
}

/** The data, when it is all that was asked for or all that was said; otherwise every word of the answer. */
function keptOf(reply: Artifact, expectJson: boolean): unknown {
  const { data, body, text, envelope, format } = reply;
  if (!data || typeof data.value === 'string') return body.text;
  const fillsEnvelope = envelope && body.text === text;
  const isAll = format === 'json' && body.text.trim().length === data.span.end - data.span.start;
  return expectJson || fillsEnvelope || isAll ? valueOf(reply) : body.text;
}
