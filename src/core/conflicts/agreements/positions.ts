// The kinds of position on which agents are found to agree.
import type { Artifact } from '../../artifacts/types';
import { standingOf } from '../../claims/standing';
import { evidenceOf, statementsOf } from '../../claims/statements';
import { plainText, termsOf } from '../../claims/terms';
import type { Statement } from '../../claims/types';
import { excerpt } from '../../text/words';
import { isReview } from '../reviews/findings';
import { adviceOf } from '../rules/action/advice';
import { isOwnField } from '../rules/fields/ownFields';
import { isHeld, statedBy } from '../rules/values/stated';
import { verdictsOf } from '../rules/verdict/verdicts';
import type { Position } from './types';

function verdicts(artifact: Artifact): Position[] {
  return verdictsOf(artifact).map(({ target, outcome, value, evidence }) => ({
    about: `verdict ${target}`,
    says: outcome,
    subject: target ? `verdict on ${target}` : 'overall verdict',
    value,
    evidence,
  }));
}

function advice(artifact: Artifact): Position[] {
  return (isReview(artifact) ? adviceOf(artifact) : [])
    .filter(({ target }) => target.isCode && target.thing.length + target.place.length > 1)
    .map(({ action, target, evidence }) => ({
      about: `advice ${target.thing.join()} ${target.place.join()}`,
      says: action,
      subject: target.name,
      value: `${action} it`,
      evidence,
    }));
}

function quantities(artifact: Artifact): Position[] {
  return statedBy(artifact).flatMap((stated) => {
    const { statement, measure, subject } = stated;
    const words = [...subject.things.slice(-2), ...subject.attributes.slice(0, 1)];
    if (words.length < 2 || !subject.attributes.length || statement.kind === 'code' || !isHeld(stated)) return [];
    return {
      about: `value ${measure.dimension} ${words.toSorted().join()}`,
      says: String(measure.amount),
      subject: words.map((word) => subject.spellings.get(word) ?? word).join(' '),
      value: statement.text.slice(measure.start, measure.end),
      evidence: evidenceOf(artifact, statement, measure, 'record'),
    };
  });
}

const FEWEST_TOPICS = 4;
const LONGEST_FIELD = 60;
const DOCUMENT_FIELD =
  /date|creat|updat|status|author|version|branch|feature|scope|domain|research|confiden|review|input|spec|source|file|project|severity|priority|effort|impact|type|format|required|description|^id$/i;

/** A data field, or a `Key: value` line with a short value. */
function fieldOf({ path, label, kind, text, valueStart }: Statement): string | undefined {
  if (text.length - valueStart > LONGEST_FIELD || !label || DOCUMENT_FIELD.test(label)) return undefined;
  if (!path) return kind === 'sentence' && valueStart && /\w/.test(text.slice(valueStart)) ? label : undefined;
  return path.every((step, depth) => typeof step === 'string' && !isOwnField(step, depth === 0))
    ? path.join('.')
    : undefined;
}

/** Fields with one value, and statements in the same words. */
function sameWords(artifact: Artifact): Position[] {
  return statementsOf(artifact).flatMap((statement) => {
    const { kind, text, valueStart, label, headings } = statement;
    const field = statement.previous && !valueStart ? undefined : fieldOf(statement);
    const isSentence =
      (kind === 'sentence' || kind === 'data') && !DOCUMENT_FIELD.test(label ?? '') && !/:\W*$/.test(text);
    if (!field && (!isSentence || termsOf(statement).filter(({ topics }) => topics.length).length < FEWEST_TOPICS))
      return [];
    if (standingOf(statement) !== 'held' || text.includes('](') || text.includes('://')) return [];
    const value = plainText(text.slice(valueStart)).replace(/\.$/, '');
    const says = value.toLowerCase();
    return {
      about: field ? `field ${field.toLowerCase()}` : `statement ${says}`,
      says,
      subject: field ?? label ?? headings.at(-1) ?? 'statement',
      value: excerpt(value, 160),
      evidence: evidenceOf(artifact, statement, { start: valueStart, end: text.length }, 'record'),
    };
  });
}

/** The more telling kinds first. */
export const POSITION_READERS = [verdicts, advice, quantities, sameWords];
