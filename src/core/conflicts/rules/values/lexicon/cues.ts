const ATTRIBUTES = `expir ttl lifetime valid(?:ity|\\sfor) timeout times?\\sout retention retain kept purge interval every poll
  delay debounce backoff cooldown latency size length char retr[yi] attempt per\\s(?:page|min|sec|hour|day) paginat coverage
  uptime availability concurren rounds factor threshold price deadline launch \\bport\\b localhost`;
const LIMITS = `max minimum limit capped up\\sto at\\s(?:least|most) exceed`;
const RULES = `must shall default`;
const STATUS_CODES = String.raw`(?:return|respon|status|http)[^.]{0,30}\b[2-5][0-2]\d\b`;

/** Words by which a statement lays a value down. Parts of words count, so that identifiers do. */
export const PRESCRIBING = new RegExp([ATTRIBUTES, LIMITS, RULES, STATUS_CODES].join(' ').split(/\s+/).join('|'), 'i');

export const RULE = /\b(?:must|shall|should|defaults?|exactly|required?|set to)\b/i;
