import type { Command } from 'commander';
import type { Severity } from '../../core/conflicts/types';
import { fails, joinReports, toCheckReport } from '../../core/reports/checkReport';
import { formatMarkdown } from '../../core/reports/markdown';
import { formatText } from '../../core/reports/text';
import { openScopes } from '../../node/openWorkspace';
import { addDeepOptions, runDeepChecks, type DeepOptions } from '../deepCheck';
import { EXIT, failOnOption, formatOption, print, printJson, tell, trustOption, usesColour } from '../output';

interface Options extends DeepOptions {
  format: 'text' | 'json' | 'markdown';
  failOn: Severity | 'never';
  trust?: boolean;
}

const NO_RUN = `No run was found. Name a folder of agents' files, as in "crosscheck check docs/design", or list it under "runs" in crosscheck.yaml.`;

export function register(program: Command): void {
  const command = program
    .command('check')
    .description('find conflicts and contract problems')
    .argument('[paths...]', 'folders or files; a folder in no known layout is one run')
    .addOption(formatOption('text', 'json', 'markdown'))
    .addOption(failOnOption())
    .addOption(trustOption())
    .action(check);
  addDeepOptions(command);
}

async function check(paths: string[], options: Options): Promise<void> {
  const opened = openScopes(paths, { trusted: options.trust, agreements: options.format === 'markdown' });
  const modelAnswered = await runDeepChecks(opened, options);
  const report = joinReports(opened.map(({ workspace, shown }) => toCheckReport(workspace.analyse(), shown)));
  if (!report.runs.length) tell(NO_RUN);
  if (options.format === 'json') printJson(report);
  else if (options.format === 'markdown') print(formatMarkdown(report));
  else if (report.runs.length || report.problems.length) print(formatText(report, { colour: usesColour() }));
  process.exitCode = !modelAnswered ? EXIT.failure : fails(report, options.failOn) ? EXIT.findings : EXIT.clean;
}
