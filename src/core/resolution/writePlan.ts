import { messageOf, UserError } from '../errors';
import type { Project } from '../workspace/project';
import { decode, encode } from '../text/encoding';
import type { Workspace } from '../workspace/workspace';
import type { Rewrite } from './edits/rewrite';
import { recordDecisions } from './ledger';
import type { Plan } from './plan';

const sameBytes = (a: Uint8Array | undefined, b: Uint8Array): boolean =>
  a?.length === b.length && a.every((byte, index) => byte === b[index]);

/** The file's bytes as they are and as they will be, in the encoding that it has. */
function bytesOf({ host, config }: Project, { file, before, after }: Rewrite): { old: Uint8Array; bytes: Uint8Array } {
  const read = host.files.read(file, config.limits.artifactBytes);
  const decoded = read.kind === 'bytes' ? decode(read.bytes) : undefined;
  if (read.kind !== 'bytes' || !decoded || 'fault' in decoded || decoded.text !== before)
    throw new UserError(`${file} has changed since it was checked, so nothing was written.`);
  if (!sameBytes(encode(before, decoded.encoding), read.bytes))
    throw new UserError(`${file} holds bytes that are not text, which an edit would destroy, so nothing was written.`);
  const bytes = encode(after, decoded.encoding);
  if (!bytes)
    throw new UserError(`The encoding of ${file} (Windows-1252) cannot hold the new text. Save it as UTF-8 first.`);
  return { old: read.bytes, bytes };
}

/** Writes all of the plan's files and its decisions, or nothing. */
export function writePlan(workspace: Workspace, { rewrites, decisions }: Plan): void {
  const { files } = workspace.project.host;
  const contents = rewrites.map((each) => ({ file: each.file, ...bytesOf(workspace.project, each) }));
  files.write(contents);
  try {
    recordDecisions(workspace, decisions);
  } catch (error) {
    // The ledger cannot take a line back, so it is written last and the files give way.
    files.write(contents.map(({ file, old }) => ({ file, bytes: old })));
    throw new UserError(`${messageOf(error)} Nothing was changed.`);
  } finally {
    workspace.changed(rewrites.map(({ file }) => file));
  }
}
