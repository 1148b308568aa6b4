// How reviewers word a verdict. The patterns read lower-case text in which marks have become single spaces.
import { wordSet } from '../../../claims/wordSet';

const anyOf = (list: string): string =>
  `(?:${list
    .trim()
    .split(/\s*[,\n]\s*/)
    .join('|')})`;

const PURPOSE =
  '(?:to|for) (?:be )?(?:merg|ship|releas|deploy|implement|develop|production|prod\\b|land|go\\b|build|proceed)\\w*';

const SCOPE =
  '(?:(?:overall|final|review|my|qa|gate|quality|merge|approval|release|top level|executive|production|deployment|readiness|code|plan|spec|pr) )*';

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
    accept(?:ed)?, (?:ready|safe|ok|good) ${PURPOSE}, ready(?! (?:to|for)), production ready, patch is correct`)}\\b`,
);

export const REJECTS = new RegExp(
  `^(?:i (?:am )?)?${anyOf(`request(?:ing|ed|s)? changes?, changes? (?:are )?(?:requested|required|needed), reject(?:ed)?,
    fail(?:ed|s)?, block(?:ed)?, no go, not approved?, (?:cannot|can t|do not|don t) (?:approve|merge|ship|deploy|release)(?: to production)?,
    not (?:yet )?(?:production )?ready(?: (?:to|for) \\w+)?, (?:needs?|requires?) (?:\\w+ )?(?:work|changes?|revisions?|rework|fix(?:es)?),
    (?:major )?revisions? (?:required|needed), revise, rework, patch is incorrect`)}\\b`,
);

/** `Merge the two helpers` is advice, so these are verdicts only when they stand alone. */
export const ORDINARY_VERBS = wordSet('go merge ship block accept revise rework pass fail');

/** As a `status`, these tell how the agent's own task stands. */
export const TASK_STATES = wordSet('go ready accepted blocked failed');

/** Verdicts that need no label. */
export const UNMISTAKABLE = new RegExp(
  `^${anyOf('i\\b, lgtm, looks good, approve, request, changes req, reject, do not merge, ship it, (?:not )?ready (?:to|for)')}`,
);

/** Titles under which a verdict is on the whole work, and titles that name a part. */
export const WHOLE_WORK_TITLE = new RegExp(
  `\\b${anyOf(`verdict, summary, overall, conclusions?, final, recommendations?, decision, assessment, bottom line, tl dr, results?,
    status, approval, sign off, gate, readiness, review, output, data, findings, issues, notes, comments, blockers`)}\\b`,
);
export const PART_TITLE = /^(?:phase|task|story|step|section|option|part) \w+/i;

/** After an approval, these make it depend on changes, which is close to requesting them. */
export const CONDITIONS =
  /^ (?:only |but )?(?:with (?:\w+ ){0,2}(?:changes|conditions|fixes|revisions|reservations|concerns|caveats|modifications|amendments)|after|once|if|pending|provided|subject|conditional|contingent|when)/;

/** What may follow a verdict that is all its line says. */
export const REMARKS =
  /^(?: with (?:\w+ )?(?:comments|nits|suggestions|notes)| (?:this|the) (?:pr|change|patch|plan|spec)| as is| yet)?$/;

const WORK =
  anyOf(`pr, pull request, changes?, patch, branch, code, codebase, implementation, plan, spec, specification,
  design, project, application, app, system, feature, release`);

/** A sentence that judges the whole work; the group is its negation. */
export const READINESS = new RegExp(
  `^(?:overall |however )?(?:(?:the|this) (?:\\w+ )?${WORK}|this) (?:is|are|looks) (not )?(?:yet )?(?:(?:ready|safe) ${PURPOSE}|production ready)`,
);

export const BLOCKER_WORDS =
  '(?:(?:critical|merge|release) )?blockers?|(?:blocking|critical) (?:issues?|findings?|problems?|bugs?|concerns?)';

// The rest read text as it is written.

/** A quick look that spares most statements the patterns above. */
export const MAY_JUDGE = new RegExp(
  anyOf(
    'approv, lgtm, looks good, pass, fail, ship, go\\b, merge, accept, ready, safe, correct, change, reject, block, need, requir, revis, rework, yes, no\\b, true, false',
  ),
  'i',
);

export const PRAISE = /\b(?:correctly|properly|appropriately|(?:is|are|looks?) (?:correct|fine|sound|appropriate))\b/i;

/** Praise with one of these is partial, a wish, or of a later state. */
export const RESERVATION = new RegExp(
  `n['’]t\\b|\\b${anyOf('not, never, but, however, although, though, except, should, must, would, will, if, unless, ensure, verify, whether, only, to, now, which is')}\\b`,
  'i',
);
