import type { Artifact } from '../artifacts/types';
import type { Config } from '../config/types';
import type { Host } from '../host';
import type { Problem } from '../problem';

/**
 * A stage's view of the workspace. Unsaved buffers stand in for their files, and every read is tracked: what was
 * computed from a file, present or missing, is computed again when that file changes.
 */
export interface Project {
  readonly host: Host;
  readonly config: Config;
  /** The decoded text; a problem when it cannot be read; undefined when there is no such file. */
  text(file: string, maxBytes?: number): string | Problem | undefined;
  /** Any file, read as an artifact. One that is missing or unreadable is empty and has a problem that says so. */
  artifact(file: string): Artifact;
  /** The result of `compute`, kept under `key` until the configuration or a file that it read changes. */
  derived<T>(key: string, compute: () => T): T;
}
