import { anyOf, wordSet } from '../wordSet';

/** Verbs that take up the thing after them. */
export const ADOPTING_VERBS = wordSet(`
  use uses using used adopt adopts adopted choose chose chosen pick picked select selected install installs installed
  add adds implement implements implemented implementing build builds built introduce integrate integrates configure
  configured setup leverage leverages leveraging utilize utilizes utilizing employ employs recommend recommends
  recommended prefer prefers propose proposes require requires need needs include includes provide provides support
  supports create creates enable enables expose exposes keep want wants split start go offer offers
  switch migrate deploy host
`);

/** The verbs among them that, in this form, leave no doubt that the author is choosing. */
export const DIRECTING_VERBS = wordSet(`
  use adopt choose chose pick select install add implement build introduce recommend recommends prefer propose switch
  migrate go include support offer provide
`);

/** Abbreviations that are written like names and mean no thing in particular. */
export const EVERYDAY_ABBREVIATIONS = wordSet(
  'api apis ui ux url urls http https id ids null db ci cli sdk mvp ai os io',
);

/** Prepositions that name the means, straight before it. */
export const MEANS = anyOf(`
  (?:via|with|on|in|through|into|to|as|over|top of)$
  (?:loaded|powered|handled|managed|backed|provided|served|parsed|driven|generated|validated|rendered) by$
`);

export const DETERMINERS = wordSet('a an the any our its their this that these those some own');

/** Titles of columns, labels and keys whose value is what the author has chosen. */
export const CHOOSING_TITLE = anyOf(`
  technolog(?:y|ies), tech, stack, librar(?:y|ies), packages?, tools?, frameworks?, dependenc(?:y|ies), platform
  choice, chosen, selected, decision, recommend(?:ed|ation), instead, implementation, approach, solution, storage
  database, testing, hosting, language, style, pattern, architecture, provider, runtime, protocol
`);

/** Titles of lists whose items the author has chosen. */
export const STACK_TITLE = anyOf('stack, technologies, libraries, dependencies, packages, tooling, technical context');

/** Titles of columns and labels that explain, where things are named in passing. */
export const EXPLAINING_TITLE = anyOf(
  '^why, rationale, reason(?:ing)?, value proposition, compatible, evidence, source',
);

/** Before a thing, these make it a yardstick, or something on its way out. */
export const COMPARED_BEFORE = anyOf(`
  unlike, similar to, same \\w+ as, than, vs, versus, compared (?:to|with), beats, compatible with, inspired by, equivalent, beyond
  replac(?:es?|ing)(?!.* with ), replacement, successor, remov(?:e|es|ed|ing), drop, eliminates?, abandon, deprecated
`);

export const COMPARED_AFTER = anyOf(`
  ^(?:like|style|compatible|inspired|equivalent|vs|versus|would|could|alternative|replacement|removal|removed)
  ^is (?:\\w+ )?(?:deprecated|unmaintained|archived|abandoned|too)
`);

/** Before a thing, these leave it open whether it is taken. */
export const OPEN_BEFORE = anyOf(`
  like, such as, e[.]g, for (?:example|instance), alternatives?, alternatively, either, fall ?back, optional
  (?:can|may)(?: also)? (?:be|use|add), defer(?:red)?, evaluate
`);

export const OPEN_AFTER = anyOf('^(?:etc|only|fallback|(?:is )?(?:optional|acceptable))');

/** In another cell of its row, these do the same. */
export const OPEN_ROW = anyOf(
  'only (?:if|when|needed), optional, if needed, defer(?:red)?, not needed, no(?=\\W* [|])',
);

/** After a thing, these take it up. */
export const ADOPTED_AFTER = anyOf(`
  ^(?:recommended|preferred), ^(?:must|shall|should|will) be (?:used|supported|included|added|implemented|available)
  ^(?:\\w+ )?(?:is|are) (?:required|mandatory|needed|used|essential|in scope|recommended|the (?:right|best|better))
`);

export const DEPENDENCY_LINE =
  /^(?:import |from \S+ import |use \w+::|(?:npm|pnpm|yarn|bun|pip3?|uv|cargo|go|composer|poetry) (?:i|install|add|get|require) )|\brequire\(|\} from ['"]/;

/** Words that say what sort of thing a name is. */
export const SORTS = wordSet(
  'crate crates library libraries lib package packages framework frameworks module gem dependency dependencies',
);

/** Words at the end of a noun phrase that add nothing to the thing it names. */
export const PADDING = wordSet(
  'support feature features functionality capability capabilities possible altogether wholesale builds needed required necessary planned',
);

/** Topics that fit nearly any statement, as stems. */
export const VAGUE_TOPICS = wordSet(`
  system app application project product solution user mvp v1 phas releas version scop milestone mileston initial
  new simpl main primary standard default current need requir provid support implement implementation build built add
  creat mak get giv keep go going choos chos chosen select adopt recommend recommendation prefer propos decision
  approach option pattern design architectur technology tech stack library framework tool featur work thing way
  cas time directly entirely fully always abl allow ensur enabl includ handl fr nfr description summary output detail
  wholesal cod full real any data not text titl nam valu content reason rational suggestion position answer result finding issu concern
`);

/** Stems of capabilities that one everyday word names well enough, also before another noun: `offline queue`. */
export const CAPABILITIES = wordSet(`
  offlin internationalization localization i18n telemetry gamification multiplayer multitenancy pagination undo
  autosav biometric geolocation watermark webhook captcha leaderboard
`);
