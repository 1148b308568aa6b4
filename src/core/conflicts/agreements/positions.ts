// The kinds of position on which agents are found to agree.
import type { Artifact } from '../../artifacts/types';
import { positionOf } from '../../claims/positions';
import { standingOf } from '../../claims/standing';
import { evidenceOf, statementsOf } from '../../claims/statements';
import { plainText } from '../../claims/terms';
import type { Statement } from '../../claims/types';
import { isReview } from '../reviews/findings';
import { adviceOf } from '../rules/action/advice';
import { builtInOptionsIn } from '../rules/choice/optionMentions';
import { isOwnField } from '../rules/fields/ownFields';
import { isHeld, statedBy } from '../rules/values/stated';
import { verdictsOf } from '../rules/verdict/verdicts';
import type { Position } from './types';
import { DOCUMENT_FIELD } from './words';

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

function choices(artifact: Artifact): Position[] {
  return builtInOptionsIn(statementsOf(artifact)).flatMap(({ option: { slot, name }, phrase }) => {
    const position = slot.filled === 'per-subject' ? undefined : positionOf(phrase);
    if (position !== 'adopts' && position !== 'relies') return [];
    const evidence = evidenceOf(artifact, phrase.statement, phrase, 'record');
    return { about: `choice ${slot.name}`, says: name, subject: slot.name, value: name, evidence };
  });
}

const LONGEST_FIELD = 60;

/** The name of a data field, or of a `Key: value` line, whose value is short. */
function fieldOf({ path, label, kind, text, valueStart, previous }: Statement): string | undefined {
  if (!label || text.length - valueStart > LONGEST_FIELD || DOCUMENT_FIELD.test(label)) return undefined;
  if (!path) return kind === 'sentence' && valueStart && /\w/.test(text.slice(valueStart)) ? label : undefined;
  const isAboutTheWork = path.every((step, depth) => typeof step === 'string' && !isOwnField(step, depth === 0));
  return isAboutTheWork && !previous ? path.join('.') : undefined;
}

function fields(artifact: Artifact): Position[] {
  return statementsOf(artifact).flatMap((statement) => {
    const { text, valueStart } = statement;
    const field = fieldOf(statement);
    // A number in prose is left to `quantities`, which knows its unit.
    if (!field || standingOf(statement) !== 'held' || (valueStart && /^\W*\d/.test(text.slice(valueStart)))) return [];
    const value = plainText(text.slice(valueStart)).replace(/\.$/, '');
    const evidence = evidenceOf(artifact, statement, { start: valueStart, end: text.length }, 'record');
    return { about: `field ${field.toLowerCase()}`, says: value.toLowerCase(), subject: field, value, evidence };
  });
}

/** The more telling kinds first. */
export const POSITION_READERS = [verdicts, choices, advice, quantities, fields];
