import * as vscode from 'vscode';
import { UserError } from '../../core/errors';
import type { WorkflowRun } from '../../core/workflow/state';
import { runApart, type ApartOptions } from '../../node/workflow/runApart';
import type { Services } from '../frame/services';
import { isSame, type Source } from './choose';

interface ActiveRun extends Source {
  stopper: AbortController;
  latest?: WorkflowRun;
}

/** The runs that this window has started and that have not ended. */
export class ActiveRuns implements vscode.Disposable {
  private readonly changes = new vscode.EventEmitter<Source>();
  readonly onDidChange = this.changes.event;
  all: ActiveRun[] = [];

  constructor(private readonly services: Services) {}

  of(source: Source): ActiveRun | undefined {
    return this.all.find((run) => isSame(run, source));
  }

  async start(source: Source, options: Omit<ApartOptions, 'root' | 'runnerFile' | 'signal'>): Promise<WorkflowRun> {
    if (this.of(source)) throw new UserError(`${source.file} is already running.`);
    const active: ActiveRun = { ...source, stopper: new AbortController() };
    this.all.push(active);
    try {
      return await runApart({
        ...options,
        root: source.root.folder.uri.fsPath,
        runnerFile: this.services.context.asAbsolutePath('dist/runner.js'),
        signal: active.stopper.signal,
        onChange: (run) => {
          active.latest = run;
          options.onChange(run);
          this.changes.fire(source);
        },
      });
    } finally {
      this.all = this.all.filter((run) => run !== active);
      this.changes.fire(source);
    }
  }

  dispose(): void {
    for (const { stopper } of this.all) stopper.abort();
    this.changes.dispose();
  }
}
