import type { Mention } from '../../../claims/mentions';
import type { Position } from '../../../claims/positions';
import type { Option } from './slots';

/** A place where an artifact names an option. */
export interface Pick extends Mention {
  option: Option;
  position: Position;
}

/** Options that compete, each with the picks that stand for it. */
export interface Rivalry {
  sides: Map<Option, Pick[]>;
  /** What they compete for, when that is less than the whole project. */
  subject?: { name: string; key: string };
}
