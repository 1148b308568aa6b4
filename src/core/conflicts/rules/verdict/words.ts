// How reviewers word a verdict. The patterns read lower-case text in which marks have become single spaces.

const anyOf = (list: string): string =>
  `(?:${list
    .trim()
    .split(/\s*[,\n]\s*/)
    .join('|')})`;

const SCOPE = '(?:(?:overall|final|review|my|qa|gate|quality|merge|approval|release|top level) )*';

/** Labels that announce a verdict. */
export const VERDICT_LABEL = new RegExp(`^${SCOPE}(?:verdict|approval|gate|sign off|go no go|overall correctness)$`);

/** Labels that announce many things, and a verdict only when one is all that follows. */
export const LOOSE_LABEL = new RegExp(
  `^${SCOPE}(?:decision|recommendation|status|result|outcome|assessment|conclusion|state|review|overall|readiness|vote)$`,
);

/** Labels that ask whether the work is accepted. */
export const YES_OR_NO_LABEL =
  /^(?:is )?(?:approved?|pass(?:ed)?|lgtm|mergeable|production ready|(?:ready|safe|ok) (?:to|for) \w+)$/;

/** Labels that say what was reviewed. */
export const TARGET_LABEL =
  /^(?:target|review target|pr|pr number|pull request|story|story id|task id|ticket|subject)$/;

export const APPROVES = new RegExp(
  `^(?:i )?${anyOf(`approved?, approval, lgtm, looks good(?: to me)?, pass(?:ed|es)?, ship(?: it)?, go, merge,
    accept(?:ed)?, (?:ready|safe|ok|good) (?:to|for) \\w+, ready, production ready, patch is correct`)}\\b`,
);

export const REJECTS = new RegExp(
  `^(?:i (?:am )?)?${anyOf(`request(?:ing|ed|s)? changes?, changes? (?:are )?(?:requested|required|needed), reject(?:ed)?,
    fail(?:ed|s)?, block(?:ed)?, no go, not approved?, (?:cannot|can t|do not|don t) (?:approve|merge|ship),
    not (?:yet )?(?:production )?ready(?: (?:to|for) \\w+)?, (?:needs?|requires?) (?:\\w+ )?(?:work|changes?|revisions?|rework|fix(?:es)?),
    (?:major )?revisions? (?:required|needed), revise, rework, patch is incorrect`)}\\b`,
);

/** After an approval, these make it depend on changes, which is close to requesting them. */
export const CONDITIONS =
  /^ (?:only |but )?(?:with (?:\w+ ){0,2}(?:changes|conditions|fixes|revisions|reservations|concerns|caveats|modifications|amendments)|after|once|if|pending|provided|subject|conditional|contingent|when)/;

/** What may follow a verdict that is all its line says. */
export const REMARKS =
  /^(?: with (?:\w+ )?(?:comments|nits|suggestions|notes)| (?:this|the) (?:pr|change|patch|plan|spec)| as is| yet)?$/;

const WORK =
  anyOf(`pr, pull request, changes?, patch, branch, code, codebase, implementation, plan, spec, specification,
  design, project, application, app, system, feature, release`);

/** A sentence that judges the whole work: the first group is its negation, and the second what the work is fit for. */
export const READINESS = new RegExp(
  `^(?:overall |however )?(?:(?:the|this) (?:\\w+ )?${WORK}|this) (?:is|are|looks) (not )?(?:yet )?(?:(?:ready|safe) (?:to|for) (?:be )?(\\w+)|(?:production) ready)`,
);

export const BLOCKER_WORDS =
  '(?:(?:critical|merge|release) )?blockers?|(?:blocking|critical) (?:issues?|findings?|problems?|bugs?|concerns?)';

// These two read text as it is written.
export const PRAISE = /\b(?:correctly|properly|appropriately|(?:is|are|looks?) (?:correct|fine|sound|appropriate))\b/i;

/** Praise with one of these is partial, a wish, or of a later state. */
export const RESERVATION = new RegExp(
  `n['’]t\\b|\\b${anyOf('not, never, but, however, although, though, except, should, must, would, will, if, unless, ensure, verify, whether, only, to, now, which is')}\\b`,
  'i',
);
