import { InvalidArgumentError, type Command } from 'commander';
import { SEVERITIES, type Severity } from '../../core/conflicts/types';
import { requireSound } from '../../core/contracts/loadContract';
import { feedbackFor } from '../../core/feedback/feedbackFor';
import type { Feedback, FeedbackOptions } from '../../core/feedback/types';
import { printable } from '../../core/text/terminal';
import { openAround } from '../../node/openWorkspace';
import { CONTRACT_NAMES, namedContract, requireFile, schemaFiles } from '../contractArgument';
import { EXIT, failOnOption, formatOption, print, printJson, trustOption } from '../output';

interface Options extends Pick<FeedbackOptions, 'note' | 'triesLeft' | 'remainingTokens'> {
  schema?: string;
  format: 'text' | 'json';
  failOn: Severity | 'never';
  trust?: boolean;
}

function positive(given: string): number {
  if (!/^[1-9]\d*$/.test(given)) throw new InvalidArgumentError('It must be a whole number, 1 or more.');
  return Number(given);
}

export function register(program: Command): void {
  program
    .command('feedback')
    .description('write a prompt that tells the agent what to fix in its output')
    .argument('<file>')
    .option('--schema <schema>', `a JSON Schema file or one of ${CONTRACT_NAMES}; without it, the file's own contracts`)
    .option('--note <text>', 'your own remark, which comes first')
    .option('--tries-left <n>', 'with 1, only critical items; with 2, high ones as well', positive)
    .option('--remaining-tokens <n>', 'keep the items to half of this', positive)
    .addOption(formatOption('text', 'json'))
    .addOption(failOnOption())
    .addOption(trustOption())
    .action(feedback);
}

function feedback(given: string, { schema, format, failOn, trust, ...options }: Options): void {
  requireFile(given);
  const opened = openAround([given, ...schemaFiles(schema)], { trusted: trust });
  const contract = schema === undefined ? undefined : requireSound(namedContract(schema, opened), opened.shown);
  const result = feedbackFor(opened.workspace, opened.inside(given), { ...options, contract });
  if (format === 'json') printJson({ ...result, file: opened.shown(result.file) });
  else print(`${result.prompt.split('\n').map(printable).join('\n')}\n`);
  process.exitCode = failOn !== 'never' && hasFinding(result, failOn) ? EXIT.findings : EXIT.clean;
}

/** Factors and the person's own note are no findings. */
function hasFinding({ improvements }: Feedback, threshold: Severity): boolean {
  return improvements
    .filter(({ source }) => source !== 'factor' && source !== 'note')
    .some(({ priority }) => SEVERITIES.indexOf(priority) >= SEVERITIES.indexOf(threshold));
}
