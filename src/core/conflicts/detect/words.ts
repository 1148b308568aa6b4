// What the words of a conflict say about its domain and its class. Plurals are looked up in the singular.
import type { ConflictClass, Domain } from '../types';

const words = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

export const DOMAIN_WORDS: Record<Exclude<Domain, 'multi-domain'>, ReadonlySet<string>> = {
  technical:
    words(`api rest graphql grpc rpc endpoint route http protocol websocket sse polling framework library package
    crate dependency module runtime compiler bundler build deploy deployment hosting docker kubernetes container server
    serverless microservice monolith architecture port version cache caching queue broker thread worker async sdk cli
    config configuration environment env variable directory folder path function method class interface test testing ci
    logging parser algorithm hash hashing encryption jwt oauth orm stack language node python java typescript react
    database redis kafka postgresql postgres mysql sqlite mongodb code header middleware pool backoff`),
  requirements:
    words(`requirement scope mvp feature story acceptance criteria priority policy limit quota maximum minimum
    max min lifetime expire expiry expiration retention deadline launch release milestone price pricing budget cost fee
    trial subscription refund discount allowed permitted permission eligible optional required mandatory public private
    visible visibility privacy consent guest anonymous offline sla uptime availability target goal attempt lockout
    duration customer business compliance notification`),
  design: words(`ui ux modal dialog page screen layout button icon color colour font typography theme dark palette
    sidebar navbar navigation tab drawer toast banner tooltip popover popup dropdown menu wizard card carousel spinner
    skeleton animation transition breakpoint responsive spacing padding margin px rem contrast wcag accessibility
    wireframe scroll hover click tap gesture placeholder viewport`),
  data: words(`schema table column field attribute entity relation relationship foreign primary uuid index constraint
    nullable unique enum migration normalize normalise normalized denormalize denormalized varchar integer decimal
    timestamp cascade partition shard record row datatype fk jsonb`),
};

/** The speciality that a word in an agent's name shows. A document, such as `architecture`, is no specialist. */
export const SPECIALITIES: [string, ReadonlySet<string>][] = [
  ['security', words('security secops privacy')],
  ['performance', words('performance perf scalability')],
  ['data', words('database dba')],
  ['design', words('ux designer')],
  ['product', words('pm product')],
  ['operations', words('devops sre ops infrastructure')],
  ['architecture', words('architect')],
];

/** One of the two concerns that a class sets against each other. */
export interface Concern {
  /** In the name of an agent who stands for it. */
  agents: ReadonlySet<string>;
  /** In a statement that argues from it. */
  words: ReadonlySet<string>;
}

const concern = (agents: string, said: string): Concern => ({ agents: words(agents), words: words(said) });

/** The first class whose concerns stand on different sides is the conflict's. */
export const CLASS_CONCERNS: [ConflictClass, Concern, Concern][] = [
  [
    'security-vs-simplicity',
    concern(
      'security devsecops secops',
      `security injection xss csrf ssrf attack attacker exploit vulnerable vulnerability untrusted malicious traversal
      sanitize sanitise sanitization sanitisation forgery unauthorized unauthorised`,
    ),
    concern(
      'simplifier simplicity simplification cleaner refactorer',
      `simple simpler simplify simplifies simplicity redundant unnecessary needless boilerplate overkill clutter verbose`,
    ),
  ],
  [
    'methodology-vs-urgency',
    concern('tdd', 'tdd untested reproduce reproducing regression'),
    concern('hotfix resolver fixer incident', 'hotfix urgent urgently immediately asap outage incident unblock'),
  ],
  [
    'performance-vs-correctness',
    concern(
      'performance perf optimizer',
      'performance latency throughput faster slow slower expensive profile profiling profiler benchmark bottleneck',
    ),
    concern('correctness', 'correctness stale incorrect wrong outdated race invalidation accuracy accurate'),
  ],
  [
    'architecture-vs-pragmatism',
    concern('architect', 'coupling decouple layering abstraction boundary separation hexagonal'),
    concern(
      'simplifier cleaner resolver fixer pragmatist',
      'pragmatic yagni premature overkill overengineering overengineered indirection quick quicker workaround shortcut',
    ),
  ],
  [
    'style-vs-consistency',
    concern('style stylist', 'clarity clearer descriptive readable readability idiomatic expressive unclear cryptic'),
    concern('consistency', 'consistent consistency convention conventional'),
  ],
];
