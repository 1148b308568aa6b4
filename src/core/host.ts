/** What the engine needs from the machine. Paths are relative to the workspace root, with `/`; the root is `''`. */
export interface Host {
  files: Files;
  now(): Date;
  /** Runs `work`, interrupting it with a TimeLimitError after `ms`, even inside a regular expression. */
  within<T>(ms: number, work: () => T): T;
  /** Loads a workspace module afresh and returns its exports. Absent unless the workspace is trusted. */
  loadModule?: (file: string) => unknown;
}

export interface Entry {
  name: string;
  kind: 'file' | 'folder';
}

export type FileRead =
  | { kind: 'bytes'; bytes: Uint8Array }
  | { kind: 'missing' }
  | { kind: 'tooLarge'; size: number }
  | { kind: 'unreadable'; reason: string };

/** Nothing outside the root can be reached, by `..` or by a link. Reads never throw; writes do. */
export interface Files {
  read(file: string, maxBytes: number): FileRead;
  /** Links to folders are left out. A folder that cannot be listed is empty. */
  list(folder: string): Entry[];
  kindOf(path: string): Entry['kind'] | undefined;
  /** Where the file really lies on a disk, with links followed. Throws when that is outside the root. */
  locate?(file: string): string;
  /** Writes all of the files or none, each atomically, creating folders as needed. */
  write(files: { file: string; bytes: Uint8Array }[]): void;
  /** Adds one line in a single write, so that concurrent writers cannot interleave; a torn last line is ended first. */
  appendLine(file: string, line: string): void;
}

export class TimeLimitError extends Error {
  constructor(readonly limitMs: number) {
    super(`the time limit of ${limitMs} ms was reached`);
  }
}
