import type { Files } from '../host';
import { fileProblem, type Problem } from '../problem';
import { decode } from '../text/encoding';
import { count } from '../text/words';

export function tooLarge(file: string, size: number, maxBytes: number): Problem {
  return fileProblem(
    file,
    'SIZE_LIMIT',
    `The file has ${count(size, 'byte')}, over the limit of ${count(maxBytes, 'byte')} (limits.artifactBytes)`,
  );
}

/** The decoded text; a problem when it cannot be read; undefined when there is no such file. */
export function readText(files: Files, file: string, maxBytes: number): string | Problem | undefined {
  const read = files.read(file, maxBytes);
  if (read.kind === 'missing') return undefined;
  if (read.kind === 'tooLarge') return tooLarge(file, read.size, maxBytes);
  if (read.kind === 'unreadable')
    return fileProblem(file, 'UNREADABLE_FILE', `The file cannot be read: ${read.reason}`);
  const decoded = decode(read.bytes);
  if ('text' in decoded) return decoded.text;
  return decoded.fault === 'binary'
    ? fileProblem(file, 'BINARY_FILE', 'The file is binary, not text')
    : fileProblem(file, 'UNSUPPORTED_ENCODING', 'The file is in UTF-32; save it as UTF-8');
}
