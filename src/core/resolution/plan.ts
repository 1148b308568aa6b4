import { groupBy } from '../collections';
import type { Conflict } from '../conflicts/types';
import { UserError } from '../errors';
import type { Run } from '../runs/types';
import type { Workspace } from '../workspace/workspace';
import { decide } from './decide';
import type { Change } from './edits/change';
import { changesFor } from './edits/changesFor';
import { joinOverlapping, toEdits, type Owned } from './edits/combine';
import { rewrite, undoEdits, type Rewrite } from './edits/rewrite';
import type { Choice, Decision } from './types';

/** What some choices would do to the files and the ledger. Making one changes nothing. */
export interface Plan {
  rewrites: Rewrite[];
  decisions: Decision[];
  /** The ids of conflicts left out because their edit clashes with another's. */
  skipped: string[];
}

export interface ChoiceOn {
  conflict: Conflict;
  choice: Choice;
}

/** The changes by file, without those of conflicts that want different text in one place. */
function withoutClashes(changes: Owned<Change>[]): { byFile: Owned<Change>[][]; skipped: string[] } {
  const joinEach = (some: Owned<Change>[]): ReturnType<typeof joinOverlapping>[] =>
    [...groupBy(some, ({ artifact }) => artifact).values()].map(joinOverlapping);
  const skipped = new Set<string>();
  for (;;) {
    const files = joinEach(changes.filter(({ conflicts }) => !skipped.has(conflicts[0]!)));
    const clashing = files.flatMap((file) => file.clashing);
    if (!clashing.length) return { byFile: files.map((file) => file.changes), skipped: [...skipped] };
    for (const id of clashing) skipped.add(id);
  }
}

/** Reopening a conflict that a fix removed puts the losing text back, since there would be nothing to open otherwise. */
function undoing({ id, status, decision }: Conflict, run: Run, maxDepth: number): Rewrite[] {
  if (status !== 'resolved' || !decision?.edits.length) return [];
  const recorded = groupBy(decision.edits, ({ file }) => file);
  const rewrites = run.artifacts.flatMap((artifact) => {
    const edits = undoEdits(artifact, recorded.get(artifact.file) ?? []);
    return edits.length ? [rewrite(artifact, edits, maxDepth).rewritten] : [];
  });
  if (rewrites.length) return rewrites;
  throw new UserError(
    `The text that resolved conflict ${id} has changed since, so the losing text cannot be put back.`,
  );
}

/** Plans choices on conflicts of one run, as they now stand. Throws when one cannot be made. */
export function planChoices(workspace: Workspace, runId: string, choices: ChoiceOn[], by: string): Plan {
  const { host, config } = workspace.project;
  const run = workspace.run(runId);
  const decided = choices.map(({ conflict, choice }) => ({
    conflict,
    decision: decide(conflict, choice, by, host.now()),
  }));
  const decisions = new Map(decided.map(({ decision }) => [decision.conflict, decision]));

  const changes = decided
    .filter(({ decision }) => decision.action === 'resolve')
    .flatMap(({ conflict, decision }) =>
      changesFor(conflict, decision, run).map((change) => ({ ...change, conflicts: [conflict.id] })),
    );
  const { byFile, skipped } = withoutClashes(changes);
  for (const id of skipped) decisions.delete(id);

  const rewrites = byFile.flatMap((ofFile) => {
    const { artifact } = ofFile[0]!;
    const edits = toEdits(artifact, ofFile);
    if (!edits.length) return [];
    const { rewritten, recorded } = rewrite(artifact, edits, config.limits.nesting);
    edits.forEach(({ conflicts }, index) => conflicts.forEach((id) => decisions.get(id)!.edits.push(recorded[index]!)));
    return [rewritten];
  });
  const undone = decided
    .filter(({ decision }) => decision.action === 'reopen')
    .flatMap(({ conflict }) => undoing(conflict, run, config.limits.nesting));
  return { rewrites: [...rewrites, ...undone], decisions: [...decisions.values()], skipped };
}

/** The conflicts that "Apply All Suggestions" settles. An escalated one waits for a person. */
export function hasSuggestion({ status, suggestion }: Conflict): boolean {
  return status === 'open' && suggestion.side !== null;
}
