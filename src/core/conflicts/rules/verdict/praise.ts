// One reviewer calls correct the very thing that another reports as a fault.
import type { Artifact } from '../../../artifacts/types';
import { standingOf } from '../../../claims/standing';
import { evidenceOf, statementsOf } from '../../../claims/statements';
import { groupBy } from '../../../collections';
import type { Run } from '../../../runs/types';
import { excerpt } from '../../../text/words';
import { titleEvidence } from '../../reviews/evidence';
import { isReview } from '../../reviews/findings';
import { findingKey, subjectWords } from '../../reviews/likeness';
import { isSameFile, isSamePlace, locationsIn } from '../../reviews/locations';
import { sharedFindingsOf } from '../../reviews/match';
import { gistOf } from '../../reviews/newRemark';
import { rankOf } from '../../reviews/scale';
import type { CodeLocation, ReviewFinding, SharedFinding } from '../../reviews/types';
import type { Evidence, Finding } from '../../types';
import { PRAISE, RESERVATION } from './words';

interface Praise {
  evidence: Evidence;
  topics: Map<string, number>;
  locations: CodeLocation[];
  number?: string;
}

const MOST_CANDIDATES = 30;
// Short of whole numbers, since the parts of a name count as fractions.
const ONE_WORD = 0.9;
const TWO_WORDS = 1.5;
const THREE_WORDS = 2.5;

// A test plan says what ought to work correctly, and rates what is untested.
const judgesTheWork = (review: Artifact): boolean => isReview(review) && !/test|\bqa\b/i.test(review.agent);

export function praiseAgainstFaults(run: Run): Finding[] {
  const faults = sharedFindingsOf(run).filter(
    ({ raised: [first] }) => judgesTheWork(first!.artifact) && isFault(first!),
  );
  const praises = faults.length ? run.rivals.filter(judgesTheWork).flatMap(praisesIn) : [];
  if (!praises.length) return [];
  const mentions = praises.flatMap((praise) => [...praise.topics.keys()].map((topic) => ({ topic, praise })));
  const byTopic = groupBy(mentions, ({ topic }) => topic);

  return faults.flatMap((fault) => {
    const first = fault.raised[0]!;
    const title = subjectWords(first.title);
    const near = new Set(
      [...title.keys()]
        .flatMap((topic) => byTopic.get(topic)?.slice(0, MOST_CANDIDATES) ?? [])
        .map(({ praise }) => praise),
    );
    const opposed = [...near].filter(
      (praise) =>
        fault.raised.every(({ artifact }) => artifact !== praise.evidence.artifact) && isAbout(praise, first, title),
    );
    return opposed.length ? conflictOf(fault, opposed) : [];
  });
}

function isFault({ rating, title }: ReviewFinding): boolean {
  return rating !== undefined && rankOf(rating.level) >= rankOf('medium') && !PRAISE.test(title);
}

function praisesIn(artifact: Artifact): Praise[] {
  return statementsOf(artifact).flatMap((statement) => {
    const cue = statement.kind === 'code' ? null : PRAISE.exec(statement.text);
    if (!cue || RESERVATION.test(statement.text) || standingOf(statement) !== 'held') return [];
    return {
      evidence: evidenceOf(artifact, statement, { start: cue.index, end: cue.index + cue[0].length }, 'record'),
      topics: subjectWords(statement.text.replace(cue[0], '')),
      locations: locationsIn(statement.text),
      number: numberIn(statement.text),
    };
  });
}

/** What holds for step 2 says nothing of step 3. */
function numberIn(text: string): string | undefined {
  return / (\d+)/.exec(text)?.[1];
}

/** How many of the words of `topics` the other has too; the parts of an identifier add up to one. */
function wordsShared(topics: Map<string, number>, other: Map<string, number>): number {
  return [...topics].reduce((sum, [topic, share]) => sum + (other.has(topic) ? share * share : 0), 0);
}

/** Praise of one side of a thing leaves room for a fault in another, so the two must speak of nearly the same. */
function isAbout({ topics, locations, number }: Praise, fault: ReviewFinding, title: Map<string, number>): boolean {
  const meets = (test: typeof isSameFile): boolean =>
    locations.some((one) => fault.locations.some((other) => test(one, other)));
  if (locations.length && fault.locations.length && !meets(isSameFile)) return false;
  if (number && number !== (numberIn(fault.title) ?? number)) return false;
  const inTitle = wordsShared(title, topics);
  // A source file is about one thing, as a document is not.
  const isOfOneSource = locations.length === 1 && !locations[0]!.path.endsWith('.md');
  if (isOfOneSource && meets(isSameFile) && inTitle >= TWO_WORDS) return true;
  const needed = meets(isSamePlace) ? ONE_WORD : Math.max(THREE_WORDS, 0.6 * wordsShared(title, title));
  if (inTitle < needed) return false;
  const said = subjectWords(`${fault.title} ${gistOf(fault.text)}`);
  return wordsShared(topics, said) >= 0.5 * wordsShared(topics, topics);
}

function conflictOf({ title, raised }: SharedFinding, praises: Praise[]): Finding {
  return {
    rule: 'verdict',
    subject: `“${excerpt(title, 70)}”`,
    key: `fault ${findingKey(title)}`,
    sides: [
      { value: 'it is a fault', evidence: raised.map(titleEvidence) },
      { value: 'it is correct', evidence: praises.map(({ evidence }) => evidence) },
    ],
    severity: 'medium',
    reason: 'One review reports as a fault what another, in nearly the same words, calls correct.',
    domain: 'technical',
  };
}
