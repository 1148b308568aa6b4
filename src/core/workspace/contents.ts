import { hasArtifactExtension } from '../artifacts/formats';
import { matchesGlob } from '../globs';
import { childOf, compareText, isWithin } from '../paths';
import { findRuns, homeOf, isWorkflowFile, mayBeArtifact, type Scope } from '../runs/discover';
import type { RunFiles } from '../runs/types';
import type { FolderIndex } from './folderIndex';
import type { Project } from './project';

/** What there is to check, known from paths alone. */
export interface Contents {
  runs: Map<string, RunFiles>;
  workflows: string[];
  /** Files in no run that a contract names. */
  loneFiles: string[];
}

export function findContents({ config, host }: Project, folders: FolderIndex, scopes?: Scope[]): Contents {
  const namesIn = (folder: string): string[] => folders.namesIn(folder);
  const skips = (path: string, kind: string): boolean =>
    (kind === 'file' && !mayBeArtifact(path) && !isWorkflowFile(path)) || matchesGlob(path, config.ignore);

  const found = new Set<string>();
  for (const { path, otherwiseOneRun } of scopes ?? [{ path: '', otherwiseOneRun: false }]) {
    const isFile = path !== '' && host.files.kindOf(path) === 'file';
    if (!isFile) folders.collect(path, skips, found);
    else if (!skips(path, 'file') || (otherwiseOneRun && !hasArtifactExtension(path))) found.add(path);
    // A path inside a run brings the whole run.
    const home = path ? homeOf(isFile ? path : childOf(path, 'any.md'), config, namesIn) : undefined;
    if (home) folders.collect(home.folder, skips, found);
  }

  const files = [...found].sort(compareText);
  const artifacts = files.filter((file) => !isWorkflowFile(file));
  const runs = findRuns(artifacts, config, namesIn, scopes);
  const inRuns = new Set(runs.flatMap((run) => run.files));
  const isInScope = (file: string): boolean => scopes?.some(({ path }) => isWithin(file, path)) ?? true;
  const contracted = config.contracts.flatMap(({ files: globs }) => globs ?? []);
  return {
    runs: new Map(runs.map((run) => [run.id, run])),
    workflows: files.filter((file) => isWorkflowFile(file) && isInScope(file)),
    loneFiles: artifacts.filter((file) => !inRuns.has(file) && matchesGlob(file, contracted) && isInScope(file)),
  };
}
