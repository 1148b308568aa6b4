import type { Artifact } from '../artifacts/types';
import type { Decision, Suggestion } from '../resolution/types';
import type { Run } from '../runs/types';
import type { Place, Span } from '../text/positions';

export const RULE_IDS = [
  'stance',
  'choice',
  'value',
  'name',
  'action',
  'verdict',
  'severity',
  'field',
  'declared',
  'divergence',
  'model',
] as const;
export type RuleId = (typeof RULE_IDS)[number];

/** From the least to the most severe. */
export const SEVERITIES = ['low', 'medium', 'high', 'critical'] as const;
export type Severity = (typeof SEVERITIES)[number];

export const DOMAINS = ['technical', 'requirements', 'design', 'data', 'multi-domain'] as const;
export type Domain = (typeof DOMAINS)[number];

export const CONFLICT_CLASSES = [
  'security-vs-simplicity',
  'architecture-vs-pragmatism',
  'methodology-vs-urgency',
  'performance-vs-correctness',
  'style-vs-consistency',
] as const;
export type ConflictClass = (typeof CONFLICT_CLASSES)[number];

/** Where an artifact takes a side. Spans are of the artifact's body. */
export interface Anchor {
  /** The words that differ, as narrow as possible: this is what gets underlined. */
  span: Span;
  /** The sentence, list item, row, line or data value around `span`. */
  statement: Span;
  /**
   * How the claim gives way when it loses.
   * - `token`: `span` is a value or name inside text, and the winner's can be swapped in without breaking the sentence.
   * - `data`: `span` is a whole JSON or YAML value.
   * - `prose`: the statement has to be superseded or replaced whole.
   * - `record`: a verdict, rating or declaration, which is never edited.
   */
  form: 'token' | 'data' | 'prose' | 'record';
  /** For a token: the winner's value as this place would write it, by the index of the winning side, where that differs from the winner's own text. */
  rewrites?: Record<number, string>;
}

export interface Evidence extends Anchor {
  artifact: Artifact;
  /** Who holds the position, when the artifact reports another agent's. */
  agent?: string;
}

/** What a rule or a model reports, before findings are merged, rated and given ids. */
export interface Finding {
  rule: RuleId;
  /** A few words for people, such as `session lifetime`. */
  subject: string;
  /** Names the subject for the conflict's id. It must not depend on lines, on the sides' values or on the rest of the run. */
  key: string;
  /** A side's value completes "plan says ...". */
  sides: { value: string; evidence: Evidence[] }[];
  severity: Severity;
  /** One sentence: why these statements were paired. */
  reason: string;
  /** Inferred from the text when absent. */
  domain?: Domain;
  class?: ConflictClass;
  /** The model that found it. */
  model?: string;
}

export interface Rule {
  id: RuleId;
  find(run: Run): Finding[];
}

// The types below are plain data: they cross the worker's boundary and, without anchors, are printed as JSON.

export interface Claim extends Place {
  agent: string;
  quote: string;
  anchor: Anchor;
}

export interface Side {
  value: string;
  claims: Claim[];
}

/** A conflict before policy and the ledger have had their say. */
export interface DetectedConflict {
  id: string;
  run: string;
  rule: RuleId;
  subject: string;
  severity: Severity;
  domain: Domain;
  reason: string;
  sides: Side[];
  class?: ConflictClass;
  model?: string;
}

export interface Conflict extends DetectedConflict {
  status: 'open' | 'escalated' | 'resolved' | 'dismissed';
  suggestion: Suggestion;
  /** The latest decision. On an open conflict it is an earlier one that no longer holds. */
  decision?: Decision;
}

/** Something that several agents say alike. */
export interface Agreement {
  subject: string;
  value: string;
  agents: string[];
  claims: Claim[];
}
