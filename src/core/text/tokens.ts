import { countTokens as countExactly } from 'gpt-tokenizer/encoding/o200k_base';

/** Encoding takes time quadratic in the length of a word, so an unbroken stretch is counted in pieces. */
const LONG_STRETCH = /\S{200}|\s{200}/gu;

/** By OpenAI's o200k vocabulary; other models count somewhat differently. Special tokens count as plain text. */
export function countTokens(text: string): number {
  const options = { disallowedSpecial: new Set<string>() };
  let count = 0;
  let start = 0;
  for (const { 0: stretch, index } of text.matchAll(LONG_STRETCH)) {
    count += countExactly(text.slice(start, index + stretch.length), options);
    start = index + stretch.length;
  }
  return count + countExactly(text.slice(start), options);
}
