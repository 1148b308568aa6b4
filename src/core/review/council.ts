import { groupBy } from '../collections';
import type { Advice } from '../resolution/advice';
import { leader } from '../resolution/policy/dispute';
import { ROLE_TITLES } from '../resolution/policy/roleWords';
import type { Role } from '../resolution/settings';
import type { Suggestion } from '../resolution/types';
import type { Brief } from './councilBrief';
import { agreementPrompt, opinionPrompt, readBacking, readOpinion, type Opinion } from './councilPrompts';
import { ModelError, type Model } from './model';

export type Adviser = 'authority' | 'council';

export interface ConsultOptions {
  signal?: AbortSignal;
  limitsMs?: Record<Adviser, number>;
  onAsk?: (adviser: Adviser) => void;
}

export interface Consultation extends Pick<Advice, 'suggestion' | 'timeouts'> {
  /** Why there is no suggestion. */
  failure?: string;
}

const LIMITS_MS = { authority: 30_000, council: 60_000 };

/** The share of the whole council that makes an agreement. */
const QUORUM = 0.6;

type Ask = (prompt: string) => Promise<string>;

/** A suggestion, or why there is none. */
type Answer = Suggestion | string;

async function askAuthority(ask: Ask, brief: Brief, role: Role): Promise<Answer> {
  const opinion = readOpinion(await ask(opinionPrompt(role, brief)), role, brief);
  if (!opinion) return 'The model gave no usable answer.';
  const { side, resolution, confidence, reason } = opinion;
  return { side, resolution, method: 'authority', confidence, reason: `As the ${ROLE_TITLES[role]}: ${reason}` };
}

/** The members' opinions. One that fails only abstains, unless all do. */
async function poll(members: Role[], opinionOf: (role: Role) => Promise<Opinion | undefined>): Promise<Opinion[]> {
  const results = await Promise.allSettled(members.map(opinionOf));
  const failures = results.filter((result) => result.status === 'rejected');
  if (failures.length === members.length) throw failures[0]!.reason;
  return results.flatMap((result) => (result.status === 'fulfilled' && result.value) || []);
}

function largestCamp(opinions: Opinion[]): Opinion[] {
  const camps = groupBy(opinions, ({ side, resolution }) => side ?? resolution);
  return leader([...camps.values()], (camp) => camp.length) ?? [];
}

async function askCouncil(ask: Ask, brief: Brief): Promise<Answer> {
  const { council } = brief;
  const opinions = await poll(council, async (role) => readOpinion(await ask(opinionPrompt(role, brief)), role, brief));
  if (!opinions.length) return 'The model gave no usable answer.';
  let camp = largestCamp(opinions);
  if (camp.length < council.length) {
    const backingOf = async (role: Role): Promise<Opinion | undefined> =>
      readBacking(await ask(agreementPrompt(role, brief, opinions)), opinions);
    camp = largestCamp(await poll(council, backingOf));
  }
  const confidence = camp.length / council.length;
  if (confidence < QUORUM) return 'The council did not agree.';
  const { side, resolution, reason } = camp[0]!;
  const agreed = `${camp.length} of the council's ${council.length} members agree`;
  return { side, resolution, method: 'council', confidence, reason: `${agreed}: ${reason}` };
}

/** The answer, or undefined once the time is up, even when the model ignores its signal. */
async function within(
  timeoutMs: number,
  model: Model,
  cancel: AbortSignal | undefined,
  work: (ask: Ask) => Promise<Answer>,
): Promise<Answer | undefined> {
  const deadline = new AbortController();
  const timer = setTimeout(() => deadline.abort(), timeoutMs);
  const signal = AbortSignal.any(cancel ? [cancel, deadline.signal] : [deadline.signal]);
  const stopped = new Promise<undefined>((resolve) => signal.addEventListener('abort', () => resolve(undefined)));
  const ask: Ask = async (prompt) => {
    signal.throwIfAborted();
    return (await model.ask({ prompt, signal, timeoutMs })).text;
  };
  try {
    return await Promise.race([stopped, work(ask)]);
  } catch (error) {
    if (signal.aborted || (error instanceof ModelError && error.kind === 'timeout')) return undefined;
    throw error;
  } finally {
    clearTimeout(timer);
  }
}

/**
 * Puts a conflict to the model in the deciding role and, when that runs out of time or no one role decides, to a council
 * of roles. Rejects with a ModelError only when the person cancels.
 */
export async function consult(
  model: Model,
  brief: Brief,
  first: Adviser,
  { signal, limitsMs = LIMITS_MS, onAsk }: ConsultOptions = {},
): Promise<Consultation> {
  const { authority } = brief;
  const stages: [Adviser, (ask: Ask) => Promise<Answer>][] = [['council', (ask) => askCouncil(ask, brief)]];
  if (first === 'authority' && authority) stages.unshift(['authority', (ask) => askAuthority(ask, brief, authority)]);

  const timeouts: Advice['timeouts'] = [];
  for (const [asked, work] of stages) {
    onAsk?.(asked);
    const answer = await within(limitsMs[asked], model, signal, work).catch((error: unknown) => {
      if (error instanceof ModelError) return error.message;
      throw error;
    });
    if (signal?.aborted) throw new ModelError('The request was cancelled.', 'cancelled');
    if (typeof answer === 'string') return { failure: answer, timeouts };
    if (answer) return { suggestion: { ...answer, model: model.name }, timeouts };
    timeouts.push({ asked, afterMs: limitsMs[asked] });
  }
  const late = timeouts.map(({ asked, afterMs }) => `from the ${asked} within ${afterMs / 1000} s`);
  return { failure: `No answer came ${late.join(', nor ')}.`, timeouts };
}
