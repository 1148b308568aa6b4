import { Option } from 'commander';
import { SEVERITIES } from '../core/conflicts/types';
import { jsonOf, printable } from '../core/text/terminal';

export const EXIT = { clean: 0, findings: 1, failure: 2 } as const;

/** The first format is the default. */
export function formatOption(...formats: [string, ...string[]]): Option {
  return new Option('--format <format>', 'how to print the result').choices(formats).default(formats[0]);
}

export function failOnOption(): Option {
  return new Option('--fail-on <severity>', 'exit with 1 for findings of this severity or above')
    .choices([...SEVERITIES, 'never'])
    .default('medium');
}

export function trustOption(): Option {
  return new Option('--trust', "run the workspace's own modules, such as custom validators");
}

export function usesColour(): boolean {
  return Boolean(process.stdout.isTTY) && process.stdout.hasColors();
}

export function print(result: string): void {
  process.stdout.write(result);
}

export function formatJson(result: unknown, indent = 2): string {
  return `${jsonOf(result, indent)}\n`;
}

export function printJson(result: unknown): void {
  print(formatJson(result));
}

/** Progress and messages, kept off standard output. */
export function tell(message: string): void {
  process.stderr.write(`${message.split('\n').map(printable).join('\n')}\n`);
}
