import { groupBy } from '../collections';
import { agentsOf, describeSide, isUnsettled, titleOf } from '../conflicts/describe';
import type { Problem } from '../problem';
import { outcomeOf } from '../resolution/decide';
import { count, excerpt } from '../text/words';
import type { CheckReport, ReportedConflict, ReportedRun } from './checkReport';
import { plain } from './plainMarkdown';

const CLAIMS_SHOWN = 3;

const subjectOf = ({ subject }: { subject: string }): string => `**${plain(titleOf(subject))}**`;
const row = (cells: string[]): string => `| ${cells.join(' | ')} |`;

function table(columns: string[], rows: string[][]): string[] {
  return rows.length
    ? [row(columns), row(columns.map(() => '---')), ...rows.map((cells) => row(cells.map(plain)))]
    : [];
}

function agreementLines({ agreements = [] }: ReportedRun): string[] {
  return agreements.map((each) => `- ${subjectOf(each)}: ${plain(each.value)} (${plain(each.agents.join(', '))})`);
}

function decidedRow({ subject, sides, class: name, domain, status, decision }: ReportedConflict): string[] {
  const { winner, reason, method, by } = decision!;
  const winners = winner === null ? by : agentsOf(decision!.sides[winner]!).join(', ');
  return [
    titleOf(subject),
    [...new Set(sides.flatMap(agentsOf))].join(', '),
    name ?? domain,
    status === 'dismissed' ? 'None: dismissed' : `${winners}: ${outcomeOf(decision!)}`,
    `${reason} (${method === 'person' ? by : `${method}, accepted by ${by}`})`,
  ];
}

function openLines(conflict: ReportedConflict): string[] {
  const { id, severity, status, sides, decision } = conflict;
  const earlier = status === 'open' && decision && outcomeOf(decision);
  return [
    `- ${subjectOf(conflict)} (${severity}${status === 'escalated' ? ', escalated' : ''}, \`${id}\`)`,
    ...sides.flatMap((side) => [
      `  - ${plain(describeSide(side))}`,
      ...side.claims
        .slice(0, CLAIMS_SHOWN)
        .map(({ file, line, quote }) => `    - ${plain(`${file}:${line}`)}: “${plain(excerpt(quote, 200))}”`),
    ]),
    ...(earlier ? [`  - ${plain(`Open again: ${decision.by} had decided on ${earlier}.`)}`] : []),
  ];
}

function recommendationFor(conflict: ReportedConflict): string[] {
  const { sides, suggestion, decision, status } = conflict;
  const advise = (advice: string): string[] => [`${subjectOf(conflict)}: ${plain(advice)}`];
  if (isUnsettled(conflict)) {
    const proposal = suggestion.side === null ? suggestion.resolution : describeSide(sides[suggestion.side]!);
    return advise(proposal ? `go with “${proposal}”. ${suggestion.reason}` : `decide. ${suggestion.reason}`);
  }
  if (status !== 'resolved' || !decision) return [];
  if (decision.method === 'class' && decision.reason.includes(';')) return advise(`follow up. ${decision.reason}`);
  const marked = decision.edits.filter(({ newText }) => newText.includes('Superseded by'));
  const files = [...new Set(marked.map(({ file }) => file))];
  return files.length ? advise(`have the superseded statements in ${files.join(', ')} rewritten.`) : [];
}

function problemLine({ file, line, severity, message }: Problem): string {
  return `- ${plain(`${file}:${line}`)} (${severity}): ${plain(message)}`;
}

function section(heading: string, lines: string[]): string[] {
  return [heading, '', ...(lines.length ? lines : ['None.']), ''];
}

function runLines(run: ReportedRun, conflicts: ReportedConflict[], marks: string): string[] {
  const open = conflicts.filter(isUnsettled);
  const decided = conflicts.filter((conflict) => !isUnsettled(conflict));
  const agents = plain([...new Set(run.artifacts.map(({ agent }) => agent))].join(', '));
  const recommendations = [...open, ...decided].flatMap(recommendationFor);
  return [
    `${count(run.artifacts.length, 'artifact')} by ${agents}: ${count(open.length, 'conflict')} open, ${decided.length} decided.`,
    '',
    ...section(`${marks} Agreements`, agreementLines(run)),
    ...section(
      `${marks} Conflicts Resolved`,
      table(['Conflict', 'Agents', 'Class', 'Winner', 'Rationale'], decided.map(decidedRow)),
    ),
    ...section(`${marks} Still Open`, open.flatMap(openLines)),
    ...section(
      `${marks} Recommendations`,
      recommendations.map((text, index) => `${index + 1}. ${text}`),
    ),
  ];
}

/** The synthesis of each run: what the agents agree on, what was decided, what is open, and what to do next. */
export function formatMarkdown({ runs, conflicts, problems }: CheckReport): string {
  const byRun = groupBy(conflicts, ({ run }) => run);
  const isSingle = runs.length === 1;
  const title =
    isSingle && runs[0]!.id !== '.' ? `# Crosscheck summary: ${plain(runs[0]!.id)}` : '# Crosscheck summary';
  const body = runs.flatMap((run) => [
    ...(isSingle ? [] : [`## ${plain(run.id)}`, '']),
    ...runLines(run, byRun.get(run.id) ?? [], isSingle ? '##' : '###'),
  ]);
  return [
    title,
    '',
    ...(runs.length ? body : ['No run was found.', '']),
    ...(problems.length ? section('## Problems', problems.map(problemLine)) : []),
  ].join('\n');
}
