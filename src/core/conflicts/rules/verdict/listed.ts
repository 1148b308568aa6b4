// A list or table of verdicts, one for each part of the work: `- parser.ts: APPROVE`.
import type { Statement } from '../../../claims/types';
import { flatten, readLabelled, type Reading } from './reading';

const VERDICTS_TITLE = /\bverdicts?\W*$/i;
// The part's name, and the colon or dash after it.
const NAMED_PART = /^(.{2,120}?)(?::[*_]{0,2}| [—–-]) +/;
const FILE_NAME = /[\w-]+\.[a-z]{1,5}\b/;

/** Reviewers give a file with or without its folder and a remark. */
function partOf(name: string): string {
  return FILE_NAME.exec(name)?.[0] ?? flatten(name.replace(/\(.*/, '').replace(/^\W*\d+[.)]/, ''));
}

export function listedVerdict(statement: Statement): (Reading & { from: number; part: string }) | undefined {
  const { text, row, column, listItem, headings, leadIn, previous } = statement;
  const title = row ? row.columns[column!] : (leadIn?.text ?? headings.at(-1));
  if (previous || !(row ? column : listItem) || !VERDICTS_TITLE.test(title ?? '')) return undefined;
  const named = row ? undefined : NAMED_PART.exec(text);
  const name = row ? row.cells.find((cell) => /\p{L}{2}/u.test(cell)) : named?.[1];
  const from = named?.[0].length ?? 0;
  const reading = name && readLabelled('verdict', text.slice(from), true);
  return reading ? { ...reading, from, part: partOf(name.slice(0, 200)) } : undefined;
}
