import { placeOf } from '../artifacts/place';
import type { Run } from '../runs/types';
import { fingerprint } from '../text/hash';
import { RULES } from './rules';
import type { DetectedConflict, Finding } from './types';

/** The run's conflicts: the rules' findings merged with those of a model. */
// PENDING: merging, re-rating, domains, order.
export function detect(run: Run, modelFindings: Finding[] = []): DetectedConflict[] {
  return [...RULES.flatMap((rule) => rule.find(run)), ...modelFindings].map(({ key, sides, domain, ...finding }) => ({
    id: fingerprint(`${run.id}\n${finding.rule}\n${key}`).slice(0, 8),
    run: run.id,
    ...finding,
    domain: domain ?? 'technical',
    sides: sides.map(({ value, evidence }) => ({
      value,
      claims: evidence.map(({ artifact, agent, ...anchor }) => ({
        agent: agent ?? artifact.agent,
        ...placeOf(artifact, anchor.span),
        quote: artifact.body.text.slice(anchor.statement.start, anchor.statement.end),
        anchor,
      })),
    })),
  }));
}
