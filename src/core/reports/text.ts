import { describeConflict, isUnsettled } from '../conflicts/describe';
import type { Problem } from '../problem';
import type { Place } from '../text/positions';
import { printable } from '../text/terminal';
import { count, excerpt } from '../text/words';
import type { CheckReport, ReportedConflict } from './checkReport';

const COLOURS = {
  critical: '1;31',
  high: '31',
  error: '31',
  medium: '33',
  warning: '33',
  low: '36',
  title: '1',
  quiet: '2',
};
const CLAIMS_SHOWN = 3;

type Paint = (style: keyof typeof COLOURS, text: string) => string;

const at = ({ file, line, column }: Place): string => printable(`${file}:${line}:${column}`);

function conflictLines(conflict: ReportedConflict, paint: Paint): string[] {
  const { id, rule, model, severity, status, sides, suggestion } = conflict;
  const tags = [model ? `${rule} ${model}` : rule, id, ...(status === 'open' ? [] : [status])];
  const verdict = suggestion.side === null ? 'Your call' : `Suggested: side ${suggestion.side}`;
  return [
    `  ${paint(severity, severity.padEnd(8))} ${printable(describeConflict(conflict))}  ${paint('quiet', printable(tags.join(' · ')))}`,
    ...sides.flatMap(({ claims }, side) => [
      ...claims
        .slice(0, CLAIMS_SHOWN)
        .map(
          (claim, index) =>
            `    ${index ? '   ' : `[${side}]`} ${at(claim)}  ${paint('quiet', printable(excerpt(claim.quote, 110)))}`,
        ),
      ...(claims.length > CLAIMS_SHOWN ? [`        and ${count(claims.length - CLAIMS_SHOWN, 'more place')}`] : []),
    ]),
    `    ${verdict}. ${printable(suggestion.reason)}`,
    '',
  ];
}

function problemLine(problem: Problem, paint: Paint): string {
  return `  ${paint(problem.severity, problem.severity.padEnd(8))} ${at(problem)}  ${printable(problem.message)}  ${paint('quiet', problem.code)}`;
}

export function formatText(report: CheckReport, { colour = false } = {}): string {
  const paint: Paint = (style, text) => (colour ? `\x1b[${COLOURS[style]}m${text}\x1b[0m` : text);
  const open = report.conflicts.filter(isUnsettled);
  const lines = open.flatMap((conflict, index) => [
    ...(conflict.run === open[index - 1]?.run ? [] : [paint('title', printable(conflict.run))]),
    ...conflictLines(conflict, paint),
  ]);
  const problems = report.problems.map((problem) => problemLine(problem, paint));
  const decided = report.conflicts.length - open.length;
  const found = [
    ...(open.length ? [count(open.length, 'conflict')] : []),
    ...(problems.length ? [count(problems.length, 'problem')] : []),
  ];
  const artifacts = report.runs.reduce((total, run) => total + run.artifacts.length, 0);
  const scope = report.runs.length ? ` in ${count(report.runs.length, 'run')} (${count(artifacts, 'artifact')})` : '';
  const summary = `${found.join(' and ') || 'No conflicts or problems'}${scope}${decided ? `; ${decided} decided` : ''}.`;
  return [...lines, ...(problems.length ? [paint('title', 'Problems'), ...problems, ''] : []), summary, ''].join('\n');
}
