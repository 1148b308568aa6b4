import { anyOf, wordSet } from '../wordSet';

const REFUSING =
  '(?:(?:do|does|must|should|shall|will) ?not|don.t|doesn.t|won.t|shouldn.t|mustn.t|never|no (?:need|reason) to)';

/** Words that turn down the thing after them, in so many words. */
export const REFUSAL = anyOf(`
  ${REFUSING} (?:use|add|introduce|install|adopt|include|build|implement|support|need|require|offer|pull in|reach for|(?:rely|depend) on)
  avoid(?: using| adding)?, stay away from, why not(?: use)?, no need for, (?:decided|recommend|advise) against(?: using)?
  skip, omit, excluded from, reject(?:ed)?(?=:| the use)
`);

/** Words that put the thing after them aside for another. */
export const DISPLACEMENT = anyOf('instead of(?: using)?, rather than(?: using)?, (?<=(?:, |[(]|— ))not');

/** Words that say that the thing after them is not there. */
export const ABSENCE = anyOf(`
  no, without, lacks?(?! of), lacking, lack of, absence of, missing
  (?:does|do)(?: not|n.t) (?:have|mention|address|specify|define|cover|enforce|perform)
`);

/** After `no X`, these make it a decision and not a report. */
export const BY_DECISION = anyOf(`
  ^(?:(?:support|functionality|capability|mode) )?(?:(?:is|are|will be) )?(?:needed|required|necessary|planned|allowed|used|ever)
  ^(?:in|for) (?:the |this )?(?:v1|mvp|first (?:release|version)|initial (?:release|version)|release|version|scope)
`);

/** Titles under which `no X` is a decision. */
export const DECIDING_TITLE = anyOf('scope, constraints, assumptions, decisions?, clarifications');

export const AUXILIARIES = wordSet('is are was were must should shall will also explicitly deliberately');

/** Every cue above, and every dismissal, holds one of these. Most statements hold none, and are not read further. */
export const REJECTION_HINT =
  /\b(?:not?\b|never|avoid|away|against|skip|omit|reject|instead|rather|without|lack|absence|missing|scope|overkill|unnecessary|ruled|exclud|forbid|prohib|banned)|n.t\b/i;
