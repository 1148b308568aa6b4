import { uniqueBy } from '../../collections';
import { nameOf } from '../../paths';
import type { CodeLocation } from './types';
import { FILE_EXTENSIONS } from './words';

const PATH = /(?<![\w@./-])([\w@./-]{1,200}\.([a-z]{1,7})|(?:Docker|Make)file)\b(?!\()/g;
// What follows a path: `:12`, `:12-20`, `#L12-L20`, ` (lines 12–20)`.
const LINES = /^(?::L?|#L|[`*]{0,3},? \(?(?:at |on )?(?:lines?:?[*]{0,2} ~?|L))(\d{1,6})(?: ?[-–] ?L?(\d{1,6}))?/i;
const PRODUCT_NAME = /^[A-Z][a-z]+\.js$/;

/** The files that a text names, each with its lines where they are given. */
export function locationsIn(text: string): CodeLocation[] {
  const locations: CodeLocation[] = [];
  for (const { index, 0: path, 2: extension } of text.matchAll(PATH)) {
    const lines = LINES.exec(text.slice(index + path.length, index + path.length + 40));
    if (lines) locations.push({ path, line: Number(lines[1]), endLine: Number(lines[2] ?? lines[1]) });
    else if (!extension || (FILE_EXTENSIONS.has(extension) && !PRODUCT_NAME.test(path))) locations.push({ path });
  }
  return uniqueBy(locations, describeLocation);
}

/** Such as `src/db.ts:12-20`. */
export function describeLocation({ path, line, endLine = line }: CodeLocation): string {
  if (line === undefined) return path;
  return endLine === line ? `${path}:${line}` : `${path}:${line}-${endLine}`;
}

/** Reviewers shorten paths, so one may be the end of the other. */
export function isSameFile(a: CodeLocation, b: CodeLocation): boolean {
  const [one, other] = [a, b].map(({ path }) => `/${path.replace(/^\.?\//, '')}`) as [string, string];
  return one.endsWith(other) || other.endsWith(one);
}

const NEAR_LINES = 3;

export function isSamePlace(a: CodeLocation, b: CodeLocation): boolean {
  if (a.line === undefined || b.line === undefined) return false;
  const touch = a.line <= (b.endLine ?? b.line) + NEAR_LINES && b.line <= (a.endLine ?? a.line) + NEAR_LINES;
  return touch && isSameFile(a, b);
}

export function fileNameOf({ path }: CodeLocation): string {
  return nameOf(path);
}

// A name in backticks, or one that its spelling gives away: `parseId`, `parse_id`, `parse()`.
const SYMBOL =
  /`([A-Za-z_$][\w$.:]{1,80})(?:\([^`\n]{0,80}\))?`|(?<![\w./-])([A-Za-z][a-z\d]{1,40}(?:[A-Z]|_)[a-z]\w{0,60}|[a-z]\w{1,60}(?=\(\)))/g;

/** The identifiers that a text names. */
export function symbolsIn(text: string): string[] {
  const symbols = new Set<string>();
  for (const { index, 0: whole, 1: quoted, 2: bare } of text.matchAll(SYMBOL)) {
    const extension = /\.([a-z]+)(?::\d+)?$/.exec(
      quoted ?? /^\.[a-z]+/.exec(text.slice(index + whole.length, index + whole.length + 8))?.[0] ?? '',
    );
    if (!FILE_EXTENSIONS.has(extension?.[1])) symbols.add((quoted ?? bare)!);
  }
  return [...symbols];
}
