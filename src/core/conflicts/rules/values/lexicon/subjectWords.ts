// The words by which the subject of a measure is known. Each is matched by its stem.
import { stemOf } from '../../../../claims/terms';
import { once } from '../../../../collections';

const stemsOf = (list: string): string[] => list.trim().split(/\s+/).map(stemOf);

function byStem(groups: Record<string, string>): () => Map<string, string> {
  return once(
    () => new Map(Object.entries(groups).flatMap(([name, list]) => stemsOf(list).map((stem) => [stem, name]))),
  );
}

/** What a quantity may measure, and the words that say so. */
export const attributeOf = byStem({
  lifetime: 'lifetime lifespan expire expiry expiration ttl valid validity age lasts lived held stay',
  duration: 'duration',
  timeout: 'timeout',
  retention: 'retention retain kept keep purge prune',
  interval: 'interval every frequency poll period cadence',
  delay: 'delay debounce backoff cooldown throttle wait',
  latency: 'latency respond response',
  size: 'size large big weigh',
  length: 'length long characters chars',
  retries: 'retry retried',
  attempts: 'attempts tries failures',
  'rate limit': 'ratelimit',
  'page size': 'pagesize pagination paginate',
  coverage: 'coverage',
  availability: 'availability uptime',
  concurrency: 'concurrency concurrent simultaneous parallel',
  'cost factor': 'costfactor',
  threshold: 'threshold',
  price: 'price cost fee charge',
  width: 'width wide',
  height: 'height tall',
  deadline: 'deadline due',
  port: 'port',
});

/** Words that an attribute implies, and that so add nothing to it: all coverage is `test coverage`. */
export const impliedBy = once(() => {
  const implied = {
    coverage: 'test code automated',
    'page size': 'list items results records rows entries endpoints api',
    'rate limit': 'requests req calls api',
    port: 'server api service http web',
    attempts: 'failed login consecutive',
    retries: 'failed attempts',
    availability: 'service',
  };
  return new Map(Object.entries(implied).map(([attribute, list]) => [attribute, stemsOf(list)]));
});

/** Attributes that writers use for one another: a session's timeout is its lifetime. */
export const NEAR_ATTRIBUTES = [
  ['lifetime', 'timeout'],
  ['lifetime', 'retention'],
  ['lifetime', 'duration'],
];

/** Two words that mean one of the words above, or one thing. */
export const PHRASES = once(
  () =>
    new Map(
      Object.entries({
        'time out': 'timeout',
        'rate limit': 'ratelimit',
        'page size': 'pagesize',
        'per page': 'pagesize',
        'cost factor': 'costfactor',
        'salt rounds': 'costfactor',
        'work factor': 'costfactor',
        'log in': 'login',
        'sign in': 'login',
        'sign up': 'register',
        'not found': 'missing',
        'not exist': 'missing',
        'already exists': 'duplicate',
        'already registered': 'duplicate',
        'already taken': 'duplicate',
        'go live': 'launch',
      }).map(([phrase, word]) => [stemsOf(phrase).join(' '), stemOf(word)]),
    ),
);

export const synonymOf = byStem({
  lock: 'lockout locked',
  login: 'signin logon',
  register: 'registration signup',
  verify: 'verification',
  invite: 'invitation',
  delete: 'deletion delete remove',
  create: 'creation create',
  validate: 'validation validate invalid malformed',
  idle: 'inactivity inactive idle',
  database: 'db database',
  auth: 'authentication authenticated',
  config: 'configuration',
  duplicate: 'duplicate',
  missing: 'missing nonexistent unknown',
  production: 'prod production',
  development: 'dev development local locally',
  launch: 'launch release ship',
  upload: 'upload attachment',
  password: 'password passphrase',
});

/** Words that stand around any measure, and tell no subject from another. */
export const FILLERS = once(
  () =>
    new Set(
      stemsOf(`system application app value set setting default configure configurable allow support require
      requirement ensure enforce implement add apply provide make take run get give remain become need want target
      goal aim max maximum min minimum limit cap total number count amount time times exceed least fewer greater
      approximately approx roughly exactly automatically always currently const let var final static export private public
      readonly int fr nfr sc req ac us decision note rule constraint policy return status code http error listen serve
      start date day ms sec second minute hour week month year mb kb gb byte percent plan schedule successful successfully
      success new single given able handle accept contain store hold define specify specified localhost unit`),
    ),
);

/** Words that narrow a thing so little that `user session` is still the `session`. */
export const WEAK_MODIFIERS = once(
  () =>
    new Set(
      stemsOf('user request api jwt auth file data server backend service web account failed consecutive hash entry'),
    ),
);

export const SPECIAL_CASES = once(
  () =>
    new Set(
      stemsOf(
        'admin guest anonymous test development staging mobile free premium enterprise trial remember demo legacy',
      ),
    ),
);

/** Measures that differ in one of these are of different things, whatever else they share. */
export const CONTRASTS = once(() =>
  [
    'access refresh reset verify invite csrf',
    'read write',
    'upload download',
    'input output',
    'idle absolute',
    'soft hard',
    'connect query',
    'mobile tablet desktop',
    'ios android',
    'frontend backend database',
    'client server',
    'free pro premium paid enterprise',
    'admin guest anonymous member',
    'production staging development test',
    'unit integration e2e',
    'line branch',
    'p50 p75 p90 p95 p99 average median peak',
    'cold warm',
    'first initial subsequent',
    'warning critical',
    'daily weekly monthly yearly annual',
    'small medium',
    'create update delete list',
    'get post put patch',
    'alpha beta',
    'begin end',
  ].map((list) => stemsOf(list).map((stem) => synonymOf().get(stem) ?? stem)),
);

/** What agents count when they report on their own work. */
export const TALLIED = once(
  () =>
    new Set(
      stemsOf('tests suites tasks issues findings commits methods lines stories errors warnings problems blockers'),
    ),
);

/** With nothing said of whose they are, these still name one setting of a system. */
export const SELF_CONTAINED = ['port', 'coverage', 'availability', 'page size', 'cost factor', 'rate limit', 'retries'];

/** A number after one of these is a position or a reference, and no quantity. */
export const ORDINAL_NOUNS = once(
  () =>
    new Set(
      stemsOf(`phase step story epic task requirement req section chapter line lines item option level tier stage sprint
      week day figure table issue pr version v rfc iso property scenario pitfall pattern principle part wave round rule
      case example question finding point priority milestone layer appendix adr wcag criteria criterion gate no`),
    ),
);
