import { createRequire } from 'node:module';
import vm from 'node:vm';
import { once } from '../core/collections';
import { TimeLimitError, type Host } from '../core/host';
import { diskFiles } from './diskFiles';

// Only a script's time-out can interrupt a regular expression, so the work is called from one.
const timer = once(() => ({ script: new vm.Script('work()'), context: vm.createContext({}) }));

export function within<T>(ms: number, work: () => T): T {
  const { script, context } = timer();
  context.work = work;
  try {
    return script.runInContext(context, { timeout: ms }) as T;
  } catch (error) {
    throw (error as NodeJS.ErrnoException | undefined)?.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT'
      ? new TimeLimitError(ms)
      : error;
  } finally {
    context.work = undefined;
  }
}

export function nodeHost(root: string, { trusted = false } = {}): Host {
  const files = diskFiles(root);
  const loadModule = (file: string): unknown => {
    const target = files.locate(file);
    const load = createRequire(target);
    delete load.cache[target];
    return load(target);
  };
  return { files, now: () => new Date(), within, loadModule: trusted ? loadModule : undefined };
}
