// Finds ratings in text. Spans are of the text given, plus `offset`.
import { once } from '../../collections';
import type { Span } from '../../text/positions';
import { ratingOf, ratingPattern, widened } from './scale';
import type { StatedRating } from './types';
import { FINDING_NOUNS, SECTION_WORDS, WEAK_RATINGS } from './words';

// A rating, or two that make a range: `Low-Medium`.
const ratingWords = once(
  () => new RegExp(`(?<![\\w-])(${ratingPattern()})(?:(?: ?[-/–] ?| to )(${ratingPattern()}))?(?![a-z\\d])`, 'gi'),
);
const EMOJI_AT_END = /(🔴|🚨|🟠|🟡|🟢|🔵)[\s*_[]*$/u;

function ratingsIn(text: string, offset: number): StatedRating[] {
  const ratings: StatedRating[] = [];
  for (const { index, 0: word, 1: first, 2: second } of text.matchAll(ratingWords())) {
    const span = { start: offset + index, end: offset + index + word.length };
    const rating = { ...ratingOf(first!)!, word, span };
    const emoji = EMOJI_AT_END.exec(text.slice(Math.max(0, index - 8), index))?.[1];
    if (emoji) ratings.pop();
    // Red marks the top of the reviewer's scale, whatever the word for it.
    const isTop = emoji === '🔴' && rating.level === 'high';
    const other = ratingOf(second ?? (isTop ? 'critical' : first!))!;
    ratings.push(widened(rating, other));
  }
  return ratings;
}

/** Whether any word of the text could be a rating. */
export function mayRate(text: string): boolean {
  return text.search(ratingWords()) >= 0;
}

/** The rating that a field's value or a cell opens with. */
export function leadingRating(text: string, offset: number): StatedRating | undefined {
  const [rating] = ratingsIn(text.slice(0, 60), offset);
  return rating && !/\w/.test(text.slice(0, rating.span.start - offset)) ? rating : undefined;
}

/** The same, when it is a rating and no more: `High (data loss)`, but not `High memory use`. */
export function soleRating(text: string, offset: number): StatedRating | undefined {
  const rating = leadingRating(text, offset);
  return rating && !/^[ -][a-z]/i.test(text.slice(rating.span.end - offset)) ? rating : undefined;
}

const OPENS_TAG = /(?:^[^a-z]*|^\W*(?:[a-z]+ )?[a-z-]*\d[\w.]*\W+|[[(|·—–]\W*|\s-+\s\W*|(?:severity|priority)\W+)$/i;
const CLOSES_TAG =
  /^(?:[ -]severity\b|(?:[ -](?:priority|risk|impact|bug|issue|finding|concern|vulnerability))?[*_]*(?:-?\d+)?(?:\s*(?:$|[\])|·—–:,(])|\s-+\s))/i;
const OTHER_SCALE = /(?:confidence|effort|likelihood|complexity|cost|probability)\W*$/i;
// `Latency is high.` rates nothing.
const EVERYDAY = /^(?:high|low|important|blocking|moderate|significant)$/i;
const NAMES_A_SCALE = /^\W{0,2}[ -](?:severity|priority)/i;
const PREDICATE = /\b(?:is|are|as|it's|rated?)(?: only| just)?(?: an?)? \W{0,2}$/i;
const CLOSES_PREDICATE =
  /^\W{0,2}(?:[ -](?:severity|priority|risk|issue|bug|nit|finding|concern|vulnerability)\b|[.;,]|$)/i;

/** A rating that a title carries as a tag, `[P1] ...` or `... (High)`, or as its predicate, `... is a nit.` */
export function taggedRating(title: string, offset: number): StatedRating | undefined {
  return ratingsIn(title, offset).find(({ word, span }) => {
    if (!/\w/.test(word)) return true;
    const before = title.slice(Math.max(0, span.start - offset - 40), span.start - offset);
    const after = title.slice(span.end - offset);
    if (WEAK_RATINGS.has(word.toLowerCase()) || OTHER_SCALE.test(before)) return false;
    if (PREDICATE.test(before)) return (EVERYDAY.test(word) ? NAMES_A_SCALE : CLOSES_PREDICATE).test(after);
    const isShouted = word === word.toUpperCase() && !/[a-z]/i.test(before);
    return isShouted || (OPENS_TAG.test(before) && CLOSES_TAG.test(after));
  });
}

const FIELD = /(?:^|[|·—(*.,;] ?)[\s*_-]{0,8}(severity|priority|risk level|risk|impact)[*_]{0,2} ?[:|=]/gim;

/** The rating in a `Severity: High` field, else in a looser one such as `Impact: High`. */
export function fieldRating(text: string, offset: number): { rating: StatedRating; isSeverity: boolean } | undefined {
  let loose: StatedRating | undefined;
  for (const { index, 0: field, 1: label } of text.matchAll(FIELD)) {
    const start = index + field.length;
    const value = text.slice(start, start + 60);
    if (label!.toLowerCase() !== 'severity') loose ??= soleRating(value, offset + start);
    else {
      const rating = leadingRating(value, offset + start);
      if (rating) return { rating, isSeverity: true };
    }
  }
  return loose && { rating: loose, isSeverity: false };
}

export interface Section {
  rating?: StatedRating;
}

/** What a title such as `2. High-priority issues (4)` says of the findings under it. Undefined when it lists none. */
export function sectionOf(title: string, { start }: Pick<Span, 'start'>): Section | undefined {
  if (title.length > 90) return undefined;
  const spaced = title.replaceAll('_', ' ').replace(/(?<=\w\W*)\([^()]*\)/g, (aside) => ' '.repeat(aside.length));
  const singular = spaced.replace(/(?<=blocker|suggestion|nit|nitpick|warning)s\b/gi, ' ');
  const ratings = ratingsIn(singular, start).filter(({ word }) => !WEAK_RATINGS.has(word.toLowerCase()));
  const rest =
    singular
      .replace(ratingWords(), ' ')
      .toLowerCase()
      .match(/[a-z]{2,}/g) ?? [];
  if (!rest.every((word) => FINDING_NOUNS.has(word) || SECTION_WORDS.has(word))) return undefined;
  if (!ratings.length) return rest.some((word) => FINDING_NOUNS.has(word)) ? {} : undefined;
  // `Critical and high` holds both, while `Major suggestions` and `P2 — Important` go by their first word.
  const isList = /\band\b|[&,]|\s\/\s/.test(spaced);
  return { rating: isList ? ratings.reduce(widened) : ratings[0] };
}
