import path from 'node:path';
import * as vscode from 'vscode';
import { messageOf } from '../../core/errors';
import type { Problem } from '../../core/problem';
import type { AnalysisChange, RunResult } from '../../core/workspace/results';
import { isInside } from '../../node/diskFiles';
import { Engine } from '../../node/worker/engine';
import { Inputs } from '../watching/inputs';
import { ShownResults } from '../watching/shownResults';

/** A burst of changes is analysed once it pauses, or after a second if it never does. */
const PAUSE_MS = 100;
const LONGEST_WAIT_MS = 1000;

export interface RootOptions {
  workerFile: string;
  log: vscode.LogOutputChannel;
  /** False for a run that another root shows. */
  shows(this: void, run: RunResult): boolean;
  onChange(this: void, change: AnalysisChange): void;
}

/** One folder of the workspace, with its engine and its latest results. */
export class Root implements vscode.Disposable {
  /** Names the root in a command's target. */
  readonly id: string;
  private readonly results: ShownResults;
  private inputs: Inputs;
  private startedEngine?: Engine;
  private lastRefresh: Promise<unknown> = Promise.resolve();
  private scheduled?: { timer: NodeJS.Timeout; since: number };
  private isDisposed = false;

  constructor(
    readonly folder: vscode.WorkspaceFolder,
    private readonly options: RootOptions,
  ) {
    this.id = folder.uri.toString();
    this.results = new ShownResults(options.onChange);
    this.inputs = this.watch();
  }

  get runs(): ReadonlyMap<string, RunResult> {
    return this.results.runs;
  }

  /** Problems of files in no run. */
  get problems(): Problem[] {
    return this.results.problems;
  }

  /** Do not keep it: it is replaced when trust is granted. */
  get engine(): Engine {
    if (this.isDisposed) throw new vscode.CancellationError();
    return (this.startedEngine ??= new Engine({
      root: this.folder.uri.fsPath,
      workerFile: this.options.workerFile,
      trusted: vscode.workspace.isTrusted,
      log: (message) => this.options.log.warn(message),
    }));
  }

  uriOf(file: string): vscode.Uri {
    return vscode.Uri.joinPath(this.folder.uri, file);
  }

  /** The workspace path of something inside this root. */
  pathOf(uri: vscode.Uri): string | undefined {
    const { scheme, fsPath } = this.folder.uri;
    if (uri.scheme !== scheme || !isInside(fsPath, uri.fsPath)) return undefined;
    return path.relative(fsPath, uri.fsPath).split(path.sep).join('/');
  }

  /** Brings the engine and the results up to date with every edit so far, and with `written`, paths just changed on disk. */
  refresh(written: string[] = []): Promise<void> {
    return this.inTurn(async () => this.results.update(await this.analyse(written)));
  }

  /** Reads everything again, and shows all of it at once. */
  async recheck(): Promise<void> {
    await this.refresh(['']);
    this.results.believeAll();
  }

  /** Goes on with a new engine, which learns of unsaved buffers afresh. */
  restart(): Promise<void> {
    return this.inTurn(async () => {
      this.stop();
      this.inputs = this.watch();
      const change = await this.analyse([]);
      this.results.update({ ...change, removed: [...this.runs.keys()] });
    });
  }

  dispose(): void {
    this.isDisposed = true;
    this.stop();
    this.results.dispose();
  }

  private stop(): void {
    clearTimeout(this.scheduled?.timer);
    this.inputs.dispose();
    void this.startedEngine?.dispose();
    this.startedEngine = undefined;
  }

  private watch(): Inputs {
    return new Inputs(this.folder, {
      pathOf: (uri) => this.pathOf(uri),
      onInput: (written) => {
        if (written !== undefined) this.results.noteWritten(written);
        this.refreshSoon();
      },
    });
  }

  private refreshSoon(): void {
    const since = this.scheduled?.since ?? performance.now();
    if (performance.now() - since > LONGEST_WAIT_MS) return;
    clearTimeout(this.scheduled?.timer);
    const timer = setTimeout(() => {
      this.refresh().catch((error) => this.options.log.error(messageOf(error)));
    }, PAUSE_MS);
    this.scheduled = { timer, since };
  }

  private async analyse(written: string[]): Promise<AnalysisChange> {
    clearTimeout(this.scheduled?.timer);
    this.scheduled = undefined;
    const started = performance.now();
    await this.inputs.sendTo(this.engine, written);
    const { changed, removed, problems } = await this.engine.takeChanges();
    await this.inputs.followReads(this.engine);
    if (changed.length) {
      const ids = changed.map(({ id }) => id).join(', ');
      this.options.log.info(`Checked ${ids} in ${Math.round(performance.now() - started)} ms`);
    }
    const hidden = changed.filter((run) => !this.options.shows(run)).map(({ id }) => id);
    return { changed: changed.filter(this.options.shows), removed: [...removed, ...hidden], problems };
  }

  private inTurn(work: () => Promise<void>): Promise<void> {
    const done = this.lastRefresh.then(work);
    this.lastRefresh = done.catch(() => undefined);
    return done;
  }
}
