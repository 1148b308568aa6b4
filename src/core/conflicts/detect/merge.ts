import type { Artifact } from '../../artifacts/types';
import type { Span } from '../../text/positions';
import type { Evidence, Finding } from '../types';
import { renumbered } from './sides';

/** A claim of a finding that has been kept. */
interface Held {
  finding: Finding;
  side: number;
  evidence: Evidence;
}

/** For each side of a finding, the sides of a kept finding whose claims it meets. */
type Meetings = Map<number, Set<number>>;

// Claims are looked up by the stretch of text that they lie in, so that findings are never compared all against all.
const STRETCH = 256;

class HeldClaims {
  private readonly byArtifact = new Map<Artifact, Map<number, Held[]>>();

  add(held: Held): void {
    const { artifact, span } = held.evidence;
    const stretches = entry(this.byArtifact, artifact, () => new Map<number, Held[]>());
    for (const stretch of stretchesOf(span)) entry(stretches, stretch, () => []).push(held);
  }

  near({ artifact, span }: Evidence): Held[] {
    const stretches = this.byArtifact.get(artifact);
    const around = { start: span.start - STRETCH, end: span.end + STRETCH };
    return stretches ? stretchesOf(around).flatMap((stretch) => stretches.get(stretch) ?? []) : [];
  }
}

function entry<K, V>(map: Map<K, V>, key: K, create: () => V): V {
  if (!map.has(key)) map.set(key, create());
  return map.get(key)!;
}

function stretchesOf({ start, end }: Span): number[] {
  const first = Math.floor(start / STRETCH);
  return Array.from({ length: Math.floor(end / STRETCH) - first + 1 }, (_, index) => first + index);
}

/** One finding for each disagreement. The earliest names it, and later ones add the claims that it lacked. */
export function mergeFindings(findings: Finding[]): Finding[] {
  const kept: Finding[] = [];
  const claims = new HeldClaims();
  const bySignature = new Map<string, Finding>();

  for (const finding of findings.filter(({ rule }) => rule !== 'divergence')) {
    const signature = signatureOf(finding);
    const met = meetingsOf(finding, claims);
    let keeper =
      (signature ? bySignature.get(signature) : undefined) ??
      [...met].find(([, meetings]) => sharesTwoSides(meetings))?.[0];
    if (!keeper) {
      keeper = { ...finding, sides: finding.sides.map(({ value }) => ({ value, evidence: [] })) };
      kept.push(keeper);
      if (signature) bySignature.set(signature, keeper);
      for (const [side, { evidence }] of finding.sides.entries()) hold(keeper, side, evidence, claims);
    } else absorb(keeper, finding, met.get(keeper) ?? new Map<number, Set<number>>(), claims);
  }
  return [...kept, ...findings.filter((finding) => finding.rule === 'divergence' && !isExplained(finding, kept))];
}

/** Equal for one conflict stated at different places. A record is of its own place, however like another it reads. */
function signatureOf({ rule, key, subject, sides }: Finding): string | undefined {
  if (sides[0]!.evidence[0]!.form === 'record') return undefined;
  return JSON.stringify([rule, key, subject.toLowerCase(), sides.map(({ value }) => value).sort()]);
}

function hold(finding: Finding, side: number, added: Evidence[], claims: HeldClaims): void {
  for (const evidence of added) {
    finding.sides[side]!.evidence.push(evidence);
    claims.add({ finding, side, evidence });
  }
}

const overlap = (a: Span, b: Span): boolean => a.start < b.end && b.start < a.end;

/** One sentence can hold two disputes, so narrow claims, and those of one rule, must share their very words. */
function isSameClaim(held: Held, evidence: Evidence, { rule }: Finding): boolean {
  if (overlap(held.evidence.span, evidence.span)) return true;
  const bothNarrow = [held.evidence, evidence].every(({ form }) => form === 'token' || form === 'data');
  const shareStatement =
    overlap(held.evidence.statement, evidence.span) && overlap(evidence.statement, held.evidence.span);
  return !bothNarrow && rule !== held.finding.rule && shareStatement;
}

function meetingsOf(finding: Finding, claims: HeldClaims): Map<Finding, Meetings> {
  const met = new Map<Finding, Meetings>();
  for (const [side, { evidence }] of finding.sides.entries()) {
    for (const one of evidence) {
      for (const held of claims.near(one).filter((near) => isSameClaim(near, one, finding))) {
        const meetings = entry(met, held.finding, (): Meetings => new Map());
        entry(meetings, side, () => new Set<number>()).add(held.side);
      }
    }
  }
  return met;
}

function sharesTwoSides(meetings: Meetings): boolean {
  return meetings.size > 1 && new Set([...meetings.values()].flatMap((sides) => [...sides])).size > 1;
}

function absorb(keeper: Finding, finding: Finding, meetings: Meetings, claims: HeldClaims): void {
  keeper.model ??= finding.model;
  keeper.class ??= finding.class;
  const moved = finding.sides.map(({ value }, side) => {
    const met = [...(meetings.get(side) ?? [])];
    // A side that straddles two of the keeper's has no place in it.
    if (met.length) return met.length === 1 ? met[0] : undefined;
    const same = keeper.sides.findIndex((known) => known.value.toLowerCase() === value.toLowerCase());
    return same >= 0 ? same : keeper.sides.push({ value, evidence: [] }) - 1;
  });

  const isRecord = keeper.sides[0]!.evidence[0]!.form === 'record';
  const fitted = (evidence: Evidence): Evidence => {
    if (finding.rule === keeper.rule) return renumbered(evidence, moved);
    // Another rule's token is another kind of thing, so the winner's could not be swapped in.
    const { artifact, agent, span, statement, form } = evidence;
    return {
      artifact,
      ...(agent && { agent }),
      span,
      statement,
      form: isRecord || form === 'record' ? 'record' : 'prose',
    };
  };
  const isNew = (evidence: Evidence): boolean =>
    !claims.near(evidence).some((held) => held.finding === keeper && isSameClaim(held, evidence, finding));
  for (const [side, { evidence }] of finding.sides.entries()) {
    const target = moved[side];
    if (target !== undefined) hold(keeper, target, evidence.filter(isNew).map(fitted), claims);
  }
}

/** Each of the diverging answers is already set against another by a finer finding. */
function isExplained(divergence: Finding, finer: Finding[]): boolean {
  const sideOf = new Map(
    divergence.sides.flatMap(({ evidence }, side) => evidence.map(({ artifact }) => [artifact, side])),
  );
  const explained = new Set<number>();
  for (const { sides } of finer) {
    const parted = new Set(
      sides.flatMap(({ evidence }) => evidence.flatMap(({ artifact }) => sideOf.get(artifact) ?? [])),
    );
    if (parted.size > 1) for (const side of parted) explained.add(side);
  }
  return explained.size === divergence.sides.length;
}
