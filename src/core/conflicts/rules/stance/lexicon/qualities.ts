import { anyOf, wordSet } from '../../../../claims/wordSet';
import type { Severity } from '../../../types';

export interface Quality {
  /** The words for each of its two poles. The first names the pole. */
  poles: [string, string];
  /** It reports how things are, so that `should be safe` does not contradict `is unsafe`. */
  isFact?: boolean;
  severity?: Severity;
}

export const SAFETY: Quality = {
  poles: ['safe secure', 'vulnerable insecure unsafe exploitable'],
  isFact: true,
  severity: 'high',
};

export const QUALITIES: Quality[] = [
  SAFETY,
  {
    poles: ['correct accurate right', 'incorrect wrong broken faulty buggy flawed inaccurate'],
    isFact: true,
    severity: 'high',
  },
  { poles: ['present implemented', 'missing absent unimplemented'], isFact: true },
  { poles: ['sufficient adequate enough', 'insufficient inadequate'], isFact: true },
  { poles: ['tested', 'untested'], isFact: true },
  {
    poles: ['validated sanitized sanitised escaped', 'unvalidated unsanitized unsanitised unescaped'],
    isFact: true,
    severity: 'high',
  },
  { poles: ['documented', 'undocumented'], isFact: true },
  { poles: ['used', 'unused'], isFact: true },
  { poles: ['feasible', 'infeasible impossible'], isFact: true },
  { poles: ['required mandatory needed necessary compulsory', 'optional unnecessary skipped'] },
  { poles: ['allowed permitted supported', 'forbidden prohibited disallowed banned unsupported'] },
  { poles: ['enabled', 'disabled'] },
  { poles: ['public', 'private confidential'], severity: 'high' },
  { poles: ['visible shown displayed', 'hidden invisible'] },
  { poles: ['editable mutable writable modifiable', 'immutable read-only readonly'] },
  { poles: ['encrypted hashed', 'unencrypted plaintext'], severity: 'high' },
  { poles: ['authenticated protected', 'unauthenticated unprotected anonymous'], severity: 'high' },
  { poles: ['synchronous blocking', 'asynchronous async non-blocking'] },
  { poles: ['case-sensitive', 'case-insensitive'] },
  { poles: ['stateful', 'stateless'] },
  { poles: ['automatic', 'manual'] },
  { poles: ['reversible', 'irreversible permanent'] },
  { poles: ['configurable', 'hard-coded hardcoded'] },
  { poles: ['limited bounded capped', 'unlimited unbounded'] },
  { poles: ['compatible', 'incompatible'] },
  { poles: ['inclusive', 'exclusive'] },
  { poles: ['opt-in', 'opt-out'] },
  { poles: ['unique', 'non-unique'] },
  { poles: ['nullable', 'non-nullable'] },
  { poles: ['idempotent', 'non-idempotent'] },
  { poles: ['deterministic', 'non-deterministic nondeterministic'] },
  { poles: ['thread-safe', 'thread-unsafe'], isFact: true, severity: 'high' },
  { poles: ['cached', 'uncached'] },
  { poles: ['persisted persistent', 'ephemeral transient'] },
];

export const COPULAS = wordSet("is are be isn't aren't remain remains stay stays look looks seem seems appear appears");

export const MODALS = wordSet("must shall should will mustn't shouldn't won't cannot can't can may to need needs");

/** Words between a copula and a quality that do not change what is said. */
export const INTENSIFIERS = wordSet(`
  also already still always now currently fully completely entirely properly correctly strictly clearly very highly
  totally absolutely indeed actually kept made stored saved sent in considered longer
`);

export const DENIALS = wordSet("not never no isn't aren't mustn't shouldn't won't cannot can't");

/** Words that tie a statement to a case, so that its opposite can hold in another. */
export const CASES = wordSet(
  'if when whenever unless until while once given where whether except after before otherwise only',
);

export const FLAW = anyOf('(?:security )?vulnerabilit(?:y|ies), security (?:issue|flaw|hole|problem)s?');

/** Stems before a flaw that do not say which flaw it is. */
export const FLAW_FILLERS = wordSet('found identify detect known critical serious sever major high obvious');

/** Verbs that give their object a quality, by the word of that quality. */
export const SETTING_VERBS = new Map([
  ['enable', 'enabled'],
  ['disable', 'disabled'],
  ['require', 'required'],
  ['allow', 'allowed'],
  ['forbid', 'forbidden'],
  ['disallow', 'disallowed'],
  ['hide', 'hidden'],
  ['encrypt', 'encrypted'],
]);
