import type { Artifact } from '../artifacts/types';
import type { RunSettings } from '../config/types';

/** The files of one run, known from their paths alone. */
export interface RunFiles {
  /** The folder, or `.` for the root; followed by `#` and what tells it apart when the folder holds several runs. */
  id: string;
  folder: string;
  /** The convention that it follows, such as `spec-kit` or `reviews`; `configured` or `named` when a person chose it. */
  layout: string;
  files: string[];
}

/** The artifacts about one piece of work, in one round. */
export interface Run extends Omit<RunFiles, 'files'> {
  /** In the order of their paths. */
  artifacts: Artifact[];
  /** Those that can take a side: neither failed, nor a summary of the others. */
  rivals: Artifact[];
  settings: RunSettings;
}
