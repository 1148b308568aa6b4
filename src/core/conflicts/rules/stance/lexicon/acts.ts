import { anyOf, wordSet } from '../../../../claims/wordSet';

export const PROHIBITION = anyOf(`
  (?:must|shall|should|will|may|can|do|does) (?:not|never), (?:mustn|shouldn|won|can|don|doesn).t, cannot, never
  (?:is|are) not (?:allowed|permitted|able) to
`);

/** Words between the actor and the verb. */
export const HELPERS = wordSet(`
  must shall should will may can do does not never mustn't shouldn't won't can't don't doesn't cannot is are be allowed
  permitted able to always also automatically need needs have has ever
`);

/** Actors that stand for the product itself, as an imperative does. */
export const THE_PRODUCT = wordSet(
  'the a an system app application we you service product tool platform fr nfr please',
);

export const PREPOSITIONS = wordSet(
  'in into to for from on at with via by as through across during within inside outside',
);

/** Small words that narrow an act, so that both statements must have the same ones. */
export const LIMITS = wordSet(`
  own other others another same more less than without only before after until unless if when while once twice again
  except directly already still that which whose who
`);

/** Verbs that mean the same, one group a line. */
export const SYNONYMS = `
store save persist keep retain
show display expose reveal
delete remove erase
edit modify change update
allow permit let
log record
`;
