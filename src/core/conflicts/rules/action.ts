import { statementsOf } from '../../claims/statements';
import { groupBy } from '../../collections';
import { isReview } from '../reviews/findings';
import { describeLocation, fileNameOf } from '../reviews/locations';
import type { ConflictClass, Finding, Rule } from '../types';
import { adviceOf, type Advice } from './action/advice';
import { clashingPatches } from './action/patches';
import { compareLocations, isSameTarget } from './action/target';
import { OPPOSED, type Action } from './action/words';

/** Opposed advice on one piece of code. */
export const action: Rule = {
  id: 'action',
  find(run) {
    const reviews = run.rivals.filter(isReview);
    const advice = reviews.length > 1 ? reviews.flatMap(adviceOf) : [];
    const byAction = groupBy(advice, (one) => one.action);
    const disputes = OPPOSED.flatMap(([one, other]) =>
      disputesBetween(byAction.get(one) ?? [], byAction.get(other) ?? []),
    );
    return [...disputes.map(conflictOf), ...clashingPatches(run.rivals)];
  },
};

type Dispute = [Set<Advice>, Set<Advice>];

const MOST_CANDIDATES = 40;
const BRIEF_STATEMENTS = 16;

const isBrief = ({ evidence }: Advice): boolean => statementsOf(evidence.artifact).length <= BRIEF_STATEMENTS;

function keysOf(advice: Advice): string[] {
  const { thing, place, locations } = advice.target;
  return [...thing, ...place, ...locations.map(fileNameOf), ...(isBrief(advice) && isOrdering(advice) ? [''] : [])];
}

const isOrdering = ({ action }: Advice): boolean => action === 'test first' || action === 'fix now';

function disputesBetween(ours: Advice[], theirs: Advice[]): Dispute[] {
  if (!ours.length) return [];
  const byKey = groupBy(
    theirs.flatMap((advice) => keysOf(advice).map((key) => ({ key, advice }))),
    ({ key }) => key,
  );
  const disputeOf = new Map<Advice, Dispute>();
  for (const one of ours) {
    const near = new Set(
      keysOf(one)
        .flatMap((key) => byKey.get(key)?.slice(0, MOST_CANDIDATES) ?? [])
        .map(({ advice }) => advice),
    );
    const opposed = [...near].filter((other) => isOpposed(one, other));
    const dispute = opposed.map((other) => disputeOf.get(other)).find(Boolean) ?? [
      new Set<Advice>(),
      new Set<Advice>(),
    ];
    dispute[0].add(one);
    for (const other of opposed.filter((advice) => !disputeOf.has(advice))) {
      dispute[1].add(other);
      disputeOf.set(other, dispute);
    }
  }
  // Whoever gives both pieces of advice tells two things apart that these words do not.
  return [...new Set(disputeOf.values())].filter(([first, second]) => {
    const authors = new Set([...first].map(({ evidence }) => evidence.artifact));
    return [...second].every(({ evidence }) => !authors.has(evidence.artifact));
  });
}

const ORDERING_TOPICS = new Set(['test', 'fix', 'first', 'writ', 'fail', 'add', 'immediately']);

function isOpposed(a: Advice, b: Advice): boolean {
  if (a.evidence.artifact === b.evidence.artifact) return false;
  const bothBrief = isBrief(a) && isBrief(b);
  const located = compareLocations(a.target, b.target);
  if (isOrdering(a)) {
    const shared = a.target.thing.filter((topic) => !ORDERING_TOPICS.has(topic) && b.target.thing.includes(topic));
    return located === 'same' || (located !== 'other' && (bothBrief || shared.length > 2));
  }
  // Products remove and keep things too, such as items in a basket.
  const isAboutCode =
    a.action === 'cache' ||
    a.action === 'extract' ||
    [a, b].some(({ target }) => target.isCode || target.locations.length);
  // A long review that adds one check and another that removes one seldom mean the same.
  const mayMeet = b.action !== 'add' || (bothBrief && a.target.thing.includes('check'));
  return isAboutCode && mayMeet && isSameTarget(a.target, b.target, bothBrief);
}

/** The trade-off that a dispute is by its nature. That of keeping or removing depends on who argues. */
const CLASSES: Partial<Record<Action, ConflictClass>> = {
  extract: 'architecture-vs-pragmatism',
  cache: 'performance-vs-correctness',
  rename: 'style-vs-consistency',
  'test first': 'methodology-vs-urgency',
};

function conflictOf(dispute: Dispute): Finding {
  const sides = dispute.map((side) => [...side]);
  const [one, other] = sides.map((side) => side[0]!) as [Advice, Advice];
  const named = [one, other].find(({ target }) => target.name)?.target;
  const location = [one, other].flatMap(({ target }) => target.locations)[0];
  const place = location && describeLocation(location);
  const isSafeguard = one.action === 'remove' && [one, other].some(({ target }) => target.thing.includes('check'));
  const name = named?.name ?? 'code';
  return {
    rule: 'action',
    subject: place ? `${name} in ${place}` : name,
    key: [
      one.action,
      ...(isOrdering(one) ? [] : [...(named?.thing ?? []), ...(named?.place ?? [])]),
      location ? fileNameOf(location) : '',
    ].join(' '),
    sides: sides.map((side) => ({
      value: isOrdering(one) ? side[0]!.action : `${side[0]!.action} it`,
      evidence: side.map(({ evidence }) => evidence),
    })),
    severity: isSafeguard ? 'high' : 'medium',
    reason: `Both give advice on ${isOrdering(one) ? 'the same fix' : `the same code${place ? `, at ${place}` : ''}`}, and only one can be followed.`,
    domain: 'technical',
    class: CLASSES[one.action],
  };
}
