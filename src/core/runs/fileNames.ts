import { FILLER_WORDS, ROLE_WORDS, TITLE_WORDS, TOOL_WORDS } from './nameWords';

export interface ParsedName {
  /** Such as `workflow-456`. */
  workflow: string;
  /** The numbered thing under review, such as `pr-12`. */
  item: string;
  /** Such as `round-2`. */
  round: string;
  date: string;
  /** The rest, in lower case. */
  words: string[];
}

const WORKFLOW = /\b(?:workflow|wf|run|session)-((?:[a-z]*\d[a-z\d]*)(?:-[a-f\d]*\d[a-f\d]*\b)*)/;
const ITEM =
  /\b(pr|mr|pull|issue|ticket|task|story|epic|phase|sprint|milestone|feature|bug|commit|adr|rfc)-?(\d[\da-f]*(?:-\d+\b)*)\b|^(\d{3,})\b/;
const ROUND = /\b(?:iter|iteration|round|pass|attempt|cycle|rev|revision)-?(\d+)\b|(?<!deepseek-)\b[rv](\d{1,2})\b/;
const DATE = /\b(20\d\d)-?([01]\d)-?([0-3]\d)(?:[t-]?\d\d-?\d\d(?:-?\d\d)?z?)?\b/;

/** Takes apart a path without its extension. */
export function parseName(path: string): ParsedName {
  let rest = path
    .normalize()
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, '-');
  const take = (pattern: RegExp, name: (match: RegExpExecArray) => string): string => {
    const match = pattern.exec(rest);
    if (match) rest = rest.replace(match[0], '');
    return match ? name(match) : '';
  };
  return {
    workflow: take(WORKFLOW, ([, id]) => `workflow-${id}`),
    date: take(DATE, ([, year, month, day]) => `${year}-${month}-${day}`),
    round: take(ROUND, ([, long, short]) => `round-${Number(long ?? short)}`),
    item: take(ITEM, ([, kind, id, bare]) => bare ?? `${kind}-${id}`),
    words: rest.split('-').filter(Boolean),
  };
}

/** True for `gpt` and for `gpt5`. */
export function isToolWord(word: string): boolean {
  return TOOL_WORDS.has(word) || TOOL_WORDS.has(word.replace(/\d\w*$/, ''));
}

export function isAuthorWord(word: string): boolean {
  return isToolWord(word) || ROLE_WORDS.has(word);
}

/** The words that say who wrote the file, and those that say what it is about. */
export function splitWords(words: string[], isAuthor = isAuthorWord): { author: string[]; topic: string[] } {
  const author: string[] = [];
  const topic: string[] = [];
  let afterAuthor = false;
  for (const [index, word] of words.entries()) {
    const isTitle = TITLE_WORDS.has(word);
    const completesName: boolean = afterAuthor && (isTitle || /^\d\w?$/.test(word));
    afterAuthor = isAuthor(word) || completesName;
    const isOrdinal = index === 0 && /^\d\d?[a-z]?$/.test(word);
    if (afterAuthor) author.push(word);
    else if (!isTitle && !isOrdinal && !FILLER_WORDS.has(word)) topic.push(word);
  }
  return { author, topic };
}
