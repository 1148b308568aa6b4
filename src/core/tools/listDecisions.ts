import { z } from 'zod';
import { describeSide } from '../conflicts/describe';
import { compareText } from '../paths';
import { describeDecision } from '../resolution/describe';
import { readDecisions } from '../resolution/ledger';
import type { Decision } from '../resolution/types';
import { printable } from '../text/terminal';
import { count, excerpt } from '../text/words';
import { findRuns } from './findRuns';
import { quoted } from './lines';
import { paged, pageInput } from './pages';
import { defineTool } from './types';

function decisionEntry(decision: Decision): string {
  const { conflict, run, subject, sides, reason, by, at } = decision;
  const lines = [
    `Conflict ${conflict} on ${quoted(subject)} in ${run}: ${describeDecision(decision)}`,
    `Sides: ${sides.map(describeSide).join('; ')}`,
    `By ${by} on ${at.slice(0, 'YYYY-MM-DD'.length)}. ${reason}`,
  ];
  return lines.map((line) => printable(excerpt(line, 500))).join('\n  ');
}

export const listDecisions = defineTool({
  name: 'list_decisions',
  title: 'List Decisions',
  description:
    "Lists what people have decided about conflicts between agents' files, newest first. Follow these decisions; only a person can make or change one.",
  input: () =>
    z.strictObject({
      run: z.string().optional().describe("A run's id, or a folder or file of it. Without it, all are listed."),
      page: pageInput(),
    }),
  answer({ run, page }, context) {
    const all = readDecisions(context.workspace.project);
    // A decision outlives its run's files.
    const isInLedger = all.some((decision) => decision.run === run);
    const ids = run && new Set(isInLedger ? [run] : findRuns(context, run).runs.map(({ id }) => id));
    const asked = ids ? all.filter((decision) => ids.has(decision.run)) : all;
    const latest = new Map(asked.map((decision) => [`${decision.run}\n${decision.conflict}`, decision]));
    const standing = [...latest.values()].filter(({ action }) => action !== 'reopen');
    const newestFirst = standing.sort((a, b) => compareText(b.at, a.at));
    return paged(`${count(newestFirst.length, 'decision')}.`, newestFirst.map(decisionEntry), page);
  },
});
