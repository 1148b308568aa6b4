import type { Claim, DetectedConflict } from '../conflicts/types';
import type { StepName } from './settings';

/** The side that policy picks. It changes nothing. */
export interface Suggestion {
  /** Null when policy leaves it to a person. */
  side: number | null;
  method: StepName | 'escalate' | 'council';
  confidence: number;
  reason: string;
  /** The model that a person asked, when the suggestion is its answer. */
  model?: string;
  /** The model's compromise, which no side proposed. */
  resolution?: string;
}

/** A conflict with or without its anchors. */
export interface StatedConflict extends Omit<DetectedConflict, 'sides'> {
  sides: { value: string; claims: Omit<Claim, 'anchor'>[] }[];
}

export interface RecordedEdit {
  file: string;
  /** Where `newText` stood once the edit was made. */
  line: number;
  /** The few characters before it on that line. */
  context: string;
  oldText: string;
  newText: string;
}

/** One line of the ledger. It holds enough to list the conflict after a fix has removed it from the files. */
export interface Decision extends Pick<DetectedConflict, 'run' | 'rule' | 'subject' | 'severity' | 'domain' | 'class'> {
  version: 1;
  conflict: string;
  action: 'resolve' | 'dismiss' | 'escalate' | 'reopen';
  /** Each side has the first claim of each of its agents, as it stood then. */
  sides: StatedConflict['sides'];
  /** The index of the winning side among these sides; null when none won. */
  winner: number | null;
  /** A resolution in words that no side proposed. */
  resolution?: string;
  method: Suggestion['method'] | 'person';
  /** The suggestion's confidence, when it was followed. */
  confidence?: number;
  /** The model whose suggestion was followed. */
  model?: string;
  reason: string;
  /** What was changed in the files, so that reopening can change it back. */
  edits: RecordedEdit[];
  by: string;
  at: string;
}

/** What a person, or a policy that a person chose, does about a conflict. */
export interface Choice {
  action: Decision['action'];
  /** To resolve, give a side or a resolution; with neither, the suggested side wins. */
  side?: number;
  resolution?: string;
  reason?: string;
  /** The person has confirmed that the security side is overruled. */
  overruleSecurity?: boolean;
}
