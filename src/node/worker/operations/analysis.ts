import type { AnalysisChange } from '../../../core/workspace/results';
import type { Workspace } from '../../../core/workspace/workspace';

export const analysisOperations = {
  changed: (workspace: Workspace, paths: string[]): void => workspace.changed(paths),
  setBuffer: (workspace: Workspace, file: string, text: string | undefined): void => workspace.setBuffer(file, text),
  takeChanges: (workspace: Workspace): AnalysisChange => workspace.takeChanges(),
};
