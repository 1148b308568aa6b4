// With these two tools the user's coding agent is the deep check.
import { z } from 'zod';
import { SEVERITIES } from '../conflicts/types';
import { UserError } from '../errors';
import { folderOf, isWithin } from '../paths';
import { GUIDANCE, listKnown } from '../review/prompt';
import { holdsFinding, keep, sift } from '../review/record';
import { headerOf, render, sectionsOf, type Section } from '../review/sections';
import { fileNamed } from '../review/verify';
import { count } from '../text/words';
import { findRuns, onlyRun, type Found } from './findRuns';
import { conflictEntry } from './lines';
import { pageInput, paginate, turnTo } from './pages';
import { defineTool, type ToolContext } from './types';

/** Longer than the other tools' pages, since all of them have to be read. */
const READING_LENGTH = 16_000;
const LONGEST_SECTION = 2000;
const KNOWN_TOKENS = 600;

export const readRun = defineTool({
  name: 'read_run',
  title: 'Read a Run for Review',
  description:
    "Gives a run's files with line numbers, and what to look for, so that you can find the contradictions that rules miss. Read every page, then call report_conflict for each one.",
  input: () =>
    z.strictObject({
      run: z.string().optional().describe("A run's id, or a folder or file of it. Not needed when there is one run."),
      page: pageInput(),
    }),
  answer({ run: given, page = 1 }, context) {
    const { workspace, runs } = findRuns(context, given);
    const { id } = onlyRun(runs);
    const { artifacts, conflicts, problems } = workspace.result(id);
    if (!artifacts.length) throw new UserError(problems[0]?.message ?? `The run ${id} has no files.`);
    const { rivals } = workspace.run(id);
    const sections = rivals.flatMap((artifact) => sectionsOf(artifact, LONGEST_SECTION));
    const lengthOf = ({ artifact, index, text }: Section): number =>
      text.length + (index ? 0 : headerOf(artifact).length);
    const { items, footer } = turnTo(paginate(sections, lengthOf, READING_LENGTH), page);
    const briefing = page === 1 ? [GUIDANCE, '', listKnown(conflicts, KNOWN_TOKENS)] : [];
    return [`Run ${id}, ${count(rivals.length, 'file')}.`, ...briefing, render(items), ...footer].join('\n');
  },
});

/** The known runs that hold most of the files; else their common folder, as a run. */
function runsHolding(context: ToolContext, files: string[]): Found {
  const { workspace } = context;
  const scored = workspace.runs().map((run) => ({
    run,
    held: files.filter((file) => fileNamed(run.files, run.folder, file)).length,
  }));
  const most = scored.reduce((highest, { held }) => Math.max(highest, held), 0);
  if (most) return { workspace, runs: scored.filter(({ held }) => held === most).map(({ run }) => run), path: '' };
  let folder = folderOf(files[0] ?? '');
  while (!files.every((file) => isWithin(file, folder))) folder = folderOf(folder);
  return findRuns(context, folder || '.');
}

export const reportConflict = defineTool({
  name: 'report_conflict',
  title: 'Report a Conflict',
  description:
    'Reports statements in different files of one run that cannot all hold. Each quote is checked against its file; the conflict then shows in the editor and in check_run, for a person to decide. It changes no file of the run.',
  writes: true,
  input() {
    const claim = z.object({
      file: z.string().describe('As read_run names it.'),
      line: z.number().optional().describe('A hint; the quote decides the place.'),
      quote: z.string().describe('One short passage, copied exactly, without the line number.'),
    });
    const side = z.object({
      value: z.string().describe('A few words that complete "this file says ...".'),
      claims: z.array(claim).min(1),
    });
    return z.object({
      subject: z.string().describe('A few words, such as "session lifetime".'),
      reason: z.string().optional().describe('One sentence: why the sides cannot all hold.'),
      severity: z.enum(SEVERITIES).optional(),
      sides: z.array(side).min(2).describe('One for each position.'),
      run: z.string().optional().describe("The run's id. Needed only when the files do not tell."),
    });
  },
  answer({ run: given, ...reported }, context) {
    const sides = reported.sides.map(({ value, claims }) => ({
      value,
      claims: claims.map((claim) => ({ ...claim, file: context.inside(claim.file) })),
    }));
    const files = sides.flatMap(({ claims }) => claims.map(({ file }) => file));
    const { workspace, runs } = given ? findRuns(context, given) : runsHolding(context, files);
    const { id } = onlyRun(runs);
    const before = workspace.result(id).conflicts;
    const { conflicts, findings, rejections } = sift(workspace, id, [{ ...reported, sides }], context.caller);
    const [finding] = findings;
    if (!finding) throw new UserError(`The conflict was not recorded: ${rejections[0]}.`);
    if (conflicts.length) keep(workspace, id, { kind: 'report', model: context.caller, conflicts });

    const shown = workspace.result(id).conflicts.find((conflict) => holdsFinding(conflict, finding));
    if (!shown) return `Recorded in the run ${id}, but not shown: the rule "model" may be switched off there.`;
    const isKnown = before.some((conflict) => conflict.id === shown.id);
    return `${isKnown ? `Already known (${shown.status})` : 'Recorded'} in the run ${id}.\n${conflictEntry(shown)}`;
  },
});
