/* eslint-disable no-control-regex -- control characters are this file's subject */
import { pieced, verbatim, type Passage, type Piece } from './passage';

const ESCAPE_CODE = /\x1b\[[0-9;?]*[ -/]*[@-~]/g;

/** The text without the colour codes that a redirected terminal leaves in it. */
export function withoutEscapeCodes(text: string): Passage {
  if (!text.includes('\x1b')) return verbatim(text);
  const pieces: Piece[] = [];
  let start = 0;
  for (const code of text.matchAll(ESCAPE_CODE)) {
    pieces.push({ text: text.slice(start, code.index), start, end: code.index });
    start = code.index + code[0].length;
  }
  pieces.push({ text: text.slice(start), start, end: text.length });
  return pieced(pieces, (same) => same);
}

/** One line that a terminal shows as text: control characters and direction overrides are spelled out. */
export function printable(text: string): string {
  return text
    .replace(/[\t\r\n]+/g, ' ')
    .replace(
      /[\0-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g,
      (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
}

/** `JSON.stringify`, which leaves some controls raw that a terminal would obey, with those escaped too. */
export function jsonOf(value: unknown, indent = 0): string {
  return JSON.stringify(value, null, indent).replace(/[\x7f-\x9f]/g, printable);
}
