import { UserError } from '../errors';
import { childOf, isWithin } from '../paths';
import type { RunFiles } from '../runs/types';
import { excerpt } from '../text/words';
import { Workspace } from '../workspace/workspace';
import type { ToolContext } from './types';

export interface Found {
  workspace: Workspace;
  runs: RunFiles[];
  /** The path that was asked for; empty for the whole workspace. */
  path: string;
}

export const NO_RUN = "No run was found. Give the folder that holds the agents' files.";

/** The run with this id, or those at a path. As with `check`, a folder in no known layout is one run. */
export function findRuns({ workspace, inside }: ToolContext, given: string | undefined): Found {
  const known = workspace.runs();
  if (!given) return { workspace, runs: known, path: '' };
  const byId = known.find(({ id }) => id === given);
  if (byId) return { workspace, runs: [byId], path: byId.folder };

  const { host } = workspace.project;
  const [folder = given, label] = host.files.kindOf(inside(given)) ? [] : given.split(/#(?=[^#/]*$)/);
  const path = inside(folder);
  if (!host.files.kindOf(path)) throw new UserError(`The workspace has no run, folder or file ${excerpt(given, 200)}.`);
  const isAsked = (run: RunFiles): boolean =>
    run.files.some((file) => isWithin(file, path)) && (label === undefined || run.id.endsWith(`#${label}`));
  if (known.some(isAsked)) return { workspace, runs: known.filter(isAsked), path };

  const isRepository = host.files.kindOf(childOf(path, '.git')) !== undefined;
  const named = new Workspace(host, { scopes: [{ path, otherwiseOneRun: !isRepository }] });
  return { workspace: named, runs: named.runs().filter(isAsked), path };
}

export function onlyRun(runs: RunFiles[]): RunFiles {
  if (runs.length === 1) return runs[0]!;
  const ids = excerpt(runs.map(({ id }) => id).join(', '), 2000);
  throw new UserError(runs.length ? `Several runs fit. Give one of them as "run": ${ids}` : NO_RUN);
}
