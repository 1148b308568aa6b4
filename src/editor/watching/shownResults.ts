import { isDeepStrictEqual } from 'node:util';
import { folderOf } from '../../core/paths';
import type { Problem } from '../../core/problem';
import type { AnalysisChange, RunResult } from '../../core/workspace/results';

/** How long a file must be left alone before a new kind of problem in it is believed. */
const SETTLE_MS = 2000;

/** One root's results as they are shown: without the new problems of files that may be only half written. */
export class ShownResults {
  readonly runs = new Map<string, RunResult>();
  problems: Problem[] = [];
  /** Results that are not yet shown in full. */
  private readonly waitingRuns = new Map<string, RunResult>();
  private latestProblems: Problem[] = [];
  private readonly writtenAt = new Map<string, number>();
  private timer?: NodeJS.Timeout;

  constructor(private readonly onChange: (change: AnalysisChange) => void) {}

  noteWritten(path: string): void {
    this.writtenAt.set(path, performance.now());
  }

  /** A run that is both removed and changed is replaced. */
  update({ changed, removed, problems }: AnalysisChange): void {
    for (const id of removed) {
      this.runs.delete(id);
      this.waitingRuns.delete(id);
    }
    for (const run of changed) this.waitingRuns.set(run.id, run);
    this.latestProblems = problems;
    this.publish(removed.filter((id) => !this.waitingRuns.has(id)));
  }

  believeAll(): void {
    this.writtenAt.clear();
    this.publish([]);
  }

  /** Shows nothing from now on. */
  dispose(): void {
    this.update({ changed: [], removed: [...this.runs.keys()], problems: [] });
  }

  private publish(removed: string[]): void {
    clearTimeout(this.timer);
    for (const [path, at] of this.writtenAt) if (performance.now() - at >= SETTLE_MS) this.writtenAt.delete(path);

    const changed = [...this.waitingRuns.values()].map((run) => {
      const problems = this.believed(run.problems, this.runs.get(run.id)?.problems ?? []);
      if (problems === run.problems) this.waitingRuns.delete(run.id);
      return { ...run, problems };
    });
    for (const run of changed) this.runs.set(run.id, run);
    const before = this.problems;
    this.problems = this.believed(this.latestProblems, before);

    if (this.waitingRuns.size || this.problems !== this.latestProblems)
      this.timer = setTimeout(() => this.publish([]), SETTLE_MS);
    if (changed.length || removed.length || !isDeepStrictEqual(before, this.problems))
      this.onChange({ changed, removed, problems: this.problems });
  }

  /** Leaves out each freshly written file that has a kind of problem not yet shown for it. The same list if there is none. */
  private believed(problems: Problem[], shown: Problem[]): Problem[] {
    if (!this.writtenAt.size) return problems;
    const kindOf = ({ file, code }: Problem): string => `${file}\0${code}`;
    const known = new Set(shown.map(kindOf));
    const doubtful = problems.filter((problem) => !known.has(kindOf(problem)) && this.isFresh(problem.file));
    const withheld = new Set(doubtful.map(({ file }) => file));
    return withheld.size ? problems.filter(({ file }) => !withheld.has(file)) : problems;
  }

  /** A new folder is one event, whatever is being written inside it. */
  private isFresh(path: string): boolean {
    return this.writtenAt.has(path) || (path !== '' && this.isFresh(folderOf(path)));
  }
}
