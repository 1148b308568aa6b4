import { describeConflict, isUnsettled } from '../conflicts/describe';
import type { Place } from '../text/positions';
import { printable } from '../text/terminal';
import type { CheckReport } from './checkReport';

const LEVELS = {
  critical: 'error',
  high: 'error',
  error: 'error',
  medium: 'warning',
  warning: 'warning',
  low: 'notice',
};

const escapeData = (text: string): string => printable(text).replaceAll('%', '%25');
const escapeProperty = (text: string): string => escapeData(text).replaceAll(':', '%3A').replaceAll(',', '%2C');

function annotation(severity: keyof typeof LEVELS, place: Place, title: string, lines: string[]): string {
  const { file, line, column, endLine, endColumn } = place;
  // GitHub takes columns only within one line.
  const columns = line === endLine ? `,col=${column},endColumn=${endColumn}` : '';
  const properties = `file=${escapeProperty(file)},line=${line},endLine=${endLine}${columns},title=${escapeProperty(title)}`;
  return `::${LEVELS[severity]} ${properties}::${lines.map(escapeData).join('%0A')}\n`;
}

/** GitHub Actions workflow commands: an annotation on each side of each conflict, and on each problem. */
export function formatGithub({ conflicts, problems }: CheckReport): string {
  const onSides = conflicts.filter(isUnsettled).flatMap((conflict) =>
    conflict.sides.map((side, index) => {
      const others = conflict.sides
        .filter((other) => other !== side)
        .map(({ claims: [claim] }) => `See ${claim!.file}:${claim!.line}`);
      return annotation(conflict.severity, side.claims[0]!, `Crosscheck ${conflict.rule} ${conflict.id}`, [
        describeConflict(conflict, index),
        ...others,
      ]);
    }),
  );
  const onProblems = problems.map((problem) =>
    annotation(problem.severity, problem, `Crosscheck ${problem.code}`, [problem.message]),
  );
  return [...onSides, ...onProblems].join('');
}
