import { placeOf } from '../artifacts/place';
import { describeLocation } from '../conflicts/reviews/locations';
import { matchFindings } from '../conflicts/reviews/match';
import { rankOf, type Level } from '../conflicts/reviews/scale';
import type { SharedFinding } from '../conflicts/reviews/types';
import type { Candidate, Merged } from './types';

/** An item of the data that the strategy `findings` gives. */
export interface MergedFinding {
  title: string;
  /** The highest that anyone gave it. */
  severity?: Level;
  locations: string[];
  raisedBy: { agent: string; severity?: string; title: string; text: string; file: string; line: number }[];
}

/** The rating and the place have fields of their own. */
const DETAIL_LINE = /^[ \t*_-]*(?:severity|priority|locations?|files?|lines?)[*_]*:.*$/gim;

const rank = (level: Level | undefined): number => (level ? rankOf(level) : -1);

function toMergedFinding({ title, raised }: SharedFinding): MergedFinding {
  const [severity] = raised.map(({ rating }) => rating?.level).sort((a, b) => rank(b) - rank(a));
  return {
    title,
    ...(severity && { severity }),
    locations: [...new Set(raised.flatMap(({ locations }) => locations.map(describeLocation)))],
    raisedBy: raised.map(({ artifact, rating, title: own, titleSpan, text }) => ({
      agent: artifact.agent,
      ...(rating && { severity: rating.word }),
      title: own,
      text: text.replace(DETAIL_LINE, '').trim(),
      file: artifact.file,
      line: placeOf(artifact, titleSpan).line,
    })),
  };
}

/** One list in which each finding appears once: the most severe first, then the most often raised. */
export function mergeFindings(candidates: Candidate[]): Merged {
  const byArtifact = new Map(
    candidates.map((candidate) => [{ ...candidate.input.artifact!, agent: candidate.input.agent }, candidate]),
  );
  const items = matchFindings([...byArtifact.keys()])
    .map((shared) => ({
      kind: 'whole' as const,
      value: toMergedFinding(shared),
      from: shared.raised.map(({ artifact }) => byArtifact.get(artifact)!),
    }))
    .sort((a, b) => rank(b.value.severity) - rank(a.value.severity) || b.from.length - a.from.length);
  return { kind: 'list', items, from: candidates };
}
