import { uniqueBy } from '../collections';
import { findAgreements } from '../conflicts/agreements';
import { detect } from '../conflicts/detect';
import { checkContracts } from '../contracts/checkContracts';
import { compareText } from '../paths';
import type { Problem } from '../problem';
import { withSuggestions } from '../resolution/settle';
import { readStoredReview } from '../review/stored';
import type { Run } from '../runs/types';
import type { Project } from './project';
import type { RunResult } from './results';

/** In the order of the files, each once. */
export function orderProblems(problems: Problem[]): Problem[] {
  return uniqueBy(
    problems,
    ({ file, line, column, code, message }) => `${file}\0${line}:${column}\0${code}\0${message}`,
  ).sort((a, b) => compareText(a.file, b.file) || a.line - b.line || a.column - b.column);
}

export interface RunOptions {
  /** Agreements cost time, so they are found only for those who show them. */
  agreements?: boolean;
  /** Told the file or run that is about to be worked on, so that a crash can be put down to it. */
  onWork?: (path: string) => void;
}

/** The run's result before the ledger has had its say. */
export function analyseRun(run: Run, project: Project, { agreements, onWork }: RunOptions): RunResult {
  const problems = run.artifacts.flatMap((artifact) => {
    onWork?.(artifact.file);
    return checkContracts(artifact, project);
  });
  onWork?.(run.id);
  const review = readStoredReview(run, project);
  const conflicts = detect(run, review.findings);
  const rivals = new Set(run.rivals);
  return {
    id: run.id,
    folder: run.folder,
    layout: run.layout,
    context: run.settings.context,
    artifacts: run.artifacts.map((artifact) => ({
      file: artifact.file,
      agent: artifact.agent,
      totalTokens: artifact.envelope?.totalTokens,
      excluded: rivals.has(artifact) ? undefined : artifact.failed ? 'failed' : 'summary',
    })),
    conflicts: withSuggestions(conflicts, run),
    problems: orderProblems(problems),
    agreements: agreements ? findAgreements(run, conflicts) : [],
    deepCheck: review.state,
  };
}
