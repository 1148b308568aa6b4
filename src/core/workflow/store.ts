import { isRecord } from '../artifacts/dataPath';

export const RUNS_FOLDER = '.crosscheck/runs';

/** The runner's files, by their workspace paths. */
export interface Store {
  read(file: string): string | undefined;
  /** Atomic. */
  write(file: string, text: string): void;
  append(file: string, text: string): void;
  /** Does nothing when there is no such file. */
  move(file: string, to: string): void;
}

export const stateFileOf = (runFolder: string): string => `${runFolder}/state/run.json`;

/** Undefined when the file is missing, damaged or of another version. */
export function readStored(store: Pick<Store, 'read'>, file: string): Record<string, unknown> | undefined {
  try {
    const value: unknown = JSON.parse(store.read(file) ?? '');
    return isRecord(value) && value.version === 1 ? value : undefined;
  } catch {
    return undefined;
  }
}
