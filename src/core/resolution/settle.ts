import type { Conflict, DetectedConflict } from '../conflicts/types';
import type { Run } from '../runs/types';
import type { Project } from '../workspace/project';

/** Gives each conflict its suggestion and status, and adds the decided ones that the files no longer show. */
// PENDING
export const settle: (conflicts: DetectedConflict[], run: Run, project: Project) => Conflict[] = (conflicts) =>
  conflicts.map((conflict) => ({
    ...conflict,
    status: 'open',
    suggestion: { side: null, method: 'escalate', confidence: 0, reason: '' },
  }));
