// Finds the JSON in a reply: bare, as JSON Lines, in a code fence, or with chatter around it.
import type { Span } from '../text/positions';
import { measureJson, readJsonValue, skipTrivia } from './json';
import { fencesOf } from './markdown';
import { listOf, type Reading } from './reading';

export interface JsonReading extends Reading {
  format: 'json' | 'jsonl';
}

/** An opening bracket followed by what only JSON would put there; a Markdown link or a `{placeholder}` is none. */
const JSON_OPENING = /\{\s*(?:["'“}]|\/[/*]|$)|\[\s*(?:[{"]|\[\s*[[{"\d]|-?\d[\d.]*\s*,|$)/g;
const LONGEST_CHATTER = 400;
/** Bounds the work on text that is full of brackets. */
const MOST_CANDIDATES = 50;

function opensJson(text: string, offset: number): boolean {
  return text.slice(offset, offset + 200).search(JSON_OPENING) === 0;
}

/** Where the answer begins, after a reasoning model's thoughts. */
function answerStart(text: string): number {
  const thoughts = /^\s*<(think|thinking|reasoning)>/i.exec(text);
  if (!thoughts) return 0;
  const closer = `</${thoughts[1]}>`;
  const end = text.indexOf(closer);
  return end < 0 ? text.length : end + closer.length;
}

function trimmed(text: string, { start, end }: Span): Span {
  const first = skipTrivia(text, start, end);
  return { start: first, end: first + text.slice(first, end).trimEnd().length };
}

/** The object or list at `start`. What follows it is chatter, unless it shows that a bracket closed too early. */
function valueAt(text: string, start: number): Span {
  const { end } = measureJson(text, start);
  const goesOn = /^(?:[}\]]|,\s*["{[]|"[^"\n]*"\s*:)/.test(text.slice(skipTrivia(text, end)).slice(0, 200));
  return goesOn ? trimmed(text, { start, end: text.length }) : { start, end };
}

/** Models sometimes close the fence on the data's last line. */
function withoutGluedFence(text: string, span: Span): Span {
  const { end } = measureJson(text, span.start, span.end);
  return /^[ \t]*```/.test(text.slice(end, end + 20)) ? { start: span.start, end } : span;
}

function fencedCandidates(text: string, from: number): Span[] {
  return fencesOf(text, from)
    .map(({ language, content }) => ({ language, span: trimmed(text, content) }))
    .filter(({ language, span }) => /^json[c5l]?$/.test(language) || (!language && opensJson(text, span.start)))
    .map(({ span }) => withoutGluedFence(text, span));
}

function bareCandidates(text: string, from: number): Span[] {
  const spans: Span[] = [];
  const opening = new RegExp(JSON_OPENING);
  opening.lastIndex = from;
  for (let match; spans.length < MOST_CANDIDATES && (match = opening.exec(text));) {
    spans.push(valueAt(text, match.index));
    opening.lastIndex = spans.at(-1)!.end;
  }
  return spans;
}

/** Reads each line on its own, so that a broken line costs only itself. */
export function readJsonLines(
  text: string,
  maxDepth: number,
  span: Span = { start: 0, end: text.length },
): JsonReading {
  const readings = [...text.slice(span.start, span.end).matchAll(/[^\r\n]+/g)]
    .map(({ 0: line, index }) => trimmed(text, { start: span.start + index, end: span.start + index + line.length }))
    .filter(({ start, end }) => end > start)
    .map((line) => readJsonValue(text, line, maxDepth));
  const documents = readings.flatMap(({ data }) => data ?? []);
  const faults = readings.flatMap((reading) => reading.faults).slice(0, 20);
  return { format: 'jsonl', data: documents.length ? listOf(documents) : undefined, faults };
}

function readRegion(text: string, span: Span, maxDepth: number): JsonReading {
  const whole = readJsonValue(text, span, maxDepth);
  const isLines = !whole.data && /^\{.*\}[ \t]*[\r\n]\s*\{/.test(text.slice(span.start, span.end));
  return isLines ? readJsonLines(text, maxDepth, span) : { format: 'json', ...whole };
}

/** Reads text that is meant to hold JSON. */
export function readJson(text: string, maxDepth: number): JsonReading {
  const from = answerStart(text);
  const whole = trimmed(text, { start: from, end: text.length });
  const direct = readRegion(text, whole, maxDepth);
  if (direct.data || direct.faults[0]?.code === 'NESTING_LIMIT') return direct;

  const fenced = opensJson(text, whole.start) ? [] : fencedCandidates(text, from);
  const candidates = fenced.length ? fenced : bareCandidates(text, whole.start);
  // A bracket at the very start opens the answer: what can be read further in is only a piece of it.
  if (!fenced.length && text[whole.start] === '{' && candidates[0]?.start !== whole.start) return direct;
  const answer = candidates.toSorted((a, b) => b.end - b.start - (a.end - a.start))[0];
  if (!answer) {
    if (/[{["]/.test(text[whole.start] ?? '')) return direct;
    const message =
      from === text.length && from
        ? 'The reply is cut off: it ends in its reasoning, before any JSON'
        : 'No JSON was found in this text';
    const span = { start: 0, end: Math.min(text.search(/[\r\n]|$/), 80) };
    return { format: 'json', faults: [{ span, code: 'INVALID_JSON', severity: 'critical', message }] };
  }

  const reading = readRegion(text, answer, maxDepth);
  const sourceOf = ({ start, end }: Span): string => text.slice(start, end).replace(/\s+/g, '');
  const rival = candidates.find(
    (other) => (fenced.length || /[\r\n]/.test(text[other.start - 1] ?? '\n')) && sourceOf(other) !== sourceOf(answer),
  );
  if (reading.data && rival) {
    const message = 'The text holds more than one JSON value; the longest was read, and this one was not';
    reading.faults.push({
      span: { start: rival.start, end: rival.start + 1 },
      code: 'SEVERAL_JSON_VALUES',
      severity: 'warning',
      message,
    });
  }
  return reading;
}

/** Reads prose as JSON when JSON is all that it says. A document that only shows some JSON gives undefined. */
export function readJsonInProse(text: string, maxDepth: number): JsonReading | undefined {
  const from = answerStart(text);
  const start = from + text.slice(from).search(/\S|$/);
  if (opensJson(text, start)) {
    const reading = readJson(text, maxDepth);
    return !reading.data || text.length - reading.data.span.end <= LONGEST_CHATTER ? reading : undefined;
  }

  const lead = text.slice(start, start + LONGEST_CHATTER);
  const opening = /^[ \t]*[{[]/m.exec(lead);
  if (!opening) return undefined;
  const [answer, ...others] = bareCandidates(text, start + opening.index);
  if (!answer || others.length) return undefined;
  const chatter = `${text.slice(start, answer.start)}\n${text.slice(answer.end)}`;
  const headings = chatter.match(/^#/gm)?.length ?? 0;
  const isDocument = headings > 1 || /^\s*(?:[-*|]|\d+\.) |^\s*(?:```|~~~)(?!json)\w/im.test(chatter);
  if (chatter.length > LONGEST_CHATTER || isDocument) return undefined;
  const reading = readJson(text, maxDepth);
  // Under a title, JSON that does not parse is more often a sketch of a shape than a broken answer.
  return reading.data || !headings || answer.end === text.length ? reading : undefined;
}
