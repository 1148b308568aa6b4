// How to tell the two poles of each class of conflict: by who holds a side, or by its words.
import type { ConflictClass } from '../../conflicts/types';
import type { Role } from '../settings';

export interface Pole {
  roles: Role[];
  words: RegExp;
}

export type WeighedClass = Exclude<ConflictClass, 'security-vs-simplicity'>;

export const SIMPLICITY: Pole = {
  roles: ['simplifier', 'refactorer'],
  words: /\b(?:simpl(?:er|ify|icity)|redundant|unnecessary|overkill|boilerplate)\b/i,
};

/** The pole that wins unless the circumstances say otherwise comes first. */
export const POLES: Record<WeighedClass, [usual: Pole, exception: Pole]> = {
  'methodology-vs-urgency': [
    {
      roles: ['tdd'],
      words:
        /\b(?:tdd|tests?[ -]first|failing test|tests? before|write (?:a |the )?(?:\w+ )?tests?(?! (?:later|after)))\b/i,
    },
    {
      roles: ['build-fixer'],
      words:
        /\b(?:hot-?fix|(?:fix|patch|ship)\w* (?:\S+ ){0,3}(?:now|first|immediately|right away)|tests? (?:later|afterwards?))\b/i,
    },
  ],
  'architecture-vs-pragmatism': [
    {
      roles: ['architect'],
      words: /\b(?:separation of concerns|abstraction layer|decouple|dependency inversion|layering)\b/i,
    },
    {
      roles: ['simplifier', 'build-fixer'],
      words: /\b(?:inline|quick fix|hot-?fix|workaround|shortcut|pragmatic|over-?engineer\w*|yagni|minimal change)\b/i,
    },
  ],
  'performance-vs-correctness': [
    {
      roles: [],
      words: /\b(?:correctness|incorrect|stale|race conditions?|data races?|recompute|precision|wrong results?)\b/i,
    },
    {
      roles: ['performance'],
      words: /\b(?:faster|speed(?:s| )?up|latency|throughput|hot path|memoi[sz]e|performance)\b/i,
    },
  ],
  'style-vs-consistency': [
    {
      roles: [],
      words:
        /\b(?:consisten(?:t|cy) with|for consistency|conventions?|existing (?:style|pattern|nam\w+)|rest of the code\w*)\b/i,
    },
    { roles: [], words: /\b(?:clearer|clarity|readab(?:le|ility)|descriptive|idiomatic|expressive)\b/i },
  ],
};

const MEASUREMENT = 'profil(?:e|er|ing|ed)|benchmark(?:s|ed|ing)?|flame ?graph|load test';
export const CITES_MEASUREMENT = new RegExp(`\\b(?:${MEASUREMENT})\\b`, 'i');

/** A measurement that is only wished for, and a "profile" that is a user's. */
export const NO_MEASUREMENT = new RegExp(
  `\\b(?:no|not|never|without|should|needs?|until|before|users?|user's) (?:\\w+ ){0,2}(?:${MEASUREMENT})\\b|\\bprofile (?:page|picture|lookup|data|service)`,
  'gi',
);
