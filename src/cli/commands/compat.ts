import type { Command } from 'commander';
import { compareContracts } from '../../core/contracts/compat/compareContracts';
import { describeCompatibility } from '../../core/contracts/compat/describeCompatibility';
import { requireSound } from '../../core/contracts/loadContract';
import { printable } from '../../core/text/terminal';
import { openAround } from '../../node/openWorkspace';
import { CONTRACT_NAMES, namedContract, schemaFiles } from '../contractArgument';
import { EXIT, formatOption, print, printJson } from '../output';

export function register(program: Command): void {
  program
    .command('compat')
    .description('check that every output under one contract is a valid input under another')
    .argument('<producer>', `a JSON Schema file or one of ${CONTRACT_NAMES}`)
    .argument('<consumer>', 'the same')
    .addOption(formatOption('text', 'json'))
    .action(compat);
}

function compat(producer: string, consumer: string, { format }: { format: 'text' | 'json' }): void {
  const opened = openAround(schemaFiles(producer, consumer));
  const answer = compareContracts(
    requireSound(namedContract(producer, opened), opened.shown),
    requireSound(namedContract(consumer, opened), opened.shown),
    opened.workspace.project,
  );
  if (format === 'json') printJson(answer);
  else print(`${describeCompatibility(answer, producer, consumer).map(printable).join('\n')}\n`);
  process.exitCode = answer.result === 'incompatible' ? EXIT.findings : EXIT.clean;
}
