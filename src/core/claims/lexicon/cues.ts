import { anyOf, wordSet } from '../wordSet';

export const NEGATIONS = wordSet(`
  no not never none neither nor without cannot can't don't doesn't didn't won't isn't aren't wasn't shouldn't mustn't
  avoid avoids avoiding avoided skip skipping rejected exclude excludes excluding excluded
`);

export const CONDITIONS = wordSet('if unless whether assuming suppose');

export const HEDGES = wordSet('could might maybe perhaps possibly potentially consider considering optionally would');

/** Words that start a new clause. */
export const CLAUSE_OPENERS = wordSet(
  'but because so since while whereas although though however then which therefore',
);

/** After a comma or `and`, these start a clause of their own, and not the next item of a list. */
export const CLAUSE_STARTERS = wordSet(`
  use uses using prefer keep store add go choose pick rely stick switch run build we it they this there just only all
  always must should shall will is are
`);

export const LATER = anyOf(`
  in (?:the |a )?(?:future|later), (?:for|add|added|until|to) (?:later|future), post[- ](?:mvp|launch|v1), eventually
  future (?:release|version|phase|work|enhancement|iteration|milestone|consideration)s?, (?<=[(])(?:future|later|v2)
  (?:in|for|to|until) v[2-9](?![.]\\d), down the road, someday, later(?=\\W*$)
`);

export const EARLIER = anyOf(`
  previously, formerly, originally, used to be, (?:migrat|switch|mov)(?:e|es|ed|ing|ion)? (?:away )?from(?!.* to )
`);

export const REPORTED = anyOf('according to, (?:says?|states|claims?|said|stated|claimed|wrote)(?: that|(?=:? ["“]))');

/** What comes after these is the option that lost. */
export const DISPLACED = anyOf(
  'instead of, rather than, in place of, as opposed to, (?:chosen|preferred|selected) over',
);

/** Words after a thing that turn it down. */
export const DISMISSAL = anyOf(`
  not (?:needed|required|necessary|recommended|used|supported|allowed|permitted|included|in scope|an option|a good fit)
  (?:out of|outside(?: the| of)?) scope, overkill, unnecessary(?! (?!for|here|at|in|since|because|with|and)\\w), ruled out, excluded(?! from), (?<=(?:is|are) (?:\\w+ly )?)(?:forbidden|prohibited|banned)
  (?:not|never) be (?:used|added|included|supported|built|implemented), be (?:avoided|skipped|omitted)
  (?<!(?:is|are|be|\\w) )rejected, (?:was|were) rejected
`);
