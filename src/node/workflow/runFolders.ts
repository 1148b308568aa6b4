import fs from 'node:fs';
import path from 'node:path';
import { messageOf, UserError } from '../../core/errors';
import { compareText } from '../../core/paths';
import { isOver, type WorkflowRun } from '../../core/workflow/state';
import { readStored, RUNS_FOLDER, stateFileOf } from '../../core/workflow/store';
import { diskFiles } from '../diskFiles';
import { diskStore } from './diskStore';
import { holderOf } from './lock';

export type RunPlace = Pick<WorkflowRun, 'id' | 'folder'>;

export const runPlaceOf = (id: string): RunPlace => ({ id, folder: `${RUNS_FOLDER}/${id}` });

/** Such as `review-20260301-141502`, in UTC. */
function runIdOf(name: string, time: Date): string {
  const words = name.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ['run'];
  const stamp = time.toISOString().slice(0, 19).replace(/[-:]/g, '').replace('T', '-');
  return `${[...words.join('-')].slice(0, 40).join('')}-${stamp}`;
}

/** Creates the folder of a new run. When the second is taken, the next free one names the run. */
export function createRunFolder(root: string, name: string): RunPlace {
  for (let time = Date.now(); ; time += 1000) {
    const place = runPlaceOf(runIdOf(name, new Date(time)));
    try {
      const target = diskFiles(root).locate(place.folder);
      fs.mkdirSync(path.dirname(target), { recursive: true });
      fs.mkdirSync(target);
      return place;
    } catch (error) {
      const isTaken = fs.existsSync(path.join(root, place.folder));
      if (!isTaken) throw new UserError(`Could not create ${place.folder}: ${messageOf(error)}.`);
    }
  }
}

/** A stored run. One whose runner died reads as cancelled. */
export function readRun(root: string, id: string): WorkflowRun | undefined {
  const place = runPlaceOf(id);
  const isLive = holderOf(path.join(root, place.folder)) !== undefined;
  const stored = readStored(diskStore(root), stateFileOf(place.folder));
  if (!stored || !isRun(stored)) return undefined;
  const run = { ...stored, ...place };
  if (isLive || isOver(run)) return run;
  const nodes = run.nodes.map((node) => ({
    ...node,
    status: node.status === 'running' ? 'pending' : node.status,
    waitingFor: undefined,
  }));
  return { ...run, status: 'cancelled', nodes };
}

function isRun(stored: object): stored is WorkflowRun {
  const { nodes } = stored as Partial<WorkflowRun>;
  return Array.isArray(nodes) && nodes.every((node) => Array.isArray(node?.outputs) && Array.isArray(node.history));
}

/** The runs of one workflow file, or of all, the latest first. Each is read when it is asked for. */
export function* runsOf(root: string, workflowFile?: string): Generator<WorkflowRun> {
  const stampOf = (id: string): string => id.slice(-'20260301-141502'.length);
  const ids = diskFiles(root)
    .list(RUNS_FOLDER)
    .map(({ name }) => name)
    .sort((a, b) => compareText(stampOf(b), stampOf(a)));
  for (const id of ids) {
    const run = readRun(root, id);
    if (run && run.workflow === (workflowFile ?? run.workflow)) yield run;
  }
}
