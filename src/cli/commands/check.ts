import { Option, type Command } from 'commander';
import { version } from '../../../package.json';
import type { Severity } from '../../core/conflicts/types';
import { messageOf } from '../../core/errors';
import { fails, joinReports, toCheckReport, type CheckReport } from '../../core/reports/checkReport';
import { formatGithub } from '../../core/reports/github';
import { formatMarkdown } from '../../core/reports/markdown';
import { toSarif } from '../../core/reports/sarif';
import { formatText } from '../../core/reports/text';
import { openScopes, type OpenWorkspace } from '../../node/openWorkspace';
import { watchWorkspace } from '../../node/watchWorkspace';
import { addDeepOptions, runDeepChecks, type DeepOptions } from '../deepCheck';
import { EXIT, failOnOption, formatJson, formatOption, print, tell, trustOption, usesColour } from '../output';

interface Options extends DeepOptions {
  format: 'text' | 'json' | 'markdown' | 'sarif' | 'github';
  failOn: Severity | 'never';
  trust?: boolean;
  watch?: boolean;
}

const NO_RUN = `No run was found. Name a folder of agents' files, as in "crosscheck check docs/design", or list it under "runs" in crosscheck.yaml.`;

export function register(program: Command): void {
  const command = program
    .command('check')
    .description('find conflicts and contract problems')
    .argument('[paths...]', 'folders or files; a folder in no known layout is one run')
    .addOption(formatOption('text', 'json', 'markdown', 'sarif', 'github'))
    .addOption(failOnOption())
    .addOption(trustOption())
    .addOption(new Option('--watch', 'keep running, and print the result whenever it changes').conflicts('deep'))
    .action(check);
  addDeepOptions(command);
}

async function check(paths: string[], options: Options): Promise<void> {
  const opened = openScopes(paths, { trusted: options.trust, agreements: options.format === 'markdown' });
  if (options.watch) return watch(opened, options);
  const modelAnswered = await runDeepChecks(opened, options);
  const report = reportOf(opened);
  if (!report.runs.length) tell(NO_RUN);
  print(format(report, options));
  if (modelAnswered) process.exitCode = fails(report, options.failOn) ? EXIT.findings : EXIT.clean;
  else process.exitCode = EXIT.failure;
}

async function watch(opened: OpenWorkspace[], options: Options): Promise<void> {
  let printed: string | undefined;
  const show = (): void => {
    const report = reportOf(opened);
    const result = format(report, options);
    if (result === printed) return;
    printed = result;
    if (options.format === 'text') console.clear();
    print(result);
    tell(`${report.runs.length ? '' : `${NO_RUN}\n`}Watching for changes; Ctrl+C ends it.`);
  };
  await Promise.all(
    opened.map((workspace) => watchWorkspace(workspace, show, (error) => tell(`Cannot watch: ${messageOf(error)}`))),
  );
  show();
}

function reportOf(opened: OpenWorkspace[]): CheckReport {
  return joinReports(opened.map(({ workspace, shown }) => toCheckReport(workspace.analyse(), shown)));
}

function format(report: CheckReport, options: Options): string {
  switch (options.format) {
    case 'json':
      // One result a line, so that a program can read them as they come.
      return formatJson(report, options.watch ? 0 : 2);
    case 'sarif':
      return formatJson(toSarif(report, version));
    case 'github':
      return formatGithub(report);
    case 'markdown':
      return formatMarkdown(report);
    case 'text':
      return report.runs.length || report.problems.length ? formatText(report, { colour: usesColour() }) : '';
  }
}
