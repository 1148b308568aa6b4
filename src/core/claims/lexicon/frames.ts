import type { Standing } from '../types';

function anyOf(...patterns: string[]): RegExp {
  return new RegExp(`\\b(?:${patterns.join('|')})\\b`, 'i');
}

/** What a heading, lead-in line, label, column title or data key makes of everything under it. The first match counts. */
export const FRAMES: [Standing, RegExp][] = [
  [
    'anti-pattern',
    anyOf(
      'anti[- ]?patterns?',
      'what (?:goes wrong|people do)',
      'why (?:it happens|it.s wrong|bad)',
      'warning signs',
      '(?:common )?mistakes?',
      'symptoms?',
      '^(?:bad|wrong|incorrect|trap|shortcut)',
    ),
  ],
  [
    'against',
    anyOf(
      'not to (?:use|do|build|add)',
      '^(?:do not|don.t|never) (?:use|add|build)$',
      '^avoid$',
      '(?<!how )to avoid$',
      'anti[- ]?features?',
      'out of scope',
      'non[- ]?goals?',
      'not (?:in scope|included|supported|recommended|needed)',
      '^(?:explicitly )?(?:excluded|exclusions|forbidden|prohibited|banned|rejected)$',
      'rejected (?:alternatives?|options?|approaches)',
      '(?:alternatives?|options?) rejected',
      '^won.t have',
    ),
  ],
  [
    'alternative',
    anyOf(
      'alternatives?',
      'options? considered',
      'considered options',
      '^option [a-d1-4]',
      'comparison',
      'competitors?',
      'competitive',
      'prior art',
      '^(?:pros|cons)',
      'trade-?offs?',
      'fallback',
      'why not',
    ),
  ],
  [
    'before',
    anyOf(
      '^before$',
      '^(?:current|existing|old|original|previous|legacy|vulnerable|problematic) (?:code|state|behaviou?r|implementation|approach|value|system)',
      '^(?:current|currently|old|was|previously)$',
      'change ?log',
      '(?:revision|version) history',
    ),
  ],
  ['quotation', anyOf('^(?:sources?|references?|citations?|bibliography|further reading)$')],
  ['question', anyOf('(?:open|unresolved|outstanding) (?:questions?|issues|decisions)', '^questions?$', '^q$')],
  [
    'other-scope',
    anyOf(
      'future',
      'post[- ](?:mvp|launch|v1)',
      'deferred',
      '^defer',
      'later',
      'v[2-9](?![.]\\d)',
      'v1\\.x',
      'after (?:validation|mvp|launch)',
      'nice to have',
      'stretch',
      'backlog',
      'long[- ]term',
      'scal(?:ing|ability) considerations',
      'by variant',
    ),
  ],
];

/** Titles under which the author speaks again, inside a section of anti-patterns or alternatives. */
export const OWN_VOICE = anyOf(
  '^(?:do this )?instead',
  '^use instead',
  'how to avoid',
  '^prevention',
  '^(?:good|correct|right|better|after)$',
  '^(?:correct|better) approach',
  '^recommend(?:ed|ation)',
  '^(?:decision|chosen|selected|fix|solution)',
  '[(](?:recommended|chosen|selected)',
);
