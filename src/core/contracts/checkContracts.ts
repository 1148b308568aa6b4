import type { Artifact } from '../artifacts/types';
import type { Problem } from '../problem';
import type { Project } from '../workspace/project';

/** How the artifact breaks the contracts that apply to it. A broken schema's problem may repeat: the caller keeps one. */
// PENDING
export const checkContracts: (artifact: Artifact, project: Project) => Problem[] = () => [];
