import { count } from '../text/words';
import type { Workspace } from '../workspace/workspace';
import { ModelError, type Model } from './model';
import { promptAgain } from './prompt';
import type { finishDeepCheck, planDeepCheck, Taken, takeReply } from './steps';
import type { Unread } from './store';

type Step<Perform> = Perform extends (workspace: Workspace, runId: string, ...rest: infer Rest) => infer Result
  ? (...rest: Rest) => Result | Promise<Result>
  : never;

/** The steps of steps.ts for one run, wherever its engine lives. */
export interface DeepCheckSteps {
  plan: Step<typeof planDeepCheck>;
  take: Step<typeof takeReply>;
  finish: Step<typeof finishDeepCheck>;
}

export interface DeepCheckOptions {
  signal?: AbortSignal;
  /** Called before each request, which counts from 1. */
  onRequest?: (request: number, requests: number) => void;
}

export interface DeepCheckOutcome extends Taken {
  status: 'checked' | 'unchanged' | 'nothing-to-compare';
  model: string;
  unread: Unread[];
}

/** Each answer is stored as it comes, so a check that fails or is cancelled goes on later from where it stopped. */
export async function deepCheck(
  steps: DeepCheckSteps,
  model: Model,
  { signal, onRequest }: DeepCheckOptions = {},
): Promise<DeepCheckOutcome> {
  const { name, destination, maxInputTokens } = model;
  const plan = await steps.plan({ name, destination, maxInputTokens });
  const total: Taken = { verified: 0, added: 0, rejections: [] };
  if (!plan) return { status: 'nothing-to-compare', model: name, unread: [], ...total };

  const { requests, ...summary } = plan;
  for (const [index, { id, prompt }] of requests.entries()) {
    onRequest?.(index + 1, requests.length);
    const ask = async (question: string): Promise<Taken | { fault: string }> =>
      steps.take({ model: name, request: id, text: (await model.ask({ prompt: question, signal })).text });
    let taken = await ask(prompt);
    if ('fault' in taken) taken = await ask(promptAgain(prompt, taken.fault));
    if ('fault' in taken)
      throw new ModelError(`${name} twice gave a reply that cannot be read. ${taken.fault}.`, 'fatal');
    total.verified += taken.verified;
    total.added += taken.added;
    total.rejections = total.rejections.concat(taken.rejections);
  }
  await steps.finish(name, summary);
  return { status: requests.length ? 'checked' : 'unchanged', model: name, unread: plan.unread, ...total };
}

const FILES_NAMED = 5;

export function describeOutcome({ status, model, verified, added, rejections, unread }: DeepCheckOutcome): string {
  if (status === 'nothing-to-compare') return 'There are no two files to compare, so nothing was sent.';
  const known = verified > added ? ` and ${verified - added} already known` : '';
  const sentences = [
    status === 'unchanged'
      ? `Unchanged since ${model} read it, so nothing was sent.`
      : `${model} found ${count(added, 'new conflict')}${known}.`,
  ];
  if (rejections.length) sentences.push(`Dropped ${count(rejections.length, 'finding')} that could not be verified.`);
  if (unread.length) {
    const named = unread.slice(0, FILES_NAMED).map(({ file, lines }) => `${count(lines, 'line')} of ${file}`);
    if (unread.length > FILES_NAMED) named.push(`parts of ${count(unread.length - FILES_NAMED, 'more file')}`);
    sentences.push(`The run is too large for this model. Left unread: ${named.join(', ')}.`);
  }
  return sentences.join(' ');
}
