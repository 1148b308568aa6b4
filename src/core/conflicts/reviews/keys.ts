/** A data key or column title in lower case, without marks and separators: `line_start` gives `linestart`. */
export function keyOf(name: string): string {
  return name.toLowerCase().replace(/[^a-z]/g, '');
}

/** A data key as words: `criticalIssues` gives `critical issues`. */
export function wordsOfKey(key: string): string {
  return key.replace(/(?<=[a-z])(?=[A-Z])|[_-]/g, ' ').toLowerCase();
}
