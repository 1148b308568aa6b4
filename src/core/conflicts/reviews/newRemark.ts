import { plainText } from '../../claims/terms';
import { once } from '../../collections';
import { locationsIn, symbolsIn } from './locations';
import type { Remark, StatedRating } from './types';

/** A remark says what it is about early on; the rest is evidence and advice. */
const TELLING_LENGTH = 1500;

// `3.`, `Finding 2.1:`, `SEC-H04`, `[F-2]`.
const ID =
  /^\W*(?:(?:[Ff]inding|FINDING|[Ii]ssue|ISSUE|[Bb]ug|BUG) #?)?((?:[A-Z]{1,8}-){0,2}[A-Z]{0,3}\d{1,3}(?:[.-]\d{1,3})*(?:-[a-z]{1,5}(?=\.))?)(?:[.:)\]]|\s+[—–·-]|(?<=\d\.\d+|-\w+)\s|$)/;
const EDGES = /^(?:[^\p{L}\p{N}_(/.@"'“$]|[.(] |\(\))+|(?:[\s:·—–|,.-]|\(\)){1,12}$/gu;

export function withoutCode(text: string): string {
  return text.includes('```')
    ? text
        .split('```')
        .filter((_, index) => index % 2 === 0)
        .join('\n')
    : text;
}

/** The part of a remark that says what it is about. */
export function gistOf(text: string): string {
  return withoutCode(text.slice(0, 4 * TELLING_LENGTH)).slice(0, TELLING_LENGTH);
}

// Stands in for the rating while its tag is cut out.
const MARK = '\u2063';
const QUALIFIED = `${MARK}(?:[ -](?:severity|priority|risk|impact))?`;
const ENCLOSED = `[[(](?:severity:? )?[^\\w()[\\]]*${QUALIFIED}[^()[\\]]*[\\])]`;
const SET_OFF = `(?<=^\\W*|[·—–|:-]\\W+)${QUALIFIED}(?:-\\d+)?(?!-\\w)(?=\\W*$|\\W*[·—–|:]|\\W+-)`;
const tagPattern = once(() => new RegExp(`${ENCLOSED}|${SET_OFF}`, 'i'));

/** The title without the tag that holds its rating. A rating that is part of the sentence stays. */
function withoutTag(title: string, { word }: StatedRating): string {
  const at = title.indexOf(word);
  if (at < 0) return title;
  const marked = title.slice(0, at) + MARK + title.slice(at + word.length);
  return marked.replace(tagPattern(), '').replace(MARK, word);
}

/** `title` is as written, with its number, tags and marks. */
export function newRemark(parts: Pick<Remark, 'title' | 'titleSpan' | 'span' | 'text' | 'id' | 'rating'>): Remark {
  const written = parts.title.slice(0, 400);
  const untagged = parts.rating ? withoutTag(written, parts.rating) : written;
  const numbered = ID.exec(untagged);
  const title = plainText(untagged.slice(numbered?.[0].length ?? 0).replace(/^\W*\[[\w /-]{1,24}\](?!\()/, ''));
  const gist = `${written}\n${gistOf(parts.text)}`;
  return {
    ...parts,
    title: title.replace(EDGES, '') || plainText(written),
    id: parts.id ?? numbered?.[1],
    locations: locationsIn(gist),
    symbols: symbolsIn(gist),
    restatements: [],
  };
}
