import type { Problem } from '../problem';
import type { Project } from '../workspace/project';

// PENDING
export const checkWorkflow: (file: string, project: Project) => Problem[] = () => [];
