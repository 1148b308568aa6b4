import type { Located } from '../../../claims/claimIndex';
import type { Span } from '../../../text/positions';

/** A name in a statement. The span is one of the statement's text, and may hold only the name's last part. */
export interface Named extends Located, Span {
  /** In full, as people would read it: a tree's entry with its folders, an OpenAPI path with its method. */
  name: string;
  /** Equal for notations of one name, such as `/notes/:id` and `/notes/{id}`. */
  id: string;
}

/** Two names for what seems one thing, each with every place where it is used. */
export interface Mismatch<T extends Named = Named> {
  sides: T[][];
  reason: string;
  /** What the names have in common, for the subject and the conflict's id. */
  about: string;
}
