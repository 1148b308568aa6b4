// The measures that an artifact states, each with its subject.
import { EARLIER } from '../../../claims/lexicon/cues';
import { standingAt } from '../../../claims/standing';
import { statementsOf } from '../../../claims/statements';
import { stemOf } from '../../../claims/terms';
import type { Statement } from '../../../claims/types';
import { isShort, perText, siblingOf } from '../names/scan';
import { PRESCRIBING, RULE } from './lexicon/cues';
import { isOwnField } from '../fields/ownFields';
import { boundOf, withMargin } from './bounds';
import { ORDINAL_NOUNS, TALLIED } from './lexicon/subjectWords';
import { HAS_NUMBER, keyBefore, readMeasures } from './measures';
import { countedBy, subjectOf, surroundingsOf } from './subjects';
import type { Measure, Stated } from './types';

type Unowned = Omit<Stated, 'artifact' | 'isAmongFew'>;

/** More numbers than this make a list of data, and no claim about one thing. */
const MOST_MEASURES = 8;
const SETTING_IN_CODE = /[:=]\s?["']?\d|port \d/i;
const FEW_MEASURES = 30;
const BRIEF_TEXT = 5000;
const EXAMPLE = /\b(?:e\.g\.|for (?:example|instance)|such as|examples?\b|imagine|suppose)|^\W{0,4}given\b/i;
const OWN_LABEL =
  /^(?:(?:created|updated|generated|researched|reviewed|completed|last \w+|review|research|analysis|document)(?: (?:date|on|at))?|date|phase|step|stage|(?:\w+ )?(?:confidence|score|rating|effort|estimates?)|estimated .*|valid until|total .*)$/i;

const TALLY =
  /^\W*(?:critical|high|medium|low|major|minor|info|blockers?|warnings?|errors?|files?|lines?|location|p\d)\b/i;

function isAuthorsOwn({ label, path, node }: Statement): boolean {
  if (label && OWN_LABEL.test(label)) return true;
  // Prose under a key such as `summary` still speaks of the work.
  if (!path || (node?.kind === 'string' && /\s\S+\s/.test(node.value))) return false;
  return path.some((step, depth) => typeof step === 'string' && isOwnField(step, depth === 0));
}

/** The number of a section, step or line, or a part of a pattern or an expression. */
function isReference({ text, kind }: Statement, { start, end, dimension }: Measure): boolean {
  if (dimension !== 'number') return false;
  const before = text.slice(Math.max(0, start - 14), start);
  const isNumbering = /^[*_#\s]*$/.test(before) && /^(?:[.)]\s|\s[A-Z])/.test(text.slice(end, end + 2));
  if (kind === 'heading' || isNumbering || /\.\w+:$|[?&]\w+=$|[{[(]$|[×*+]\s$/.test(before.replace(/\*\*|\s\(/, '')))
    return true;
  const word = /([a-zA-Z]+)\s$/.exec(before)?.[1];
  return word !== undefined && ORDINAL_NOUNS().has(stemOf(word.toLowerCase()));
}

/** Most plain numbers are tallies and sample data. One that is laid down has a limit, an attribute or a name of its own. */
function isLaidDown({ statement, measure, bound, subject }: Unowned, key?: string): boolean {
  const { kind, text, label, valueStart } = statement;
  // A count starts at zero, whatever its limit.
  if (measure.amount === 0 && !statement.node) return false;
  if (bound || subject.attributes.length) return true;
  if (TALLIED().has(countedBy(measure) ?? '')) return false;
  if (kind === 'code') return key === key!.toUpperCase();
  if (label && TALLY.test(label)) return false;
  const isWholeValue = label !== undefined && !/\w/.test(text.slice(valueStart, measure.start));
  return isWholeValue || countedBy(measure) !== undefined || /\b(?:is|be|to|of)\s$/.test(text.slice(0, measure.start));
}

/** The 2 of `Queue 2 times out after 5 s`, which counts nothing. */
function numbersAThing(text: string, { dimension, end }: Measure, next?: Measure): boolean {
  if (dimension !== 'number' || !next?.unit) return false;
  return !/[,;(]|^(?:\s\S+)?\s(?!(?:is|has|was|expires|lasts|takes|runs|times out)\b)\w+s\b/.test(
    text.slice(end, next.start),
  );
}

/** What may give a bare number its unit or kind: its column, or its data key with the record's `unit`. */
function keyOver(statement: Statement): string {
  const { label = '', valueStart, row, column, node } = statement;
  const columnTitle = row?.columns[column!] ?? '';
  if (/\(|status|code|port/i.test(columnTitle)) return columnTitle;
  const unit = node?.kind === 'number' ? siblingOf(statement, /^units?$/i) : undefined;
  return valueStart ? '' : `${label} ${unit ?? ''}`.trim();
}

/** Such as `Session lifetime: 2 hours`, in any language. */
function isLabelledValue({ text, label = '', valueStart }: Statement): boolean {
  return valueStart > 0 && label.includes(' ') && /^\W{0,4}\d[^ ]* ?[^ ]*$/.test(text.slice(valueStart));
}

function statedIn(statement: Statement): Unowned[] {
  const { text, kind, label, valueStart, row, column } = statement;
  const columnTitle = row?.columns[column!] ?? '';
  const measures = readMeasures(text, keyOver(statement)).filter(
    (measure, index, all) => !isReference(statement, measure) && !numbersAThing(text, measure, all[index + 1]),
  );
  if (!measures.length || measures.length > MOST_MEASURES || isAuthorsOwn(statement)) return [];

  const isRule = kind === 'code' || isLabelledValue(statement) || RULE.test(text);
  const all = measures.flatMap((measure, index) => {
    const { from, to } = surroundingsOf(text, measures, index);
    const key = kind === 'code' ? keyBefore(text, measure.start) : undefined;
    // Code states a value by assigning it to a name.
    if (kind === 'code' && !key && measure.dimension !== 'port') return [];
    const before = key ?? text.slice(Math.max(from, Math.min(valueStart, measure.start)), measure.start);
    const after = key ? '' : text.slice(measure.end, measure.dimension === 'status' ? measures[index + 1]?.start : to);
    const subject = subjectOf(statement, measure, before, after);
    const bound = boundOf(text, measure, from, index ? '' : `${label ?? ''} ${columnTitle}`);
    const isPrescribed =
      isRule || bound !== undefined || subject.attributes.length > 0 || measure.dimension === 'status';
    const stated = { statement, measure: withMargin(text, measure), bound, subject, isPrescribed };
    return measure.dimension !== 'number' || isLaidDown(stated, key) ? stated : [];
  });
  // `15 minutes (900 seconds)` says one thing twice.
  return all.map((stated, index) => {
    const previous = all[index - 1];
    const restates =
      previous?.measure.amount === stated.measure.amount &&
      /^\W*\(\W*$/.test(text.slice(previous.measure.end, stated.measure.start));
    return restates ? { ...previous, measure: stated.measure } : stated;
  });
}

/** A long document is full of estimates, samples and observations. Only its rules and settings are compared. */
function mayPrescribe(statement: Statement): boolean {
  const { text, label = '', kind, valueStart, row, column } = statement;
  if (kind === 'code') return SETTING_IN_CODE.test(text) && (PRESCRIBING.test(text) || /[A-Z]_[A-Z]/.test(text));
  return (
    isLabelledValue(statement) ||
    PRESCRIBING.test(valueStart ? text : `${label} ${row?.columns[column!] ?? ''} ${text}`)
  );
}

/** Held or not: a value that is only mentioned still shows that its author knows of it. */
export const statedBy = perText((artifact) => {
  const statements = statementsOf(artifact).filter(({ text, superseded }) => !superseded && HAS_NUMBER.test(text));
  const isBrief = artifact.data !== undefined || artifact.body.text.length <= BRIEF_TEXT;
  const isAmongFew = isShort(artifact) || (isBrief && statements.length <= FEW_MEASURES);
  const read = isAmongFew ? statements : statements.filter(mayPrescribe);
  return read.flatMap(statedIn).map((stated) => ({ ...stated, isAmongFew }));
});

const namesSetting = (code: string): boolean =>
  /[A-Z]{3}/.test(code) || /max|min|limit|timeout|default|expir|ttl/i.test(code);
const NUMBER_CELL = /^[^\p{L}]*\d[^ ]*(?: \w+)?$/u;

/** Sample data, a one-off override or a load to be borne, none of which lays a value down. */
function isIllustration({ statement, measure, isAmongFew }: Stated, before: string, after: string): boolean {
  const { kind, text, row, column = 0 } = statement;
  const isOverride = /\b[A-Z_]+=$/.test(before) && /^(?: [A-Z_]+=\S+)* [a-z]/.test(after);
  const isLoad = /\bwith \W?$/.test(before) && text.slice(measure.start, measure.end + 1).includes('+');
  // In `80 (web), 81 (admin)` a label follows its number, so the words before the second are not its own.
  const followsOthersLabel = /\d\W? \(\w+\), \W?$/.test(before) && /^\W? \(/.test(after);
  if (isOverride || isLoad || followsOthersLabel) return true;
  if (isAmongFew) return false;
  // A further column of numbers is another kind of figure, such as the worst case beside the target.
  const isFurtherColumn = column > 1 && NUMBER_CELL.test(row!.cells[column - 1]!);
  const isSample = kind === 'code' && measure.dimension === 'number' && !namesSetting(before);
  return isFurtherColumn || isSample || /[~≈] ?$/.test(before);
}

export function isHeld(stated: Stated): boolean {
  const { statement, measure } = stated;
  const [before, after] = [statement.text.slice(0, measure.start), statement.text.slice(measure.end)];
  if (isIllustration(stated, before, after)) return false;
  const isReplaced =
    /^\W{0,3}(?:→|->|=>)\s?\W{0,3}\d/.test(after) ||
    (/\bfrom\W{1,3}$/.test(before) && /^\W{1,3}(?:\w+ )?(?:down |up )?to\b/.test(after));
  const isInSample = statement.kind !== 'code' && /`[^`]*\{[^`]*$/.test(before.replace(/`[^`]*`/g, ''));
  const isOffset = measure.dimension === 'time' && /^\W{0,3} (?:ago|earlier)\b/.test(after);
  const isConditional = measure.dimension !== 'status' && /^\W{0,6}(?:If|Unless) /.test(before) && !RULE.test(before);
  if (isOffset || isConditional || /\btook\W{1,3}$/.test(before)) return false;
  if (isReplaced || isInSample || EXAMPLE.test(before) || EARLIER.test(before)) return false;
  // A status code always answers a condition.
  const standing = standingAt(statement, measure);
  return standing === 'held' || (standing === 'condition' && measure.dimension === 'status');
}
