import { ModelError, type Model, type ModelReply, type ModelRequest } from './model';

export interface RetryPolicy {
  /** Tries after the first. */
  maxRetries: number;
  /** The first wait; each further one is `backoff` times as long, up to `maxDelayMs`. */
  delayMs: number;
  backoff: number;
  /** A model that asks for a longer wait than this is not tried again. */
  maxDelayMs: number;
}

export interface RetryOptions extends Partial<RetryPolicy> {
  signal?: AbortSignal;
  isWorthRetrying?: (error: unknown) => boolean;
  onRetry?: (error: unknown, waitMs: number) => void;
}

const DEFAULT_POLICY: RetryPolicy = { maxRetries: 2, delayMs: 1000, backoff: 2, maxDelayMs: 60_000 };
export const DEFAULT_TIMEOUT_MS = 300_000;
export const DEFAULT_INPUT_TOKENS = 100_000;

export const cancelled = (): ModelError => new ModelError('Cancelled.', 'cancelled');

export const timedOut = (name: string, limitMs: number): ModelError =>
  new ModelError(`${name} did not answer within ${limitMs / 1000} s.`, 'timeout');

const isTransient = (error: unknown): boolean => error instanceof ModelError && error.kind === 'transient';

/** Rejects as soon as the signal is aborted. */
export function wait(ms: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    if (signal?.aborted) throw cancelled();
    const abort = (): void => {
      clearTimeout(timer);
      reject(cancelled());
    };
    const timer = setTimeout(() => {
      signal?.removeEventListener('abort', abort);
      resolve();
    }, ms);
    signal?.addEventListener('abort', abort, { once: true });
  });
}

/** Calls `attempt`, with the number of the try from 1, until it succeeds or fails in a way that is not worth retrying. */
export async function withRetries<T>(attempt: (tries: number) => Promise<T>, options: RetryOptions = {}): Promise<T> {
  const {
    maxRetries = DEFAULT_POLICY.maxRetries,
    delayMs = DEFAULT_POLICY.delayMs,
    backoff = DEFAULT_POLICY.backoff,
    maxDelayMs = DEFAULT_POLICY.maxDelayMs,
    isWorthRetrying = isTransient,
    signal,
    onRetry,
  } = options;
  for (let tries = 1; ; tries++) {
    if (signal?.aborted) throw cancelled();
    try {
      return await attempt(tries);
    } catch (error) {
      const asked = error instanceof ModelError ? error.retryAfterMs : undefined;
      const waitMs = asked ?? Math.min(delayMs * backoff ** (tries - 1), maxDelayMs);
      if (tries > maxRetries || waitMs > maxDelayMs || !isWorthRetrying(error)) throw error;
      onRetry?.(error, waitMs);
      await wait(waitMs, signal);
    }
  }
}

export interface ModelOptions {
  maxInputTokens?: number;
  /** For one `ask`, its retries included. */
  timeoutMs?: number;
  /** `{ maxRetries: 0 }` for a caller that retries by itself. */
  retry?: Omit<RetryOptions, 'signal'>;
}

/** Gives a single try its time limit and retries. `askOnce` must end when the signal is aborted. */
export function modelOf(
  { name, destination }: Pick<Model, 'name' | 'destination'>,
  askOnce: (prompt: string, signal: AbortSignal) => Promise<ModelReply>,
  options: ModelOptions,
): Model {
  async function ask(request: ModelRequest): Promise<ModelReply> {
    const limitMs = request.timeoutMs ?? options.timeoutMs ?? DEFAULT_TIMEOUT_MS;
    const stopper = new AbortController();
    const stop = (): void => stopper.abort();
    const timer = setTimeout(stop, Math.min(limitMs, 2 ** 31 - 1));
    const { signal } = stopper;
    if (request.signal?.aborted) stop();
    request.signal?.addEventListener('abort', stop);
    try {
      return await withRetries(() => askOnce(request.prompt, signal), { ...options.retry, signal });
    } catch (error) {
      if (request.signal?.aborted) throw cancelled();
      throw signal.aborted ? timedOut(name, limitMs) : error;
    } finally {
      clearTimeout(timer);
      request.signal?.removeEventListener('abort', stop);
    }
  }
  return { name, destination, maxInputTokens: options.maxInputTokens ?? DEFAULT_INPUT_TOKENS, ask };
}
