import { describeConflict, describeSide, isUnsettled } from '../conflicts/describe';
import type { Severity } from '../conflicts/types';
import type { Problem } from '../problem';
import { fingerprint } from '../text/hash';
import type { Place } from '../text/positions';
import { severityOfProblem, type CheckReport, type ReportedConflict } from './checkReport';

const LEVELS: Record<Severity, string> = { critical: 'error', high: 'error', medium: 'warning', low: 'note' };

/** In a SARIF message, square brackets make a link and braces a placeholder. */
const messageOf = (text: string): object => ({ text: text.replace(/[\\[\]]/g, '\\$&').replace(/[{}]/g, '$&$&') });

function locationOf({ file, line, column, endLine, endColumn }: Place): object {
  const uri = file.split('/').map(encodeURIComponent).join('/');
  return {
    physicalLocation: {
      artifactLocation: { uri },
      region: { startLine: line, startColumn: column, endLine, endColumn },
    },
  };
}

/** One result a conflict. It stands on a losing side, where the change is to be made, and links to every other claim. */
function conflictResult(conflict: ReportedConflict): object {
  const { id, rule, severity, domain, run, sides, suggestion, decision } = conflict;
  const first = suggestion.side === 0 ? 1 : 0;
  const main = sides[first]!.claims[0]!;
  const related = sides.flatMap((side) =>
    side.claims.filter((claim) => claim !== main).map((claim) => ({ claim, value: side.value })),
  );
  return {
    ruleId: rule,
    level: LEVELS[severity],
    message: messageOf(describeConflict(conflict, first)),
    locations: [locationOf(main)],
    relatedLocations: related.map(({ claim, value }, index) => ({
      id: index + 1,
      ...locationOf(claim),
      message: messageOf(describeSide({ value, claims: [claim] })),
    })),
    partialFingerprints: { 'crosscheck/v1': id },
    properties: { severity, domain, run, suggestion: suggestion.reason, earlierDecision: decision?.reason },
  };
}

function problemResults(problems: Problem[]): object[] {
  const seen = new Map<string, number>();
  return problems.map((problem) => {
    const identity = [problem.file, problem.code, problem.path, problem.message].join('\n');
    const repeats = seen.get(identity) ?? 0;
    seen.set(identity, repeats + 1);
    return {
      ruleId: problem.code,
      level: problem.severity === 'warning' ? 'warning' : LEVELS[severityOfProblem(problem)],
      message: messageOf(problem.message),
      locations: [locationOf(problem)],
      partialFingerprints: { 'crosscheck/v1': fingerprint(`${identity}\n${repeats}`) },
    };
  });
}

/** A SARIF 2.1.0 log. Decided conflicts are left out, so that code scanning closes their alerts. */
export function toSarif({ conflicts, problems }: CheckReport, version: string): object {
  const open = conflicts.filter(isUnsettled);
  const descriptions = new Map([
    ...open.map(({ rule }): [string, string] => [rule, `Agents contradict each other (${rule})`]),
    ...problems.map(({ code }): [string, string] => [
      code,
      `An output is faulty (${code.toLowerCase().replaceAll('_', ' ')})`,
    ]),
  ]);
  const rules = [...descriptions].map(([id, text]) => ({ id, shortDescription: { text } }));
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'Crosscheck', version, rules } },
        columnKind: 'utf16CodeUnits',
        results: [...open.map(conflictResult), ...problemResults(problems)],
      },
    ],
  };
}
