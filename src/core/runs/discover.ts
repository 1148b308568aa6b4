import { hasArtifactExtension } from '../artifacts/formats';
import { groupBy } from '../collections';
import { CONFIG_FILE, type Config } from '../config/types';
import { matchesGlob } from '../globs';
import { commonFolder, compareText, folderOf, isWithin, nameOf } from '../paths';
import { LAYOUTS } from './layouts';
import { splitFolder } from './split';
import type { RunFiles } from './types';

/** Where a file belongs. */
export interface Home {
  folder: string;
  layout: string;
  label?: string;
  split?: 'gathers' | 'marked';
}

const PROJECT_FILE =
  /^(?:package(?:-lock)?\.json|[jt]sconfig.*\.json|pnpm-lock\.yaml|requirements\.txt|licen[cs]e\.\w+)$/i;

export function isWorkflowFile(file: string): boolean {
  return /\.workflow\.ya?ml$/i.test(file);
}

/** False for files that people and tools keep beside their agents' outputs. */
export function mayBeArtifact(file: string): boolean {
  const name = nameOf(file);
  if (!hasArtifactExtension(name) || name.startsWith('.') || name === CONFIG_FILE) return false;
  if (PROJECT_FILE.test(name) || isWorkflowFile(name)) return false;
  return !/(?:^|\/)\.crosscheck\/(?!runs\/[^/]+\/[^/]+$)/.test(file);
}

/** The known layout or configured folder that takes this file. `namesIn` lists the files of a folder. */
export function homeOf(file: string, config: Config, namesIn: (folder: string) => string[]): Home | undefined {
  for (const { name, pattern, gathers, confirm } of LAYOUTS) {
    const { folder, label } = pattern.exec(file)?.groups ?? {};
    if (folder && (confirm?.(namesIn(folder)) ?? true))
      return { folder, layout: name, label, split: gathers ? 'gathers' : undefined };
  }
  const globs = config.runs.flatMap(({ path }) => path ?? []);
  if (!globs.length) return undefined;
  const parts = file.split('/');
  const ancestors = parts.map((_, depth) => parts.slice(0, depth).join('/'));
  const folder =
    ancestors.find((ancestor) => matchesGlob(ancestor, globs)) ??
    (matchesGlob(file, globs) ? folderOf(file) : undefined);
  return folder === undefined ? undefined : { folder, layout: 'configured', split: 'marked' };
}

export interface Scope {
  path: string;
  /** When no known run lies under the path, its files are one. */
  otherwiseOneRun: boolean;
}

/** Groups files into runs; with scopes, into those runs that have a file in one of them. */
export function findRuns(
  files: string[],
  config: Config,
  namesIn: (folder: string) => string[],
  scopes?: Scope[],
): RunFiles[] {
  const homes = new Map<string, Home>();
  for (const file of files) {
    const home = homeOf(file, config, namesIn);
    if (home) homes.set(file, home);
  }

  const known = new Set(homes.keys());
  const looseFiles: string[] = [];
  for (const { path } of scopes?.filter(({ otherwiseOneRun }) => otherwiseOneRun) ?? []) {
    const inside = files.filter((file) => isWithin(file, path));
    if (inside.some((file) => known.has(file))) continue;
    if (inside[0] === path) looseFiles.push(path);
    else
      for (const file of inside)
        if (!isSchemaOrHidden(file, path)) homes.set(file, { folder: path, layout: 'named', split: 'marked' });
  }
  const looseHome = { folder: commonFolder(looseFiles), layout: 'named' };
  for (const file of looseFiles) if (!homes.has(file)) homes.set(file, looseHome);

  const runs = [...groupBy(homes, ([, { folder, label }]) => `${folder}\0${label}`).values()].flatMap((members) => {
    const { folder, layout, label = '', split } = members[0]![1];
    const sorted = members.map(([file]) => file).sort(compareText);
    const groups = split ? splitFolder(folder, sorted, split === 'gathers') : new Map([[label, sorted]]);
    return [...groups].map(([name, runFiles]) => ({
      id: (folder || '.') + (name && `#${name}`),
      folder,
      layout,
      files: runFiles,
    }));
  });
  return runs
    .filter((run) => scopes?.some(({ path }) => run.files.some((file) => isWithin(file, path))) ?? true)
    .sort((a, b) => compareText(a.id, b.id));
}

function isSchemaOrHidden(file: string, folder: string): boolean {
  return (
    /(?:^|[./])schema\.(?:json|ya?ml)$/i.test(file) ||
    /(?:^|\/)\.(?:vscode|github|idea)\//.test(file.slice(folder.length))
  );
}
