import { mergeFiles, refuseInput } from '../../../core/merge/mergeFiles';
import { formatData, formatOfFile } from '../../../core/merge/output';
import type { MergeSettings } from '../../../core/merge/settings';
import { toMergeView, type MergeView } from '../../../core/merge/view';
import { UserError } from '../../../core/errors';
import type { Workspace } from '../../../core/workspace/workspace';

export const mergeOperations = {
  savedMerges: (workspace: Workspace): Record<string, MergeSettings> => workspace.project.config.merges,

  /** Options that do not fit the data are a part of the view, where the person can change them. */
  previewMerge(workspace: Workspace, settings: MergeSettings): MergeView | { error: string } {
    try {
      return toMergeView(mergeFiles(workspace, settings));
    } catch (error) {
      if (error instanceof UserError) return { error: error.message };
      throw error;
    }
  },

  /** The text for `file` of the merge that the person saw, whose id is `id`. */
  mergedText(workspace: Workspace, settings: MergeSettings, id: string, file: string): string {
    const result = mergeFiles(workspace, settings);
    if (result.error) throw new UserError(`The merge failed. ${result.error}`);
    if (result.id !== id) throw new UserError('The inputs have changed. Look at the new result, then save it.');
    refuseInput(file, result, workspace.project.host.files);
    return formatData(result, formatOfFile(file));
  },
};
