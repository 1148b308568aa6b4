import { InvalidArgumentError, Option, type Command } from 'commander';
import { isUnsettled, titleOf } from '../../core/conflicts/describe';
import type { Conflict } from '../../core/conflicts/types';
import { UserError } from '../../core/errors';
import { overrulesSecurity } from '../../core/resolution/decide';
import { describeDecision, leftToDo } from '../../core/resolution/describe';
import { diffOf } from '../../core/resolution/edits/diff';
import { LEDGER_FILE } from '../../core/resolution/ledger';
import { planChoices } from '../../core/resolution/plan';
import type { Choice } from '../../core/resolution/types';
import { writePlan } from '../../core/resolution/writePlan';
import { printable } from '../../core/text/terminal';
import { count } from '../../core/text/words';
import type { Workspace } from '../../core/workspace/workspace';
import { openScopes } from '../../node/openWorkspace';
import { userName } from '../../node/userName';
import { formatOption, print, printJson, tell } from '../output';

interface Options extends Pick<Choice, 'side' | 'resolution' | 'reason' | 'overruleSecurity'> {
  id: string;
  suggested?: boolean;
  dismiss?: boolean;
  escalate?: boolean;
  reopen?: boolean;
  write?: boolean;
  format: 'text' | 'json';
}

const ACTIONS = ['side', 'suggested', 'resolution', 'dismiss', 'escalate', 'reopen'] as const;

function parseSide(given: string): number {
  if (!/^\d+$/.test(given)) throw new InvalidArgumentError('A side is a whole number, counted from 0.');
  return Number(given);
}

export function register(program: Command): void {
  program
    .command('resolve')
    .description('settle one conflict: print the diff, or apply it and record the decision')
    .argument('<path>', 'the folder or file, as given to check')
    .requiredOption('--id <id>', "the conflict's id, as check prints it")
    .addOption(new Option('--side <n>', 'use this side, counted from 0').argParser(parseSide))
    .option('--suggested', 'use the side that policy suggests')
    .option('--resolution <text>', 'settle it in your own words')
    .option('--dismiss', 'it is no conflict, or does not matter')
    .option('--escalate', 'someone else must decide; it still fails the check')
    .option('--reopen', 'take the decision back, with its edits')
    .option('--reason <text>', 'why, for the ledger')
    .option('--overrule-security', 'confirm a choice against the security side; needs --reason')
    .option('--write', 'edit the files and record the decision')
    .addOption(formatOption('text', 'json'))
    .action(resolve);
}

function choiceOf(options: Options): Choice {
  const given = ACTIONS.filter((name) => options[name] !== undefined);
  if (given.length !== 1) throw new UserError(`Give exactly one of ${ACTIONS.map((name) => `--${name}`).join(', ')}.`);
  const action = (['dismiss', 'escalate', 'reopen'] as const).find((name) => options[name]) ?? 'resolve';
  const { side, resolution, reason, overruleSecurity } = options;
  return { action, side, resolution, reason, overruleSecurity };
}

function findConflict(workspace: Workspace, id: string): Conflict | undefined {
  for (const run of workspace.runs()) {
    const conflict = workspace.result(run.id).conflicts.find((each) => each.id === id);
    if (conflict) return conflict;
  }
  return undefined;
}

/** A terminal would obey the control characters of an artifact; a pipe gets the exact patch. */
function printDiff(diff: string): void {
  print(process.stdout.isTTY ? diff.replace(/[^\t\r\n]+/g, printable).replaceAll('\r', '') : diff);
}

function resolve(path: string, options: Options): void {
  const choice = choiceOf(options);
  const { workspace, shown } = openScopes([path])[0]!;
  const conflict = findConflict(workspace, options.id);
  if (!conflict)
    throw new UserError(`There is no conflict ${options.id} in ${path}; "crosscheck check" lists the ids.`);

  const isUnconfirmed = overrulesSecurity(conflict, choice) && !(choice.overruleSecurity && choice.reason?.trim());
  if (isUnconfirmed && isUnsettled(conflict))
    throw new UserError(`${conflict.suggestion.reason} To overrule it, add --overrule-security and --reason.`);
  const plan = planChoices(workspace, conflict.run, [{ conflict, choice }], userName());
  if (options.write) writePlan(workspace, plan);

  const decision = plan.decisions[0]!;
  const files = plan.rewrites.map(({ file }) => shown(file));
  const diff = plan.rewrites.map((each) => diffOf(each, shown(each.file))).join('');
  const status = findConflict(workspace, conflict.id)?.status;
  if (options.format === 'json') {
    printJson({ version: 1, id: conflict.id, written: options.write === true, status, files, diff, decision });
    return;
  }
  printDiff(diff);
  const outcome = `${titleOf(conflict.subject)}. ${describeDecision(decision)}.`;
  const edits = files.length ? count(files.length, 'file') : 'no file';
  if (!options.write)
    return tell(`${outcome}\nThis would edit ${edits}. Add --write to go ahead and record the decision.`);
  tell(`${outcome}\nEdited ${edits}, and recorded the decision in ${shown(LEDGER_FILE)}.`);
  const left = leftToDo(conflict, decision, status);
  if (left) tell(left);
}
