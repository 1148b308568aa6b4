import type { Artifact } from '../artifacts/types';
import type { Conflict } from '../conflicts/types';
import type { Validation } from '../contracts/types';

export const FACTORS = ['reasoning', 'sources', 'consistency', 'completeness', 'uncertainty'] as const;
export type FactorName = (typeof FACTORS)[number];

export type Priority = 'critical' | 'high' | 'medium' | 'low';

export type Category =
  | 'incorrect_content'
  | 'missing_content'
  | 'accuracy'
  | 'structural'
  | 'completeness'
  | 'quality'
  | 'clarity'
  | 'formatting';

export interface FeedbackOptions {
  /** The person's own words. */
  note?: string;
  /** A scorer's confidence factors, from 0 to 1. They go before the artifact's own. */
  factors?: Partial<Record<FactorName, number>>;
  /** How many more times the agent will be asked, the coming one included. */
  triesLeft?: number;
  remainingTokens?: number;
  /** The results of the attempts before this one, oldest first. */
  earlierAttempts?: Pick<Validation, 'score' | 'problems'>[];
}

export interface FeedbackRequest extends FeedbackOptions {
  artifact: Artifact;
  validation: Validation;
  /** The conflicts of its run. Those that the artifact lost count. */
  conflicts?: Conflict[];
}

export interface Improvement {
  id: string;
  priority: Priority;
  category: Category;
  source: 'contract' | 'conflict' | 'note' | 'grounding' | 'factor';
  issue: string;
  suggestion: string;
  example?: string;
  successCriterion: string;
  impact: number;
  /** What the list is ordered by, except that a parent's fix comes before its children's. */
  rank: number;
  path?: string;
  line?: number;
  /** It rests on an estimated factor. */
  estimated?: true;
}

/** An improvement before it is ranked and given its id. */
export type Signal = Omit<Improvement, 'id' | 'rank'>;

export interface Factor {
  name: FactorName;
  score: number;
  /** Neither the artifact nor a scorer gave it. */
  estimated: boolean;
}

export interface Feedback {
  version: 1;
  file: string;
  agent: string;
  summary: {
    assessment: 'poor' | 'needs_work' | 'close' | 'acceptable';
    effort: 'none' | 'minor' | 'moderate' | 'major';
    valid: boolean;
    score: number;
    /** How many improvements the budget left out. */
    omitted: number;
  };
  improvements: Improvement[];
  factors: Factor[];
  strengths: string[];
  context: {
    preserve: string[];
    avoid: string[];
    earlierAttempts: { attempt: number; score: number; fixed: string[]; remaining: string[] }[];
  };
  guidance: { focusAreas: Category[]; successMeasures: string[] };
  /** All of it as text, to hand to the agent. */
  prompt: string;
}
