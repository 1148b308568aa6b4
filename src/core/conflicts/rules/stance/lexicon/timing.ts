import { anyOf, wordSet } from '../../../../claims/wordSet';

/** Titles of lists of things that this release does without. */
export const PUT_OFF_TITLE = anyOf(`
  future (?:consideration|enhancement|feature|work|scope)s?, post[- ](?:mvp|launch|v1), defer(?:red)?, v2(?=[+])
  after (?:validation|mvp|launch), out[- ]of[- ]scope, anti[- ]?features?, non[- ]?goals?, not in scope
`);

/** Words by which a statement asks for something in this very release. */
export const AT_ONCE = anyOf(`
  from (?:day (?:one|1)|the (?:start|beginning|outset)), phase 1, first phase, (?:in|for|into) (?:the )?(?:mvp|v1)(?![.]x)
  (?:at|before) launch, non-negotiable, table stakes
`);

/** Titles under which everything belongs to this release. */
export const THIS_RELEASE_TITLE = anyOf(`
  phase 1, table stakes, launch with, must[- ]haves?, ^in scope, mvp (?:scope|features), functional requirements
`);

/** Words by which a statement may put the thing off itself. */
export const PUTS_OFF = anyOf(
  'defer\\w*, later, future, v[2-9], phase [2-9], post-(?:mvp|launch), not, no, optional, if, scope',
);

/** The note on a task that will not be done. */
export const DROPPED =
  /\b(?:SKIPPED|DEFERRED|DROPPED|CANCELL?ED|DESCOPED)\b|[(—–-] ?\**(?:[Ss]kipped|[Dd]eferred|[Dd]ropped|[Dd]escoped)\b/;
export const DROPPED_TOPICS = ['skip', 'defer', 'drop', 'cancell', 'cancel', 'descop'];

export const TASK_VERBS = wordSet('implement add build create support enforce');

export const DUTY = anyOf('(?:must|shall)(?! not), is required');
