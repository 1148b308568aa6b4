import type { Artifact } from '../../artifacts/types';
import type { Span } from '../../text/positions';
import type { Rating } from './scale';

/** A place in the reviewed work. */
export interface CodeLocation {
  path: string;
  line?: number;
  endLine?: number;
}

/** A rating, and where its words stand in the review's body. */
export type StatedRating = Rating & { span: Span };

/** One thing that a review reports. Its spans are of the review's body. */
export interface Remark {
  /** In plain text, without its number and rating. */
  title: string;
  titleSpan: Span;
  /** The whole section, list item, row or record. */
  span: Span;
  /** What it says besides the title; Markdown stays as written. */
  text: string;
  /** The review's own label for it, such as `SEC-3`. */
  id?: string;
  rating?: StatedRating;
  locations: CodeLocation[];
  /** The identifiers that it names. */
  symbols: string[];
  /** The same remark elsewhere in the review, such as in a closing table. */
  restatements: Remark[];
}

export interface ReviewFinding extends Remark {
  artifact: Artifact;
}

/** One finding, as each agent that raised it put it. */
export interface SharedFinding {
  title: string;
  /** At most one for each artifact, in the order of the artifacts. */
  raised: ReviewFinding[];
}
