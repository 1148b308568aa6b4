import type { Place, Span, TextEdit } from '../text/positions';
import type { Artifact } from './types';

type Located = Pick<Artifact, 'file' | 'text' | 'lines' | 'body'>;

/** Where a span of the body lies in the file. */
export function placeOf(artifact: Located, span: Span): Place {
  return { file: artifact.file, ...artifact.lines.rangeOf(artifact.body.locate(span)) };
}

/** The edit of the file that makes a span of the body read `newText`. */
export function editOf(artifact: Located, span: Span, newText: string): TextEdit {
  const { start, end } = artifact.body.locate(span);
  return {
    ...placeOf(artifact, span),
    oldText: artifact.text.slice(start, end),
    newText: artifact.body.encode(newText),
  };
}
