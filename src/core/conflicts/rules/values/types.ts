import type { Located } from '../../../claims/claimIndex';
import type { Span } from '../../../text/positions';

/** Both ends are included. */
export type Interval = [low: number, high: number];

export interface Unit {
  dimension: string;
  /** In the dimension's base unit: seconds, bytes, metres. */
  size: number;
  /** The sizes that people mean by it, where those vary: a month, a megabyte. */
  sizes?: Interval;
  /** Its English name and its symbol, for writing a value in this unit. */
  name?: string;
  symbol?: string;
}

/** A quantity, date, port, status code or version in a text. The span is what a quick fix replaces. */
export interface Measure extends Span {
  /** Only measures of one dimension are compared. A number without a unit is a `number`. */
  dimension: string;
  /** In the base unit, by the likeliest reading. */
  amount: number;
  /** All that it may mean. `03/04/2031` has two readings, and neither is preferred. */
  readings: Interval[];
  unit?: Unit;
  /** The unit is not in the span: a key such as `timeoutMs` gives it. */
  bare?: boolean;
  /** What a number counts, as written. */
  noun?: string;
}

export interface Bound {
  side: 'upper' | 'lower';
  /** It names the limit itself (`the maximum is 5`), where `under 5` only asks to stay inside one. */
  isSetting: boolean;
}

/** What a measure is the measure of. Words are stems, with synonyms made one. */
export interface Subject {
  /** What is measured, such as `lifetime`. */
  attributes: string[];
  /** Of what, such as `session`. */
  things: string[];
  /** Runs of things with nothing between them, such as `reset token`. */
  compounds: string[][];
  /** The other words of the statement and of what it stands under. */
  context: () => Set<string>;
  /** The id of the data record that it stands in. Records with different ids are about different things. */
  owner?: string;
  /** How the statement writes each word. */
  spellings: Map<string, string>;
}

/** A measure that an artifact states. */
export interface Stated extends Located {
  measure: Measure;
  bound?: Bound;
  subject: Subject;
  /** Its file holds few measures, so a likeness of words is unlikely to be chance. */
  isAmongFew: boolean;
  /** It is worded as a rule or a setting, and so is no estimate, sample or observation. */
  isPrescribed: boolean;
}
