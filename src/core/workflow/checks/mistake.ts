import type { DataPath } from '../../artifacts/types';
import type { Problem } from '../../problem';

/** A problem of a workflow, at the path of the value to mark. */
export interface Mistake extends Pick<Problem, 'code' | 'message'> {
  at: DataPath;
}
