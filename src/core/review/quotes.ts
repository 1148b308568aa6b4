// Finds a quote in an artifact, and finds it again after the artifact has been edited.
import type { Artifact } from '../artifacts/types';
import { memoize, once } from '../collections';
import { fingerprint } from '../text/hash';
import type { Passage } from '../text/passage';
import { Lines, type Span } from '../text/positions';
import { fold, type Folded } from './fold';

/** A quote with enough about its place to tell it from the same words elsewhere in the file. */
export interface Pin {
  file: string;
  quote: string;
  line: number;
  /** How often the file held these words. */
  occurrences: number;
  /** Fingerprints of the text on either side. */
  before: string;
  after: string;
}

const MOST_OCCURRENCES = 1000;
const CONTEXT_LENGTH = 80;
/** A longer quote may break off inside a word. */
const SHORT_QUOTE = 20;

const viewsOf = memoize(({ text }: Passage) => ({
  lines: new Lines(text),
  space: once(() => fold(text, 'space')),
  marks: once(() => fold(text, 'marks')),
  marksAndEscapes: once(() => fold(text, 'marksAndEscapes')),
}));

/** The lines of the body, which are the file's unless an envelope wraps it. */
export const bodyLinesOf = ({ body }: Artifact): Lines => viewsOf(body).lines;

/** The part of the body that the agent wrote: all of it, but for the envelope around data. */
export function answerOf({ envelope, data, body, text }: Artifact): Span {
  return envelope && data && body.text.length === text.length ? data.span : { start: 0, end: body.text.length };
}

/** Such as `2 hours` in `12 hours` or `1.2 hours`, and `allowed` in `disallowed`. */
function cutsAWord(text: string, { start, end }: Span): boolean {
  const before = text.slice(Math.max(0, start - 2), start).replace(/\\[nrt]/, '');
  const opening = `${before}\0${text[start]}`;
  const closing = `${text[end - 1]}\0${text.slice(end, end + 2)}`;
  const joinsNumbers = /\d[.,]?\0[.,]?\d/;
  const joinsLetters = /[a-z]\0[a-z]/i;
  if (joinsNumbers.test(opening) || joinsNumbers.test(closing) || joinsLetters.test(opening)) return true;
  return end - start < SHORT_QUOTE && joinsLetters.test(closing);
}

function search(artifact: Artifact, folded: Folded, wanted: string): Span[] {
  if (!/[\p{L}\p{N}]/u.test(wanted)) return [];
  const answer = answerOf(artifact);
  const spans: Span[] = [];
  let at = folded.text.indexOf(wanted);
  for (let tries = 0; at >= 0 && tries < MOST_OCCURRENCES; tries++) {
    const span = folded.locate({ start: at, end: at + wanted.length });
    if (span.start >= answer.start && span.end <= answer.end && !cutsAWord(artifact.body.text, span)) spans.push(span);
    at = folded.text.indexOf(wanted, at + 1);
  }
  return spans;
}

/** Every place that holds the quote, allowing only for white space, Markdown marks and the escapes of data. */
function occurrencesOf(artifact: Artifact, quote: string): Span[] {
  const views = viewsOf(artifact.body);
  const isProse = artifact.format === 'markdown' || artifact.format === 'text';
  const loose = search(artifact, isProse ? views.marks() : views.marksAndEscapes(), fold(quote, 'marks').text);
  // A quote that keeps its marks but joins its lines no longer shows which of them are marks.
  return loose.length ? loose : search(artifact, views.space(), fold(quote, 'space').text);
}

function contextOf({ body: { text } }: Artifact, { start, end }: Span): Pick<Pin, 'before' | 'after'> {
  const words = (from: number, to: number): string => text.slice(Math.max(0, from), to).replace(/[\s*`~]+/g, '');
  return {
    before: fingerprint(words(start - 4 * CONTEXT_LENGTH, start).slice(-CONTEXT_LENGTH)),
    after: fingerprint(words(end, end + 4 * CONTEXT_LENGTH).slice(0, CONTEXT_LENGTH)),
  };
}

function nearestFirst(artifact: Artifact, spans: Span[], line: number): Span[] {
  const distance = ({ start }: Span): number => Math.abs(bodyLinesOf(artifact).lineOf(start) - line);
  return spans.toSorted((a, b) => distance(a) - distance(b));
}

/** Undefined when the artifact does not say this. The line only chooses among several occurrences. */
export function pinQuote(artifact: Artifact, quote: string, line = 1): Pin | undefined {
  const spans = occurrencesOf(artifact, quote);
  const [span] = nearestFirst(artifact, spans, line);
  if (!span) return undefined;
  return {
    file: artifact.file,
    quote,
    line: bodyLinesOf(artifact).lineOf(span.start),
    occurrences: spans.length,
    ...contextOf(artifact, span),
  };
}

/** Where the pinned quote stands now, and whether the text around it has changed. Undefined when it is gone. */
export function followPin(artifact: Artifact, pin: Pin): { span: Span; isDisturbed: boolean } | undefined {
  const candidates = nearestFirst(artifact, occurrencesOf(artifact, pin.quote), pin.line).map((span) => {
    const { before, after } = contextOf(artifact, span);
    return { span, likeness: Number(before === pin.before) + Number(after === pin.after) };
  });
  const [best] = candidates.toSorted((a, b) => b.likeness - a.likeness);
  // When an occurrence has gone, the finding must not move on to another that merely has the same words.
  if (!best || (candidates.length < pin.occurrences && best.likeness < 2)) return undefined;
  return { span: best.span, isDisturbed: best.likeness < 2 };
}
