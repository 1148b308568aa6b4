import { z } from 'zod';
import { isUnsettled } from '../conflicts/describe';
import { isWithin } from '../paths';
import { printable } from '../text/terminal';
import { count } from '../text/words';
import type { Analysis } from '../workspace/results';
import { findRuns, NO_RUN, type Found } from './findRuns';
import { conflictEntry, problemEntry } from './lines';
import { paged, pageInput } from './pages';
import { defineTool } from './types';

/** A path inside a run needs only that run; any other may hold files that are in none. */
function analysisOf({ workspace, runs, path }: Found): Analysis {
  if (path && runs.length) return { runs: runs.map(({ id }) => workspace.result(id)), problems: [] };
  const whole = workspace.analyse();
  const ids = new Set(runs.map(({ id }) => id));
  return {
    runs: whole.runs.filter(({ id }) => ids.has(id)),
    problems: whole.problems.filter(({ file }) => isWithin(file, path)),
  };
}

export const checkRun = defineTool({
  name: 'check_run',
  title: 'Check a Run',
  description:
    'Lists where the files that several agents wrote about one piece of work (a run: specs, plans, reviews, JSON outputs) contradict each other or break their contract. Call it after writing such a file, and before building on them.',
  input: () =>
    z.strictObject({
      run: z.string().optional().describe("A run's id, or a folder or file of it. Without it, every run is checked."),
      page: pageInput(),
    }),
  answer({ run, page }, context) {
    const { runs: results, problems: loose } = analysisOf(findRuns(context, run));
    if (!results.length && !loose.length) return NO_RUN;

    const open = results.flatMap(({ conflicts }) => conflicts.filter(isUnsettled));
    const problems = results.reduce((total, result) => total + result.problems.length, loose.length);
    const entries = results.flatMap((result) => [
      `\nRun ${printable(result.id)} (${count(result.artifacts.length, 'file')})`,
      ...result.conflicts.filter(isUnsettled).map((conflict) => conflictEntry(conflict)),
      ...result.problems.map(problemEntry),
    ]);
    const summary = `${count(open.length, 'open conflict')} and ${count(problems, 'problem')} in ${count(results.length, 'run')}.`;
    return paged(summary, [...loose.map(problemEntry), ...entries], page);
  },
});
