import type { Run } from '../../runs/types';
import type { Evidence, Finding, Rule } from '../types';
import { absentThings } from './stance/absences';
import { deferredFeatures } from './stance/deferrals';
import { disputedDependencies } from './stance/dependencies';
import { exposedData } from './stance/exposure';
import { prohibitedActs } from './stance/prohibitions';
import { oppositeQualities } from './stance/qualities';
import { rejectedThings } from './stance/rejectedThings';
import { skippedWork } from './stance/skippedWork';

/** From the most specific reading of a statement to the least. */
const KINDS = [
  exposedData,
  disputedDependencies,
  rejectedThings,
  deferredFeatures,
  skippedWork,
  oppositeQualities,
  absentThings,
  prohibitedActs,
];

function placeOf({ artifact, statement }: Evidence): string {
  return `${statement.start} ${artifact.file}`;
}

function find(run: Run): Finding[] {
  const explained = new Set<string>();
  const isNew = ({ sides }: Finding): boolean =>
    sides.some(({ evidence }) => !evidence.some((one) => explained.has(placeOf(one))));
  return KINDS.flatMap((findKind) => {
    const findings = findKind(run).filter(isNew);
    for (const { evidence } of findings.flatMap(({ sides }) => sides))
      for (const one of evidence) explained.add(placeOf(one));
    return findings;
  });
}

/** One agent is for something and another against it. */
export const stance: Rule = { id: 'stance', find };
