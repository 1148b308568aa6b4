// One runner at a time may work on a run. A process id alone could by now be another program's, so the holder also
// keeps the lock's time fresh.
import fs from 'node:fs';
import path from 'node:path';
import { UserError } from '../../core/errors';
import { wait } from '../../core/review/retry';

const REFRESH_MS = 5_000;
const STALE_MS = 60_000;
/** The guardian of a killed runner's children has ended them by then. */
const ORPHANS_GONE_MS = 500;

const lockOf = (runFolder: string): string => path.join(runFolder, 'state', 'lock');

/** The id of the process that is running the run in this folder. */
export function holderOf(runFolder: string): number | undefined {
  const lock = lockOf(runFolder);
  try {
    const pid = Number(fs.readFileSync(lock, 'utf8'));
    if (!(pid > 0) || Date.now() - fs.statSync(lock).mtimeMs > STALE_MS) return undefined;
    // Signal 0 sends nothing: it throws when there is no such process.
    process.kill(pid, 0);
    return pid;
  } catch {
    return undefined;
  }
}

export async function whileLocked<T>(runFolder: string, work: () => Promise<T>): Promise<T> {
  const lock = lockOf(runFolder);
  const taken = (): UserError => new UserError(`The run ${path.basename(runFolder)} is still running.`);
  if (holderOf(runFolder)) throw taken();
  const wasKilled = fs.existsSync(lock);
  if (wasKilled) fs.rmSync(lock, { force: true });
  fs.mkdirSync(path.dirname(lock), { recursive: true });
  try {
    fs.writeFileSync(lock, String(process.pid), { flag: 'wx' });
  } catch (error) {
    throw (error as NodeJS.ErrnoException).code === 'EEXIST' ? taken() : error;
  }
  const refresher = setInterval(() => fs.utimes(lock, new Date(), new Date(), () => {}), REFRESH_MS).unref();
  try {
    if (wasKilled) await wait(ORPHANS_GONE_MS);
    return await work();
  } finally {
    clearInterval(refresher);
    fs.rmSync(lock, { force: true });
  }
}
