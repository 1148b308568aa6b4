import { printable } from '../../core/text/terminal';
import { count } from '../../core/text/words';
import { tallyOf, TOKEN_COLUMNS } from '../../core/workflow/describe';
import type { WorkflowRun } from '../../core/workflow/state';

/** The columns before this one hold words, and the others numbers. */
const FIRST_NUMBER = 2;

function aligned(rows: string[][]): string[] {
  const widths = rows[0]!.map((_, column) => Math.max(...rows.map((row) => row[column]!.length)));
  const padded = (cell: string, column: number): string =>
    column < FIRST_NUMBER ? cell.padEnd(widths[column]!) : cell.padStart(widths[column]!);
  return rows.map((row) => row.map(padded).join('  '));
}

export function formatRun(run: WorkflowRun): string {
  const table = aligned([
    ['node', 'status', 'tries', ...TOKEN_COLUMNS],
    ...run.nodes.map(({ id, status, attempts, tokens }) => [
      id,
      status,
      ...[attempts, ...TOKEN_COLUMNS.map((column) => tokens[column])].map(String),
    ]),
  ]);
  const reasons = run.nodes.filter(({ status, message }) => message && status !== 'completed');
  const saved = run.nodes.reduce((sum, { tokens }) => sum + tokens.saved, 0);
  const lines = [
    '',
    ...table,
    '',
    ...reasons.map(({ id, message }) => `${id}: ${message}`),
    `${run.name} ${run.status}: ${tallyOf(run)}.${saved ? ` Summaries saved ${count(saved, 'token')}.` : ''}`,
    `Outputs: ${run.folder}`,
  ];
  return `${lines.map(printable).join('\n')}\n`;
}
