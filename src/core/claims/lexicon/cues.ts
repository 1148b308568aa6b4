import { wordSet } from '../wordSet';

export const NEGATIONS = wordSet(`
  no not never none neither nor without cannot can't don't doesn't didn't won't isn't aren't shouldn't mustn't
  avoid avoids avoiding skip reject rejected
`);

export const CONDITIONS = wordSet('if unless whether assuming suppose');

export const HEDGES = wordSet('could might maybe perhaps possibly potentially consider considering optionally would');

/** Words that start a new clause. */
export const CLAUSE_OPENERS = wordSet(
  'but because so since while whereas although though however then which therefore',
);

export const LATER =
  /\b(?:in (?:the |a )?(?:future|later)|future (?:release|version|phase|work|enhancement|iteration|milestone)s?|post[- ](?:mvp|launch|v1)|eventually|(?:in|for|to|until) v[2-9]\b(?!\.\d)|down the road|someday)/i;

export const EARLIER =
  /\b(?:previously|formerly|originally|used to be|(?:migrat|switch|mov)(?:e|ed|ing)? (?:away )?from)\b/i;

export const REPORTED = /\b(?:according to|(?:says?|states?|claims?|said|stated|claimed|wrote)(?: that|:))/i;
