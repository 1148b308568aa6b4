// Merges of a workspace's files: named by a person, or saved in `crosscheck.yaml`.
import type { Artifact } from '../artifacts/types';
import { settingsFor } from '../config/runSettings';
import { CONFIG_FILE } from '../config/types';
import { UserError } from '../errors';
import { globBase, matchesGlob } from '../globs';
import type { Files } from '../host';
import { commonFolder, compareText, resolvePath, stemOf } from '../paths';
import { nameAgents } from '../runs/agents';
import { FolderIndex } from '../workspace/folderIndex';
import type { Project } from '../workspace/project';
import type { Workspace } from '../workspace/workspace';
import { mergeInputs } from './merge';
import type { InputSettings, MergeSettings } from './settings';
import type { MergeInput, MergeResult } from './types';

const WORKFLOW_RUNS = '.crosscheck/runs';
/** A workflow run's id ends in `YYYYMMDD-HHMMSS`. */
const STAMP_LENGTH = 15;

export function savedMerge({ config }: Project, name: string): MergeSettings {
  if (Object.hasOwn(config.merges, name)) return config.merges[name]!;
  const names = Object.keys(config.merges);
  throw new UserError(
    `${CONFIG_FILE} has no valid merge called ${name}${names.length ? `; it has ${names.join(', ')}` : ''}.`,
  );
}

function outputOfNode(files: Files, node: string, run: string | undefined): string[] {
  const latestFirst = (a: string, b: string): number => compareText(b.slice(-STAMP_LENGTH), a.slice(-STAMP_LENGTH));
  const runs = run
    ? [run]
    : files
        .list(WORKFLOW_RUNS)
        .map(({ name }) => name)
        .sort(latestFirst);
  for (const folder of runs.flatMap((id) => [`${WORKFLOW_RUNS}/${id}`, `${WORKFLOW_RUNS}/${id}/merged`])) {
    const output = files.list(folder).find(({ name, kind }) => kind === 'file' && stemOf(name) === node);
    if (output) return [`${folder}/${output.name}`];
  }
  return [];
}

function filesOf({ file = '', node, run }: InputSettings, files: Files): string[] {
  if (node !== undefined) return outputOfNode(files, node, run);
  const path = resolvePath('', file);
  if (path === undefined) throw new UserError(`${file} is outside the workspace.`);
  const base = globBase(path);
  if (base === undefined || files.kindOf(path)) return [path];
  const found = new Set<string>();
  new FolderIndex(files).collect(base, (other, kind) => kind === 'file' && !matchesGlob(other, path), found);
  return [...found].sort(compareText);
}

export function mergeFiles(workspace: Workspace, { inputs: listed, output, ...options }: MergeSettings): MergeResult {
  const { project } = workspace;
  const entries = listed.flatMap((entry): { settings: InputSettings; artifact?: Artifact }[] => {
    const settings = typeof entry === 'string' ? { file: entry } : entry;
    // A glob may take in what this merge wrote the last time.
    const files = filesOf(settings, project.host.files).filter((file) => file !== output || file === settings.file);
    return files.length ? files.map((file) => ({ settings, artifact: project.artifact(file) })) : [{ settings }];
  });

  const artifacts = entries.flatMap(({ artifact }) => artifact ?? []);
  const files = artifacts.map(({ file }) => file);
  const run = workspace.runs().find((known) => known.files.includes(files[0]!));
  const folder = run?.folder ?? commonFolder(files);
  const settings = settingsFor(run ?? { id: folder, folder, layout: 'named', files }, project.config);
  const distinct = [...new Map(artifacts.map((artifact) => [artifact.file, artifact])).values()];
  const agents = new Map(
    nameAgents(distinct, commonFolder(files), settings).map((agent, index) => [distinct[index]!.file, agent]),
  );

  const inputs = entries.map(({ settings: { file, node, field, weight, priority, ...own }, artifact }): MergeInput => {
    const agent = own.agent ?? (artifact ? agents.get(artifact.file)! : (node ?? file!));
    return { agent, artifact, field, weight, priority: priority ?? settings.agents[agent]?.priority };
  });
  return mergeInputs(inputs, options, project, run?.id);
}

/** Throws when `output` is one of the merge's inputs, by its path or through a link. */
export function refuseInput(output: string, { sources }: MergeResult, files: Files): void {
  const realPathOf = (file: string): string => (files.kindOf(file) && files.locate?.(file)) ?? file;
  if (sources.some(({ file }) => file !== undefined && realPathOf(file) === realPathOf(output))) {
    throw new UserError(`${output} is an input of this merge, and an input is never overwritten.`);
  }
}
