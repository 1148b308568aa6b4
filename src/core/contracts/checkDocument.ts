import type { Artifact, DataPath } from '../artifacts/types';
import type { Problem } from '../problem';

/** Checks one of Crosscheck's own files against its draft-07 schema. `at` is the value to leave out to be rid of the problem. */
// PENDING
export const checkDocument: (document: Artifact, schema: object) => { problem: Problem; at: DataPath }[] = () => [];
