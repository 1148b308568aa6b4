import type { Artifact } from '../artifacts/types';
import { messageOf } from '../errors';
import { TimeLimitError, type Host } from '../host';
import type { Problem } from '../problem';
import { excerpt } from '../text/words';
import type { Project } from '../workspace/project';
import { wholeProblem } from './opening';

/** The work's result, or a problem that names the limit or the failure. `what` is the subject of its message. */
export function underTimeLimit<T>(
  what: string,
  artifact: Artifact,
  { host, config }: Project,
  work: () => T,
): { result: T } | { problem: Problem } {
  try {
    return { result: host.within(config.limits.checkMs, work) };
  } catch (error) {
    if (!(error instanceof TimeLimitError))
      return {
        problem: wholeProblem(artifact, 'VALIDATOR_FAILED', `${what} failed: ${excerpt(messageOf(error), 300)}`),
      };
    const message = `${what} was stopped on this output after ${error.limitMs} ms, the limit (limits.checkMs)`;
    return { problem: wholeProblem(artifact, 'TIME_LIMIT', message) };
  }
}

const SHARED_LIMIT_MS = 50;

/**
 * The results of the items whose work is quick. Setting a time limit costs more than checking a small value does, so
 * the items share one; an item that it interrupts gets no result, and is to be worked on alone.
 */
export function quickResults<T, R>(items: T[], host: Host, work: (item: T) => R): (R | undefined)[] {
  const results: (R | undefined)[] = [];
  while (results.length < items.length) {
    try {
      host.within(SHARED_LIMIT_MS, () => {
        while (results.length < items.length) results.push(work(items[results.length]!));
      });
    } catch {
      results.push(undefined);
    }
  }
  return results;
}
