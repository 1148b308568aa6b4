import { once } from '../../../core/collections';
import type { Claim } from '../../../core/conflicts/types';
import { feedbackFor } from '../../../core/feedback/feedbackFor';
import type { Setting } from '../../../core/reports/page/controls';
import { feedbackFileOf } from '../../../core/reports/page/feedback';
import { liveReport, savedReport } from '../../../core/reports/page/report';
import { FIRST_VIEW, type ReportView } from '../../../core/reports/page/view';
import type { Workspace } from '../../../core/workspace/workspace';

export interface ReportRequest {
  view: ReportView;
  /** The files whose problems the editor shows; those of a half-written file are held back. */
  filesWithProblems: string[];
}

function settingOf(workspace: Workspace, runId: string, view: ReportView, isLive: boolean): Setting {
  const bodies = once(() => new Map(workspace.run(runId).artifacts.map(({ file, body }) => [file, body.text])));
  const stressOf = ({ file, anchor: { span } }: Claim): string => bodies().get(file)?.slice(span.start, span.end) ?? '';
  return { view, isLive, stressOf, isTrusted: workspace.project.host.loadModule !== undefined };
}

export const reportOperations = {
  liveReport(workspace: Workspace, runId: string, { view, filesWithProblems }: ReportRequest): string {
    const result = workspace.result(runId);
    const shown = new Set(filesWithProblems);
    const run = { ...result, problems: result.problems.filter(({ file }) => shown.has(file)) };
    const file = view.tab === 'feedback' ? feedbackFileOf(run, view.feedbackFile) : undefined;
    const feedback = file === undefined ? undefined : feedbackFor(workspace, file);
    return liveReport(settingOf(workspace, runId, view, true), run, feedback).markup;
  },

  savedReport(workspace: Workspace, runId: string, stylesheet: string): Uint8Array {
    const setting = settingOf(workspace, runId, { ...FIRST_VIEW, limit: Infinity }, false);
    return new TextEncoder().encode(savedReport(setting, workspace.result(runId), stylesheet));
  },
};
