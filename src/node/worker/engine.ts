import { Worker } from 'node:worker_threads';
import { messageOf, UserError } from '../../core/errors';
import { isWithin } from '../../core/paths';
import type { AnalysisChange } from '../../core/workspace/results';
import type { operations } from './operations';
import { newCurrentPath, readCurrentPath, type Request, type Response, type WorkerSetup } from './protocol';
import { joinChange } from './slices';

type Operations = typeof operations;
type ParametersOf<Name extends keyof Operations> =
  Parameters<Operations[Name]> extends [unknown, ...infer Rest] ? Rest : [];

/** From 2,048 up, V8 lets the heap grow to four times what is alive before it collects; below, to less than twice. */
const WORKER_HEAP_MB = 1536;

export interface EngineOptions {
  root: string;
  /** The bundled `worker.js`. */
  workerFile: string;
  trusted: boolean;
  /** How long one file or run may keep the worker busy before it is ended. */
  stallMs?: number;
  log?: (message: string) => void;
}

/** Operations that write nothing, and can be sent again to a new worker. */
const REPEATABLE = ['changed', 'setBuffer', 'foldersToWatch', 'takeChanges'];

interface Pending {
  request: Request;
  resolve(result: unknown): void;
  reject(error: Error): void;
}

/** One workspace root's engine, in a worker thread that is restarted when it dies or hangs. */
export class Engine {
  private worker?: Worker;
  private watchdog?: NodeJS.Timeout;
  private isDisposed = false;
  private nextId = 0;
  private readonly pending = new Map<number, Pending>();
  private readonly buffers = new Map<string, string>();
  private readonly crashed = new Set<string>();
  private readonly knownRuns = new Set<string>();
  /** The worker that `knownRuns` came from; a new one knows nothing of what its predecessor reported. */
  private reporter?: Worker;

  constructor(private readonly options: EngineOptions) {}

  call<Name extends keyof Operations>(
    operation: Name,
    ...parameters: ParametersOf<Name>
  ): Promise<Awaited<ReturnType<Operations[Name]>>> {
    return new Promise((resolve, reject) => {
      if (this.isDisposed) throw new Error('The engine has stopped.');
      this.send({ request: { id: this.nextId++, operation, parameters }, resolve, reject });
    });
  }

  /** Something was created, changed or deleted at these paths. */
  changed(paths: string[]): Promise<void> {
    for (const culprit of this.crashed) if (paths.some((path) => isWithin(culprit, path))) this.crashed.delete(culprit);
    return this.call('changed', paths);
  }

  /** Unsaved text, which outlives a restart; undefined goes back to the file. */
  setBuffer(file: string, text: string | undefined): Promise<void> {
    if (text === undefined) this.buffers.delete(file);
    else this.buffers.set(file, text);
    return this.call('setBuffer', file, text);
  }

  /** Analyses, and returns what differs from the last call. */
  async takeChanges(): Promise<AnalysisChange> {
    const change = await this.call('takeChanges');
    const changedIds = new Set(change.changed.map(({ id }) => id));
    const removed =
      this.reporter === this.worker ? change.removed : [...this.knownRuns].filter((id) => !changedIds.has(id));
    this.reporter = this.worker;
    for (const id of removed) this.knownRuns.delete(id);
    for (const id of changedIds) this.knownRuns.add(id);
    return joinChange({ ...change, removed });
  }

  async dispose(): Promise<void> {
    this.isDisposed = true;
    await this.worker?.terminate();
  }

  private send(pending: Pending): void {
    const worker = (this.worker ??= this.start());
    worker.postMessage(pending.request);
    this.pending.set(pending.request.id, pending);
  }

  private start(): Worker {
    const { root, workerFile, trusted, stallMs = 60_000 } = this.options;
    const workerData: WorkerSetup = { root, trusted, crashed: [...this.crashed], current: newCurrentPath() };
    const worker = new Worker(workerFile, { workerData, resourceLimits: { maxOldGenerationSizeMb: WORKER_HEAP_MB } });
    let cause = 'it exited';
    let lastSeen = '';
    this.watchdog = setInterval(() => {
      const current = readCurrentPath(workerData.current);
      if (current && current === lastSeen) {
        cause = 'it did not finish in time';
        void worker.terminate();
      }
      lastSeen = current;
    }, stallMs).unref();
    worker.on('message', (response: Response) => {
      lastSeen = '';
      this.settle(response);
    });
    worker.on('error', (error) => (cause = messageOf(error)));
    worker.on('exit', () => this.recover(readCurrentPath(workerData.current), cause));
    for (const parameters of this.buffers)
      worker.postMessage({ id: -1, operation: 'setBuffer', parameters } satisfies Request);
    return worker;
  }

  private settle(response: Response): void {
    const pending = this.pending.get(response.id);
    this.pending.delete(response.id);
    if ('result' in response) pending?.resolve(response.result);
    else pending?.reject(response.isUserError ? new UserError(response.error) : new Error(response.error));
  }

  private recover(culprit: string, cause: string): void {
    clearInterval(this.watchdog);
    this.worker = undefined;
    const waiting = [...this.pending.values()];
    this.pending.clear();
    const message = this.isDisposed
      ? 'The engine has stopped.'
      : `The engine stopped${culprit && ` on ${culprit}`}: ${cause}.`;
    if (!this.isDisposed) this.options.log?.(message);
    // Trying again is safe once a new culprit is set aside.
    const canRetry = !this.isDisposed && culprit !== '' && !this.crashed.has(culprit);
    if (culprit) this.crashed.add(culprit);
    for (const pending of waiting) {
      if (canRetry && REPEATABLE.includes(pending.request.operation)) this.send(pending);
      else pending.reject(new Error(message));
    }
  }
}
