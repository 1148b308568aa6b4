import { diffWords } from 'diff';
import { html, type Html } from '../html';

/** Between sentences that share less than this, nearly every word differs, and marking them would say nothing. */
const LEAST_SHARED = 0.5;

/** Code, or the marks of bold and of a list item, which only get in the way of reading. */
const MARKDOWN = /`([^`\n]+)`|(?<![/*])\*\*(?![/*])|^[-*] (?:\[[ xX]\] )?/g;

type Marking = 'plain' | 'differs' | 'stressed';

/** For each character of `quote`: whether it is among the stressed words, or else differs from `rival`. */
function markingsOf(quote: string, stress: string, rival: string): Marking[] {
  const markings = new Array<Marking>(quote.length).fill('plain');
  const isNarrow = stress !== '' && stress.length < quote.length && quote.includes(stress);
  const parts = rival ? diffWords(rival, quote, { ignoreCase: true }).filter(({ removed }) => !removed) : [];
  const shared = parts.reduce((sum, { added, value }) => sum + (added ? 0 : value.length), 0);

  if (!isNarrow || shared >= Math.max(quote.length, rival.length) * LEAST_SHARED) {
    let offset = 0;
    for (const { added, value } of parts) {
      const words = value.trim();
      const start = quote.indexOf(words, offset);
      if (start < 0) continue;
      offset = start + words.length;
      if (added) markings.fill('differs', start, offset);
    }
  }
  if (isNarrow) markings.fill('stressed', quote.indexOf(stress), quote.indexOf(stress) + stress.length);
  return markings;
}

function marked(quote: string, markings: Marking[], start: number, end: number): Html[] {
  const pieces: Html[] = [];
  for (let from = start, to = start + 1; to <= end; to++) {
    const marking = markings[from];
    if (to < end && markings[to] === marking) continue;
    const text = quote.slice(from, to);
    pieces.push(marking === 'plain' ? html`${text}` : html`<mark class="${marking}">${text}</mark>`);
    from = to;
  }
  return pieces;
}

/** A quote with `stress` and the words that differ from `rival` marked. */
export function markedQuote(quote: string, { stress = '', rival = '' } = {}): Html {
  const markings = markingsOf(quote, stress, rival);
  const pieces: Html[] = [];
  let offset = 0;
  for (const { 0: whole, 1: code, index } of quote.matchAll(MARKDOWN)) {
    pieces.push(...marked(quote, markings, offset, index));
    offset = index + whole.length;
    if (code) pieces.push(html`<code>${marked(quote, markings, index + 1, offset - 1)}</code>`);
  }
  return html`${pieces}${marked(quote, markings, offset, quote.length)}`;
}
