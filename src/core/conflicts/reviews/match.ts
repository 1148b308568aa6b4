import type { Artifact } from '../../artifacts/types';
import { groupBy, memoize } from '../../collections';
import type { Run } from '../../runs/types';
import { isSpecialist } from './reviewers';
import { findingsOf, listsFindings } from './findings';
import { likeness, profilesOf, type Profile } from './likeness';
import { describeLocation, fileNameOf } from './locations';
import type { ReviewFinding, SharedFinding } from './types';

// Findings that look alike seldom do so by chance when they are few, or when general reviewers cover the same ground.
export const FEW_FINDINGS = 40;
const SAME_WHEN_EXPECTED = 0.45;
const SAME_OTHERWISE = 0.57;
/** Less will do for two findings that are each by far the likest to the other. */
const STANDS_OUT_BY = 1.6;
const ALLOWANCE = 0.08;

// A finding is compared only with a few that share a rare key with it, so that the work grows with their number.
const KEYS_PER_FINDING = 8;
const CANDIDATES_PER_KEY = 24;

interface Pair {
  a: ReviewFinding;
  b: ReviewFinding;
  likeness: number;
}

function keysOf({ finding, whole }: Profile): string[] {
  const places = finding.locations.slice(0, 3);
  const verbatim = `${finding.title.toLowerCase()} ${places.map(describeLocation).join()}`;
  const nearby = places.map((place) => `${fileNameOf(place)}:${(place.line ?? 0) >> 5}`);
  return [verbatim, ...nearby, ...[...whole.keys()].slice(0, 2 * KEYS_PER_FINDING)];
}

function isOverlapExpected(findings: ReviewFinding[]): boolean {
  const agents = [...new Set(findings.map(({ artifact }) => artifact.agent))];
  return findings.length <= FEW_FINDINGS || !agents.some(isSpecialist);
}

/** The findings of different artifacts that are much alike, the likest first. */
function alikePairs(findings: ReviewFinding[]): Pair[] {
  const profiles = profilesOf(findings);
  const keys = profiles.map(keysOf);
  const counts = new Map<string, number>();
  for (const key of keys.flat()) counts.set(key, (counts.get(key) ?? 0) + 1);

  const least = isOverlapExpected(findings) ? SAME_WHEN_EXPECTED : SAME_OTHERWISE;
  const pairs: Pair[] = [];
  const earlier = new Map<string, Profile[]>();
  for (const [index, profile] of profiles.entries()) {
    const shared = keys[index]!.filter((key) => counts.get(key)! > 1).sort((a, b) => counts.get(a)! - counts.get(b)!);
    const candidates = new Set(
      shared.slice(0, KEYS_PER_FINDING).flatMap((key) => earlier.get(key)?.slice(-CANDIDATES_PER_KEY) ?? []),
    );
    for (const other of candidates) {
      const score = other.finding.artifact === profile.finding.artifact ? 0 : likeness(other, profile);
      if (score >= (least - ALLOWANCE) / STANDS_OUT_BY)
        pairs.push({ a: other.finding, b: profile.finding, likeness: score });
    }
    for (const key of shared) {
      if (!earlier.has(key)) earlier.set(key, []);
      earlier.get(key)!.push(profile);
    }
  }
  return convincing(
    pairs.sort((one, other) => other.likeness - one.likeness),
    least,
  );
}

/** `pairs` come the likest first. */
function convincing(pairs: Pair[], least: number): Pair[] {
  const sides = pairs.flatMap((pair) => [
    { finding: pair.a, other: pair.b, pair },
    { finding: pair.b, other: pair.a, pair },
  ]);
  const byFinding = groupBy(sides, ({ finding }) => finding);
  const standsOut = (pair: Pair, finding: ReviewFinding, { artifact }: ReviewFinding): boolean => {
    const rival = byFinding.get(finding)!.find((side) => side.pair !== pair && side.other.artifact === artifact);
    return pair.likeness >= STANDS_OUT_BY * (rival?.pair.likeness ?? 0);
  };
  return pairs.filter(
    (pair) =>
      pair.likeness >= least ||
      (pair.likeness >= least - ALLOWANCE && standsOut(pair, pair.a, pair.b) && standsOut(pair, pair.b, pair.a)),
  );
}

/** Joins the likest first, and never two findings of one review, which has told them apart itself. */
function group(findings: ReviewFinding[], pairs: Pair[]): SharedFinding[] {
  const groups = new Map(findings.map((finding) => [finding, new Map([[finding.artifact, finding]])]));
  for (const { a, b } of pairs) {
    const [smaller, larger] = [groups.get(a)!, groups.get(b)!].sort((one, other) => one.size - other.size);
    if (smaller === larger || [...smaller!.keys()].some((artifact) => larger!.has(artifact))) continue;
    for (const [artifact, finding] of smaller!) {
      larger!.set(artifact, finding);
      groups.set(finding, larger!);
    }
  }
  return [...groupBy(findings, (finding) => groups.get(finding)).values()].map((raised) => ({
    title: raised[0]!.title,
    raised,
  }));
}

/** Every finding of these artifacts once, with all who raised it, in the order in which they first appear. */
export function matchFindings(artifacts: Artifact[]): SharedFinding[] {
  const findings = artifacts.flatMap(findingsOf);
  return group(findings, alikePairs(findings));
}

/** The same for the reviews among a run's rivals. */
export const sharedFindingsOf = memoize((run: Run): SharedFinding[] => {
  const reviews = run.rivals.filter(listsFindings);
  return reviews.length > 1 ? matchFindings(reviews) : [];
});
