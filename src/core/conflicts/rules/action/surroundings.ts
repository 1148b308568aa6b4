// `Remove it` leaves its target and place to the finding, record or sentence around it.
import type { Artifact } from '../../../artifacts/types';
import type { Statement } from '../../../claims/types';
import { memoize } from '../../../collections';
import { floorIndex } from '../../../text/positions';
import { findingsOf } from '../../reviews/findings';
import { locationsOf } from '../../reviews/fromData';
import { keyOf } from '../../reviews/keys';
import { locationsIn } from '../../reviews/locations';
import type { CodeLocation, ReviewFinding } from '../../reviews/types';
import { targetIn, type Target } from './target';

const TARGET_KEYS = ['target', 'symbol', 'subject', 'what', 'code', 'title', 'finding', 'issue', 'description'];
// Where a sentence's subject ends.
const VERB = / (?:\w+s (?:the|an?|it|no|nothing|what|every|against)|can|must|should|will)\b/;
const MOST_FIELDS = 40;

const startsOf = memoize((findings: ReviewFinding[]) => findings.map(({ span }) => span.start));

function findingAround(artifact: Artifact, { start }: Statement): ReviewFinding | undefined {
  const findings = findingsOf(artifact);
  const finding = findings[floorIndex(startsOf(findings), start)];
  return finding && finding.span.start <= start && start < finding.span.end ? finding : undefined;
}

export function surroundingsOf(
  artifact: Artifact,
  statement: Statement,
): { target(): Target; locations(): CodeLocation[] } {
  const { text, previous, parent, headings, row } = statement;
  const record = statement.record && statement.record.entries.length <= MOST_FIELDS ? statement.record : undefined;
  return {
    target() {
      const fields = TARGET_KEYS.map((name) => record?.entries.find(({ key }) => keyOf(key) === name)?.value);
      const named = fields.map((node) => (node?.kind === 'string' && node !== statement.node ? node.value : undefined));
      const own = text.slice(statement.valueStart);
      const sources = [
        /^\W*(?:the|this|`)/i.test(own) ? own : '',
        previous?.text.slice(previous.valueStart),
        ...named,
        findingAround(artifact, statement)?.title,
        parent?.text,
      ];
      const targets = sources.map((source = '') => targetIn(source.slice(0, 300).split(VERB)[0]!));
      return targets.find(({ thing }) => thing.length) ?? targets[0]!;
    },
    locations() {
      const sources = [
        () => locationsIn(text),
        () => locationsIn(previous?.text ?? ''),
        () => (record ? locationsOf(record) : locationsIn(row?.cells.join(' ').slice(0, 2000) ?? '')),
        () => findingAround(artifact, statement)?.locations.slice(0, 6) ?? [],
        () => locationsIn(`${parent?.text ?? ''} ${headings.at(-1) ?? ''}`),
      ];
      return sources.reduce<CodeLocation[]>((found, source) => (found.length ? found : source()), []);
    },
  };
}
