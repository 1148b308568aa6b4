import { placeOf } from '../artifacts/place';
import type { Artifact } from '../artifacts/types';
import type { Problem } from '../problem';
import type { Span } from '../text/positions';

/** Where a problem with the output as a whole is shown: its first line, or the first character of its data. */
export function openingOf({ data, body: { text } }: Artifact): Span {
  if (data) return { start: data.span.start, end: Math.min(data.span.start + 1, data.span.end) };
  const start = Math.max(0, text.search(/\S/));
  return { start, end: start + /^[^\r\n]*/.exec(text.slice(start, start + 80))![0].length };
}

export function wholeProblem(artifact: Artifact, code: string, message: string): Problem {
  return { ...placeOf(artifact, openingOf(artifact)), code, severity: 'error', message, path: '$' };
}
