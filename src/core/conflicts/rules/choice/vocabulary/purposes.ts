import { anyOf, wordSet } from '../../../../claims/wordSet';

/** After `for`, these give the reason for a choice, and not what it is used for. */
export const BENEFITS = anyOf(`
  \\w+(?:ility|icity|ness|ency), better, best, fast(?:er)?, speed, eas(?:e|y|ier), simpler?, flexible, efficient, its
  performance, compliance, safety, security, support, scal(?:e|ing), independent, maximum, improved, strong, rapid, now
`);

/** Parts of a project that choose their own tools, by the words that name them. */
export const LAYERS: [string, RegExp][] = [
  ['front end', anyOf('front[- ]?end, web (?:app|client)')],
  ['back end', anyOf('back[- ]?end')],
  ['mobile', anyOf('mobile app')],
];

/** What is used only away from production. */
export const AWAY_FROM_PRODUCTION = anyOf(`
  (?:for|in|during) (?:the |unit |integration |local )?(?:tests?|testing|dev|development|CI|prototyping), tested (?:with|on|against), locally
`);

/** Stems of words that come with any option, and so do not say what it is for. */
export const FILLERS = wordSet(`
  stor storag sav persist kept liv hold held open show shown display present appear render put plac happen don go
  click navigat separat dedicat own singl ui ux interfac flow screen view form rout url layout interaction api
  databas db bas typ styl strategy method mechanism
`);
