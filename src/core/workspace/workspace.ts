import { unreadArtifact } from '../artifacts/readArtifact';
import type { Artifact } from '../artifacts/types';
import { memoize } from '../collections';
import { settingsFor } from '../config/runSettings';
import { CONFIG_FILE } from '../config/types';
import type { Conflict } from '../conflicts/types';
import { checkContracts } from '../contracts/checkContracts';
import { messageOf, UserError } from '../errors';
import type { Host } from '../host';
import { folderOf, isWithin } from '../paths';
import { fileProblem, type Problem } from '../problem';
import { LEDGER_FILE } from '../resolution/ledger';
import { logProblems } from '../resolution/log';
import { withDecisions } from '../resolution/settle';
import { buildRun } from '../runs/buildRun';
import type { Scope } from '../runs/discover';
import type { Run, RunFiles } from '../runs/types';
import { count } from '../text/words';
import { checkWorkflow } from '../workflow/checkWorkflow';
import { analyseRun, orderProblems, type RunOptions } from './analyseRun';
import { findContents, type Contents } from './contents';
import { FolderIndex } from './folderIndex';
import type { Project } from './project';
import type { Analysis, AnalysisChange, RunResult } from './results';
import { TrackedProject } from './trackedProject';

export interface WorkspaceOptions extends RunOptions {
  /** Look only at these files and folders, and at the runs that they belong to. */
  scopes?: Scope[];
  /** Files and runs that an earlier engine died on. They are reported and passed over until they change. */
  crashed?: string[];
}

/** One workspace root, analysed incrementally: tell it what changed, and it redoes only that. */
export class Workspace {
  private readonly tracked: TrackedProject;
  private readonly folders: FolderIndex;
  private readonly crashed: Set<string>;
  private knownContents?: Contents;
  private previousRuns = new Map<string, RunFiles>();
  private reported = new Map<string, RunResult>();

  constructor(
    host: Host,
    private readonly options: WorkspaceOptions = {},
  ) {
    this.tracked = new TrackedProject(host);
    this.folders = new FolderIndex(host.files);
    this.crashed = new Set(options.crashed);
  }

  get project(): Project {
    return this.tracked;
  }

  /** Something was created, changed or deleted at these paths, files or folders. `''` stands for everything. */
  changed(paths: string[]): void {
    for (const path of paths) {
      this.pardon(path);
      const hasMoved = this.folders.changed(path);
      if (hasMoved && this.tracked.host.files.kindOf(path) !== 'file') this.tracked.folderChanged(path);
      else this.tracked.fileChanged(path);
      if (hasMoved || path === CONFIG_FILE) this.knownContents = undefined;
    }
  }

  /** Analyses unsaved text in place of the file; undefined goes back to the file. */
  setBuffer(file: string, text: string | undefined): void {
    this.pardon(file);
    this.tracked.setBuffer(file, text);
    if (file === CONFIG_FILE) this.knownContents = undefined;
  }

  private pardon(path: string): void {
    for (const culprit of this.crashed) {
      if (isWithin(culprit, path) || this.previousRuns.get(culprit)?.files.includes(path)) this.crashed.delete(culprit);
    }
  }

  /** The runs and their files, without reading any artifact. */
  runs(): RunFiles[] {
    return [...this.contents.runs.values()];
  }

  /** The folders worth watching: first those on the way to a file that is checked or was read, then the rest by depth. */
  foldersInUse(): string[] {
    const { runs, workflows, loneFiles } = this.contents;
    const folders = new Set(['']);
    for (const file of [
      ...[...runs.values()].flatMap(({ files }) => files),
      ...workflows,
      ...loneFiles,
      ...this.tracked.filesRead(),
    ]) {
      for (let folder = folderOf(file); !folders.has(folder); folder = folderOf(folder)) folders.add(folder);
    }
    return [...new Set([...folders, ...this.folders.listed()])];
  }

  /** The run with its artifacts read. */
  run(id: string): Run {
    const files = this.runFiles(id);
    return buildRun(
      files,
      files.files.map((file) => this.artifact(file)),
      settingsFor(files, this.tracked.config),
    );
  }

  result(id: string): RunResult {
    // Apart from the analysis, so that a decision in one run does not send every run through the rules again.
    return this.tracked.derived(`decided\0${id}`, () => {
      const undecided = this.undecidedResult(id);
      const conflicts = withDecisions(undecided.conflicts, id, this.tracked);
      return conflicts === undecided.conflicts ? undecided : { ...undecided, conflicts };
    });
  }

