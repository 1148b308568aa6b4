export interface WorkerSetup {
  root: string;
  trusted: boolean;
  crashed: string[];
  /** Holds the path being worked on, where it can be read even after the worker has died. */
  current: SharedArrayBuffer;
}

export interface Request {
  id: number;
  operation: string;
  parameters: unknown[];
}

export type Response = { id: number; result: unknown } | { id: number; error: string; isUserError: boolean };

const HEADER_BYTES = 4;

export function newCurrentPath(): SharedArrayBuffer {
  return new SharedArrayBuffer(HEADER_BYTES + 8192);
}

export function writeCurrentPath(shared: SharedArrayBuffer, path: string): void {
  const bytes = Buffer.from(shared);
  bytes.writeUInt32LE(bytes.write(path, HEADER_BYTES));
}

export function readCurrentPath(shared: SharedArrayBuffer): string {
  const bytes = Buffer.from(shared);
  return bytes.toString('utf8', HEADER_BYTES, HEADER_BYTES + bytes.readUInt32LE());
}
