// English words for keeping and dropping a safeguard. Each pattern is matched against one lower-case clause.

const anyOf = (...patterns: string[]): string => `\\b(?:${patterns.join('|')})\\b`;
const near = (first: string, second: string): string => `(?:${first})(?: \\S+){0,5}? (?:${second})`;
const together = (one: string, other: string): string => `${near(one, other)}|${near(other, one)}`;

const SECRET = 'secrets?|passwords?|credentials?|(?:api|private|signing) keys?|(?:access|auth|api) tokens?';
const PERSONAL = 'e ?mail address(?:es)?|e ?mails?|phone numbers?|personal (?:data|information)|pii';
const EXPOSED = 'hard ?cod(?:e|ed|ing)|plain ?text|clear ?text|log|logs|logged|logging|commit(?:ted)?';

/** What protects. */
export const SAFEGUARD = new RegExp(
  anyOf(
    'validat(?:e|es|ed|ing|ion)',
    'saniti[sz](?:e|es|ed|ing|ation)',
    'auth|authenticat(?:e|ed|ion)|authori[sz]ation|mfa|2fa',
    'encrypt(?:s|ed|ion)?|tls|csrf|rate limit(?:s|ing|er)?',
    'parameteri[sz]ed|prepared statements?|(?:html|output|sql|shell) escaping',
    '(?:permission|access|ownership|signature|certificate|bounds|origin|security) (?:checks?|control|verification)',
  ),
);

/** What exposes. */
export const HAZARD = new RegExp(
  anyOf(
    together(EXPOSED, SECRET),
    together('public(?:ly)?|expos(?:e|es|ed|ing)', `${PERSONAL}|${SECRET}`),
    together('concatenat(?:e|ed|ion)|interpolat(?:e|ed|ion)', 'sql|query|queries|shell'),
    'unauthenticated|unencrypted|unvalidated|unsaniti[sz]ed',
  ),
);

/** A warning that protection is lacking, which is the cautious side whatever else its words are. */
export const WARNING = new RegExp(
  anyOf('vulnerable|injection risk|exploitable|insecure|missing|lacks?|(?:there is|there are|has|have) no'),
);

export const ATTACK = new RegExp(anyOf('injection|xss|csrf|ssrf|traversal'));
export const ALL_CLEAR = new RegExp(anyOf('safe|secure|immune|not (?:vulnerable|exploitable)'));

/** Turns round the words that follow it. */
export const DENIAL_BEFORE = new RegExp(
  anyOf("no|not|never|without|don't|cannot|avoid|remove|drop|delete|skip|disable|bypass|omit|instead of|rather than"),
  'g',
);

/** Turns round the words that it follows. */
export const DENIAL_AFTER = new RegExp(
  anyOf(
    'optional|unnecessary|unneeded|redundant|overkill|forbidden|prohibited|out of scope',
    'disabled|skipped|removed|dropped|false$|off$|none$',
    "(?:not|isn't) (?:required|needed|necessary|allowed)",
  ),
);
