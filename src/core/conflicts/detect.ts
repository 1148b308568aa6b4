import { compareText } from '../paths';
import type { Run } from '../runs/types';
import { claimOf } from './detect/claimOf';
import { inferDomain } from './detect/domains';
import { idsOf } from './detect/ids';
import { mergeFindings } from './detect/merge';
import { compareEvidence, inOrder } from './detect/sides';
import { RULES } from './rules';
import { SEVERITIES, type DetectedConflict, type Finding, type RuleId } from './types';

/** The run's conflicts, the most severe first: the rules' findings merged with those of a model. */
export function detect(run: Run, modelFindings: Finding[] = []): DetectedConflict[] {
  const isOn = (rule: RuleId): boolean => run.settings.rules[rule]?.enabled !== false;
  const found = [
    ...RULES.flatMap((rule) => (isOn(rule.id) ? rule.find(run) : [])),
    ...(isOn('model') ? modelFindings : []),
  ];
  const findings = mergeFindings(found.map(inOrder).filter(({ sides }) => sides.length > 1))
    .map((finding) => inOrder({ ...finding, severity: run.settings.rules[finding.rule]?.severity ?? finding.severity }))
    .sort(compareFindings);
  const ids = idsOf(findings, run.id);
  return findings.map((finding, index) => conflictOf(finding, ids[index]!, run));
}

function compareFindings(a: Finding, b: Finding): number {
  return (
    SEVERITIES.indexOf(b.severity) - SEVERITIES.indexOf(a.severity) ||
    compareEvidence(a.sides[0]!.evidence[0]!, b.sides[0]!.evidence[0]!) ||
    compareText(a.rule, b.rule) ||
    compareText(a.key, b.key)
  );
}

function conflictOf(finding: Finding, id: string, run: Run): DetectedConflict {
  const { rule, subject, severity, reason, model } = finding;
  return {
    id,
    run: run.id,
    rule,
    subject,
    severity,
    domain: finding.domain ?? inferDomain(finding),
    reason,
    sides: finding.sides.map(({ value, evidence }) => ({ value, claims: evidence.map(claimOf) })),
    ...(finding.class && { class: finding.class }),
    ...(model && { model }),
  };
}
