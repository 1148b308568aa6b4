import type { Standing } from '../types';
import { anyOf } from '../wordSet';

/** What a heading, lead-in line, label, column title or data key makes of everything under it. The first match counts. */
export const FRAMES: [Standing, RegExp][] = [
  [
    'held',
    anyOf(`
      ^(?:do this |use |what to (?:do|use) )?instead, ^how to (?:avoid|prevent|fix), ^prevention, ^phase(?: to address)?$, ^mitigation
      ^(?:good|correct|right|better|after|do)$, ^(?:correct|better) (?:approach|pattern), ^recommend(?:ed|ation)
      ^(?:decision|chosen|selected|choice|fix|solution), (?<=[(])(?:recommended|chosen|selected), ^in scope
    `),
  ],
  [
    'anti-pattern',
    anyOf(`
      anti[- ]?patterns?, pitfalls?, what (?:goes wrong|people do), why (?:it happens|it.s wrong|it is wrong|bad)
      warning signs, mistakes?, symptoms?, ^(?:bad|wrong|incorrect)(?: example| approach)?$, ^(?:trap|shortcut)$
      technical debt patterns, performance traps, recovery strategies
    `),
  ],
  [
    'against',
    anyOf(`
      not to (?:use|do|build|add|install|include), ^(?:do not|don.t|never)(?: use| add| build| install)?$, ^avoid$
      to avoid$, anti[- ]?(?:features?|recommendations?), out[- ]of[- ]scope, non[- ]?goals?
      ^(?:explicitly |deliberately |what.s |what is |what we.re |what we are )?not (?:in scope|included|supported|recommended|needed|using|building|adding|used)
      ^(?:explicitly )?(?:excluded|exclusions|prohibited|banned|rejected)$, ^won.t have
      (?:rejected|excluded|forbidden) (?:alternatives?|options?|approaches|features|technologies|libraries)
      (?:alternatives?|options?|considered and) rejected
    `),
  ],
  [
    'alternative',
    anyOf(`
      alternatives?, options? (?:considered|evaluated), (?:considered|evaluated) options, ^options$, ^option [a-d1-4]
      comparison, competitors?, competitive (?:analysis|landscape), prior art, inspiration, inspiring, ^(?:pros|cons)
      ^trade-?offs?, ^fallback, why not, ^why (?:avoid|problematic|requested)
    `),
  ],
  [
    'before',
    anyOf(`
      ^(?:before|current|currently|old|was|previously)$, change ?log, (?:revision|version) history
      ^(?:current|existing|old|original|previous|legacy|vulnerable|problematic) (?:code|state|behaviou?r|implementation|approach|value|system)
    `),
  ],
  ['quotation', anyOf('^(?:sources?|references?|citations?|bibliography|further reading)$')],
  [
    'question',
    anyOf('(?:open|unresolved|outstanding) (?:questions?|issues|decisions), ^questions?$, ^q$, anything unclear'),
  ],
  [
    'other-scope',
    anyOf(`
      future, post[- ](?:mvp|launch|v1), deferred, ^defer, later, ^v[2-9](?![.]\\d), v[2-9](?=[+]), v1[.]x
      after (?:validation|mvp|launch), nice[- ]to[- ]have, stretch, backlog, long[- ]term, growth features, ^vision$
      scal(?:ing|ability) (?:considerations|priorities|path), by variant, ^if
    `),
  ],
];

/** Cells that pass judgement on the option in their row. */
export const VERDICT_AGAINST =
  /^\W{0,4}(?:not recommended|rejected|do not use|avoid|overkill|skip)(?:\W*$|\W{0,2}[.:—–-] )/i;
export const VERDICT_FOR = /(?:^|[(*]|✅ ?)(?:recommended|chosen|selected|use this|yes)\b/i;
