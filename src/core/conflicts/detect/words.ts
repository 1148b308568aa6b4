// What the words of a conflict say about its domain. Plurals are looked up in the singular.
import { wordSet, type WordSet } from '../../claims/wordSet';
import type { Domain } from '../types';

export const DOMAIN_WORDS: Record<Exclude<Domain, 'multi-domain'>, WordSet> = {
  technical:
    wordSet(`api rest graphql grpc rpc endpoint route http protocol websocket sse polling framework library package
    crate dependency module runtime compiler bundler build deploy deployment hosting docker kubernetes container server
    serverless microservice monolith architecture port version cache caching queue broker thread worker async sdk cli
    config configuration environment env variable directory folder path function method class interface test testing ci
    logging parser algorithm hash hashing encryption jwt oauth orm stack language node python java typescript react
    database redis kafka postgresql postgres mysql sqlite mongodb code header middleware pool backoff`),
  requirements:
    wordSet(`requirement scope mvp feature story acceptance criteria priority policy limit quota maximum minimum
    max min lifetime expire expiry expiration retention deadline launch release milestone price pricing budget cost fee
    trial subscription refund discount allowed permitted permission eligible optional required mandatory public private
    visible visibility privacy consent guest anonymous offline sla uptime availability target goal attempt lockout
    duration customer business compliance notification`),
  design: wordSet(`ui ux modal dialog page screen layout button icon color colour font typography theme dark palette
    sidebar navbar navigation tab drawer toast banner tooltip popover popup dropdown menu wizard card carousel spinner
    skeleton animation transition breakpoint responsive spacing padding margin px rem contrast wcag accessibility
    wireframe scroll hover click tap gesture placeholder viewport`),
  data: wordSet(`schema table column field attribute entity relation relationship foreign primary uuid index constraint
    nullable unique enum migration normalize normalise normalized denormalize denormalized varchar integer decimal
    timestamp cascade partition shard record row datatype fk jsonb`),
};

/** The speciality that a word in an agent's name shows. A document, such as `architecture`, is no specialist. */
export const SPECIALITIES: [string, WordSet][] = [
  ['security', wordSet('security secops privacy')],
  ['performance', wordSet('performance perf scalability')],
  ['data', wordSet('database dba')],
  ['design', wordSet('ux designer')],
  ['product', wordSet('pm product')],
  ['operations', wordSet('devops sre ops infrastructure')],
  ['architecture', wordSet('architect')],
];

/** In the name of an agent or document that lays down requirements. */
export const REQUIREMENT_OWNERS = wordSet('pm product prd spec requirements');