  private undecidedResult(id: string): RunResult {
    const files = this.runFiles(id);
    return this.tracked.derived(`run\0${id}`, () => {
      const limit = this.tracked.config.limits.artifactsPerRun;
      if (files.files.length > limit) {
        return unanalysed(
          files,
          'RUN_LIMIT',
          `The run has ${count(files.files.length, 'artifact')}, over the limit of ${limit} (limits.artifactsPerRun), so it was not checked`,
        );
      }
      try {
        const run = this.run(id);
        if (this.crashed.has(id)) throw new Error('the engine ran out of time or memory');
        return analyseRun(run, this.tracked, this.options);
      } catch (error) {
        return unanalysed(files, 'ANALYSIS_FAILED', `The run ${id} could not be checked: ${messageOf(error)}`);
      }
    });
  }

  conflict(runId: string, conflictId: string): Conflict {
    const conflict = this.result(runId).conflicts.find(({ id }) => id === conflictId);
    if (!conflict) throw new UserError(`The run ${runId} has no conflict ${conflictId}; its files may have changed.`);
    return conflict;
  }

  analyse(): Analysis {
    const { runs, workflows, loneFiles } = this.contents;
    const check = (file: string, find: (artifact: Artifact) => Problem[]): Problem[] =>
      this.tracked.derived(`file\0${file}`, () => {
        const artifact = this.artifact(file);
        return this.crashed.has(file) ? artifact.problems : find(artifact);
      });
    const problems = [
      ...this.tracked.configProblems,
      ...logProblems(this.tracked, LEDGER_FILE),
      ...workflows.flatMap((file) => check(file, () => checkWorkflow(file, this.tracked))),
      ...loneFiles.flatMap((file) => check(file, (artifact) => checkContracts(artifact, this.tracked))),
    ];
    const results = [...runs.keys()].map((id) => withoutOthersProblems(this.result(id)));
    return {
      runs: results.map(({ result }) => result),
      problems: orderProblems([...problems, ...results.flatMap(({ others }) => others)]),
    };
  }

  /** Analyses, and returns what differs from the last call. */
  takeChanges(): AnalysisChange {
    const { runs, problems } = this.analyse();
    const before = this.reported;
    this.reported = new Map(runs.map((run) => [run.id, run]));
    return {
      changed: runs.filter((run) => before.get(run.id) !== run),
      removed: [...before.keys()].filter((id) => !this.reported.has(id)),
      problems,
    };
  }

  private artifact(file: string): Artifact {
    this.options.onWork?.(file);
    if (!this.crashed.has(file)) return this.tracked.artifact(file);
    // Asking for the text ties the result to the file.
    this.tracked.text(file);
    return unreadArtifact(
      fileProblem(
        file,
        'ANALYSIS_FAILED',
        'The engine stopped while it worked on this file, which is passed over until it changes',
      ),
    );
  }

  private runFiles(id: string): RunFiles {
    const files = this.contents.runs.get(id);
    if (!files) throw new UserError(`There is no run ${id}.`);
    return files;
  }

  private get contents(): Contents {
    if (this.knownContents) return this.knownContents;
    this.knownContents = findContents(this.tracked, this.folders, this.options.scopes);
    for (const [id, before] of this.previousRuns) {
      if (JSON.stringify(this.knownContents.runs.get(id)) === JSON.stringify(before)) continue;
      this.tracked.forget(`run\0${id}`);
      this.tracked.forget(`decided\0${id}`);
    }
    this.previousRuns = this.knownContents.runs;
    return this.knownContents;
  }
}

/** A problem of a file outside the run, such as a broken schema, is one problem however many runs meet it. */
const withoutOthersProblems = memoize((result: RunResult): { result: RunResult; others: Problem[] } => {
  const own = new Set(result.artifacts.map(({ file }) => file));
  const isOwn = ({ file }: Problem): boolean => !own.size || own.has(file);
  return {
    result: { ...result, problems: result.problems.filter(isOwn) },
    others: result.problems.filter((problem) => !isOwn(problem)),
  };
});

function unanalysed({ id, folder, layout, files }: RunFiles, code: string, message: string): RunResult {
  return {
    id,
    folder,
    layout,
    context: [],
    artifacts: [],
    conflicts: [],
    agreements: [],
    problems: [fileProblem(files[0]!, code, message)],
  };
}
