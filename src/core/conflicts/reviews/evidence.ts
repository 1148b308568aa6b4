import type { Evidence } from '../types';
import type { ReviewFinding } from './types';

const NEAR_LINES = 2;

/** Underlines the finding's title. */
export function titleEvidence({ artifact, titleSpan }: ReviewFinding): Evidence {
  return { artifact, span: titleSpan, statement: titleSpan, form: 'record' };
}

/** Underlines the finding's own rating, quoted with its title; or the title, when the rating stands far from it. */
export function ratingEvidence(finding: ReviewFinding): Evidence {
  const { artifact, titleSpan, span, rating } = finding;
  if (!rating || rating.span.start < span.start || rating.span.end > span.end) return titleEvidence(finding);
  const statement = {
    start: Math.min(titleSpan.start, rating.span.start),
    end: Math.max(titleSpan.end, rating.span.end),
  };
  const isNear =
    artifact.data ?? artifact.body.text.slice(statement.start, statement.end).split('\n').length <= NEAR_LINES + 1;
  return isNear ? { artifact, span: rating.span, statement, form: 'record' } : titleEvidence(finding);
}
