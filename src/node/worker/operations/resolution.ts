import { withRunSettings } from '../../../core/config/editConfig';
import { CONFIG_FILE } from '../../../core/config/types';
import { UserError } from '../../../core/errors';
import { toCheckReport } from '../../../core/reports/checkReport';
import { formatMarkdown } from '../../../core/reports/markdown';
import { recordAdvice } from '../../../core/resolution/advice';
import { appearanceOf } from '../../../core/resolution/describe';
import { diffOf } from '../../../core/resolution/edits/diff';
import { recordDecisions } from '../../../core/resolution/ledger';
import { planChoices, type Plan } from '../../../core/resolution/plan';
import type { RunContext } from '../../../core/resolution/settings';
import type { Choice } from '../../../core/resolution/types';
import { briefOf, type Brief } from '../../../core/review/councilBrief';
import type { Workspace } from '../../../core/workspace/workspace';
import { userName } from '../../userName';

/** A choice on a conflict as a person saw it. */
export interface SeenChoice {
  conflict: string;
  /** `appearanceOf` the conflict when it was shown. */
  seen: string;
  choice: Choice;
}

function planSeenChoices(workspace: Workspace, runId: string, choices: SeenChoice[]): Plan {
  const current = choices.map(({ conflict: id, seen, choice }) => {
    const conflict = workspace.conflict(runId, id);
    if (appearanceOf(conflict) !== seen)
      throw new UserError(`The statements on ${conflict.subject} have changed meanwhile, so nothing was edited.`);
    return { conflict, choice };
  });
  return planChoices(workspace, runId, current, userName());
}

export const resolutionOperations = {
  planChoices: planSeenChoices,
  diffOfChoices: (workspace: Workspace, runId: string, choices: SeenChoice[]): string =>
    planSeenChoices(workspace, runId, choices)
      .rewrites.map((each) => diffOf(each))
      .join(''),
  recordDecisions,
  recordAdvice,
  briefOf: (workspace: Workspace, runId: string, conflictId: string): Brief =>
    briefOf(workspace.conflict(runId, conflictId), workspace.run(runId)),
  summaryOf: (workspace: Workspace, runId: string): string =>
    formatMarkdown(toCheckReport({ runs: [workspace.result(runId)], problems: [] })),
  configWithContext(workspace: Workspace, runId: string, context: RunContext[]): { before?: string; after: string } {
    const before = workspace.project.text(CONFIG_FILE);
    if (typeof before === 'object') throw new UserError(`${CONFIG_FILE}: ${before.message}.`);
    return { before, after: withRunSettings(before, runId, { context }) };
  },
};
