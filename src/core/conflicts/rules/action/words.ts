// How advice on code is worded.
import { stemOf } from '../../../claims/terms';
import { wordSet } from '../../../claims/wordSet';
import { once } from '../../../collections';

export type Action =
  'remove' | 'keep' | 'add' | 'extract' | 'inline' | 'cache' | 'recompute' | 'rename' | 'test first' | 'fix now';

export interface Wording {
  action: Action;
  /** What is advised by advising against it. */
  negated: Action;
  /** Alternatives of a regular expression, as in `Remove it`, `Consider removing it` and `It can be removed`. */
  verbs: string;
  gerunds: string;
  participles: string;
}

export const WORDINGS: Wording[] = [
  {
    action: 'remove',
    negated: 'keep',
    verbs: 'remove|delete|drop|eliminate|strip out|get rid of|take out',
    gerunds: 'removing|deleting|dropping|eliminating',
    participles: 'removed|deleted|dropped|eliminated',
  },
  {
    action: 'keep',
    negated: 'remove',
    verbs: 'keep|retain|preserve|leave',
    gerunds: 'keeping|retaining|preserving|leaving',
    participles: 'kept|retained|preserved',
  },
  {
    action: 'add',
    negated: 'remove',
    verbs: 'add(?! (?:a )?cach)|restore',
    gerunds: 'adding|restoring',
    participles: 'added|restored',
  },
  {
    action: 'extract',
    negated: 'inline',
    verbs: 'extract|factor out|split out|pull out|split|move(?=.{1,80} (?:its|their) own)',
    gerunds: 'extracting|factoring out|splitting',
    participles: 'extracted|factored out|split',
  },
  { action: 'inline', negated: 'extract', verbs: 'inline', gerunds: 'inlining', participles: 'inlined' },
  {
    action: 'cache',
    negated: 'recompute',
    verbs: 'cache|memoi[sz]e|add (?:a cache|caching) (?:for|to|around)',
    gerunds: 'caching|memoi[sz]ing',
    participles: 'cached|memoi[sz]ed',
  },
  {
    action: 'recompute',
    negated: 'cache',
    verbs: 're-?compute|re-?calculate|re-?fetch',
    gerunds: 'recomputing|recalculating',
    participles: 're-?computed|re-?calculated|re-?fetched',
  },
  { action: 'rename', negated: 'keep', verbs: 'rename', gerunds: 'renaming', participles: 'renamed' },
];

export const OPPOSED: [Action, Action][] = [
  ['remove', 'keep'],
  ['remove', 'add'],
  ['extract', 'inline'],
  ['inline', 'keep'],
  ['cache', 'recompute'],
  ['rename', 'keep'],
  ['test first', 'fix now'],
];

/** Advice given as a judgement of the words before it. */
export const JUDGEMENTS: [Action, RegExp][] = [
  [
    'remove',
    / (?:is|are) (?:\w+ly |now )?(?:redundant|unnecessary|superfluous|dead code|not (?:needed|necessary)|no longer needed)\b| (?:can|should) go(?=[.,;]|$)/i,
  ],
  ['inline', / (?:must|should|can) (?:stay|remain) inline\b/i],
  [
    'keep',
    / (?:must|should|needs? to|has to|have to) (?:stay|remain)(?= *[.,;:(—–]| *$| in place| as| because)| (?:is|are) (?:still )?(?:necessary|needed|essential|not redundant|load-bearing)(?! (?:for|to|when|if|before|after)\b)/i,
  ],
];

/** Advice on the order of test and fix, which is about the sentence as a whole. */
export const ORDERINGS: [Action, RegExp][] = [
  [
    'fix now',
    /\b(?:fix|patch|hotfix|ship|deploy)\b[^.;]{0,80}?\b(?:now|immediately|right away|asap|first)\b|\btests? (?:can (?:come|wait|follow)|later|afterwards?)\b|\bskip (?:the )?tests?\b/i,
  ],
  [
    'test first',
    /\b(?:write|add|create|start with)\b[^.;]{0,40}?\btests?\b[^.;]{0,80}?\b(?:first|before)\b|\btests?[ -]first\b|\bstart with a failing test\b/i,
  ],
];

/** Where the thing that advice is about ends, and the place where it stands begins. */
export const PLACE_WORDS = wordSet('in at on from inside within of for around to into');

/** Where the thing and its place end. */
export const CLAUSE_ENDS =
  wordSet(`and or but because since as so which that when if unless while with without by instead rather
  until before after even per every each is are entirely altogether`);

/** Opinions of the thing, which do not tell it from another. */
export const EPITHETS =
  wordSet(`redundant unnecessary unused duplicate duplicated extra existing current explicit manual defensive old
  name naming result results call calls unchanged intact alone place always inline here`);

const stems = (list: string): Set<string> => new Set(list.split(/\s+/).map(stemOf));

/** Words for one kind of thing: a test that the code makes of its input. */
export const GUARDS = once(() =>
  stems('check guard validation validator assertion verification sanitization sanitisation sanitizer'),
);

/** Things in code, as against those in the product that the code makes. */
export const CODE_THINGS = once(() =>
  stems(`check function method class helper wrapper module import dependency interface abstraction layer lock mutex retry fallback
    middleware decorator flag parameter argument variable constant branch catch handler hook shim cast escaping logging
    limiter timeout encryption authentication authorization csrf cache transaction test logic`),
);
