import { uniqueBy } from '../../collections';
import { compareText } from '../../paths';
import type { Evidence, Finding } from '../types';

export function compareEvidence(a: Evidence, b: Evidence): number {
  return compareText(a.artifact.file, b.artifact.file) || a.span.start - b.span.start || a.span.end - b.span.end;
}

/** The evidence after its finding's sides were renumbered: side `index` is now side `moved[index]`, or gone. */
export function renumbered(evidence: Evidence, moved: (number | undefined)[]): Evidence {
  if (!evidence.rewrites) return evidence;
  const rewrites: Record<number, string> = {};
  for (const [index, text] of Object.entries(evidence.rewrites)) {
    const side = moved[Number(index)];
    if (side !== undefined) rewrites[side] = text;
  }
  return { ...evidence, rewrites };
}

/** Claims in the order of the files, each once, and sides in the order of their first claims. Empty sides go. */
export function inOrder(finding: Finding): Finding {
  const sides = finding.sides
    .map(({ value, evidence }, index) => ({
      value,
      index,
      evidence: uniqueBy(evidence, placeKey).sort(compareEvidence),
    }))
    .filter(({ evidence }) => evidence.length)
    .sort((a, b) => compareEvidence(a.evidence[0]!, b.evidence[0]!));
  const moved: number[] = [];
  for (const [position, { index }] of sides.entries()) moved[index] = position;
  return {
    ...finding,
    sides: sides.map(({ value, evidence }) => ({ value, evidence: evidence.map((one) => renumbered(one, moved)) })),
  };
}

function placeKey({ artifact, span, agent }: Evidence): string {
  return `${artifact.file}\0${span.start}\0${span.end}\0${agent ?? ''}`;
}
