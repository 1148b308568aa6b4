import { parentPort, workerData } from 'node:worker_threads';
import { messageOf, UserError } from '../../core/errors';
import { Workspace } from '../../core/workspace/workspace';
import { nodeHost } from '../host';
import { operations } from './operations';
import { writeCurrentPath, type Request, type Response, type WorkerSetup } from './protocol';

const { root, trusted, crashed, current } = workerData as WorkerSetup;
const onWork = (path: string): void => writeCurrentPath(current, path);
const workspace = new Workspace(nodeHost(root, { trusted }), { agreements: true, crashed, onWork });

async function answer({ id, operation, parameters }: Request): Promise<void> {
  const reply = (response: Response): void => parentPort!.postMessage(response);
  try {
    const perform = (operations as Record<string, unknown>)[operation] as (...all: unknown[]) => unknown;
    const result = perform(workspace, ...parameters);
    onWork('');
    reply({ id, result: await result });
  } catch (error) {
    onWork('');
    reply({ id, error: messageOf(error), isUserError: error instanceof UserError });
  }
}

parentPort!.on('message', (request: Request) => void answer(request));
