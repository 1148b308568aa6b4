import type { Place, TextEdit } from './text/positions';

/** A fault of one file: it does not parse, or it breaks its contract. */
export interface Problem extends Place {
  /** Stable, in upper snake case, such as `ENUM_MISMATCH`. */
  code: string;
  /** `critical` is an error that leaves the output unusable. */
  severity: 'critical' | 'error' | 'warning';
  message: string;
  /** Such as `$.analysis.issues[2].line`. */
  path?: string;
  expected?: string;
  actual?: string;
  fixes?: Fix[];
}

export interface Fix {
  title: string;
  edits: TextEdit[];
}

/** A problem with a file as a whole, shown at its start. */
export function fileProblem(file: string, code: string, message: string): Problem {
  return { file, line: 1, column: 1, endLine: 1, endColumn: 1, code, severity: 'error', message };
}
