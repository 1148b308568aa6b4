import type { Command } from 'commander';
import { readWorkflow } from '../../core/workflow/checkWorkflow';
import { withShownPaths, type WorkflowRun } from '../../core/workflow/state';
import { toCheckReport } from '../../core/reports/checkReport';
import { createModel } from '../../node/models/createModel';
import { openAround } from '../../node/openWorkspace';
import { needsModel, type ConfiguredModel } from '../../node/workflow/agents';
import { startRun } from '../../node/workflow/startRun';
import { addModelOptions, requireModelChoice, type ModelFlags } from '../modelOptions';
import { EXIT, formatOption, print, printJson, tell } from '../output';
import { confirmCommands } from '../workflow/confirm';
import { formatPlan, planOf } from '../workflow/plan';
import { progressPrinter } from '../workflow/progress';
import { formatRun } from '../workflow/report';

interface Options extends ModelFlags {
  format: 'text' | 'json';
  dryRun?: boolean;
  resume?: boolean;
  run?: string;
  yes?: boolean;
}

/** What shells report for a program that Ctrl+C ended. */
const INTERRUPTED = 130;
const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export function register(program: Command): void {
  const command = program
    .command('run')
    .description('run a workflow of agents')
    .argument('<workflow>', 'the workflow file')
    .addOption(formatOption('text', 'json'))
    .option('--dry-run', 'check the workflow and show what would run')
    .option('--resume', 'go on with the latest run, repeating no finished node whose inputs are unchanged')
    .option('--run <id>', 'resume this run instead of the latest')
    .option('--yes', 'do not ask before the first run of a new or changed workflow')
    .action(run);
  addModelOptions(command);
}

function modelOf(flags: ModelFlags, cwd: string): ConfiguredModel {
  const choice = requireModelChoice(flags);
  return (name = choice.name) => createModel({ ...choice, name }, { cwd, retry: { maxRetries: 0 } });
}

function exitCodeOf({ status }: WorkflowRun): number {
  if (status === 'cancelled') return INTERRUPTED;
  return status === 'completed' ? EXIT.clean : EXIT.findings;
}

async function run(given: string, options: Options): Promise<void> {
  const { root, workspace, inside, shown } = openAround([given]);
  const { workflow, problems } = readWorkflow(inside(given), workspace.project);
  const report = toCheckReport({ runs: [], problems }, shown);
  const asJson = options.format === 'json';
  for (const { file, line, column, message } of report.problems) tell(`${file}:${line}:${column}: ${message}`);
  if (!workflow) {
    tell('The workflow is broken, so nothing was started.');
    if (asJson) printJson({ version: 1, status: 'invalid', nodes: [], problems: report.problems });
    process.exitCode = EXIT.failure;
    return;
  }
  if (options.dryRun) return asJson ? printJson(planOf(workflow)) : print(formatPlan(workflow));

  const model = needsModel(workflow) ? modelOf(options, root) : undefined;
  await confirmCommands(root, workflow, options);
  const stopper = new AbortController();
  for (const signal of STOP_SIGNALS) process.on(signal, () => stopper.abort());
  // A reader of the progress may leave early; the run goes on.
  process.stderr.on('error', () => {});
  const ended = await startRun(root, workflow, {
    resume: options.run ?? options.resume,
    model,
    signal: stopper.signal,
    onChange: progressPrinter(shown),
  });

  const result = withShownPaths(ended, shown);
  if (asJson) printJson(result);
  else print(formatRun(result));
  if (result.status !== 'completed') tell(`To go on from here: crosscheck run ${given} --resume`);
  process.exitCode = exitCodeOf(result);
}
