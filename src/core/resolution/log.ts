// Append-only JSON Lines files, which are committed, merged, and written by several processes at once.
import { isRecord } from '../artifacts/dataPath';
import { compareText } from '../paths';
import type { Problem } from '../problem';
import type { Project } from '../workspace/project';
import type { Workspace } from '../workspace/workspace';

const LOG_BYTES = 256 * 1024 * 1024;

/** Whether each of the space-separated `keys` holds a value of this type. */
export function hasAll(value: unknown, type: 'string' | 'number', keys: string): value is Record<string, unknown> {
  return isRecord(value) && keys.split(' ').every((key) => typeof value[key] === type);
}

function parseLine(line: string): unknown[] {
  try {
    return [JSON.parse(line)];
  } catch {
    // A whole entry may follow a torn one on the same line.
    const parts = line.split(/(?=\{"version":)/);
    return parts.length > 1 ? parts.flatMap(parseLine) : [];
  }
}

function textOf(project: Project, file: string): string {
  const text = project.text(file, LOG_BYTES) ?? '';
  if (typeof text === 'string') return text;
  // A power cut can leave a run of zeros, which makes the file look binary.
  const read = project.host.files.read(file, LOG_BYTES);
  return read.kind === 'bytes' ? new TextDecoder().decode(read.bytes) : '';
}

/** Why the log cannot be read, which would otherwise look like an empty one. */
export function logProblems(project: Project, file: string): Problem[] {
  const text = project.text(file, LOG_BYTES);
  return typeof text === 'object' && text.code !== 'BINARY_FILE' ? [text] : [];
}

/** The entries, oldest first. Other lines, such as a torn one or git's conflict marks, are passed over. */
export function readLog<Entry extends { at: string }>(
  project: Project,
  file: string,
  isEntry: (value: unknown) => value is Entry,
): Entry[] {
  return project.derived(`log\0${file}`, () => {
    // A merge may repeat lines, and may put those of two branches in either order.
    const lines = new Set(textOf(project, file).split(/[\r\n\0]+/));
    return [...lines]
      .flatMap(parseLine)
      .filter(isEntry)
      .sort((a, b) => compareText(a.at, b.at));
  });
}

/** Appends the entries in one write, and tells the workspace. */
export function appendToLog(workspace: Workspace, file: string, entries: object[]): void {
  if (!entries.length) return;
  workspace.project.host.files.appendLine(file, entries.map((entry) => JSON.stringify(entry)).join('\n'));
  workspace.changed([file]);
}
