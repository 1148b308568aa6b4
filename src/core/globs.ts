import picomatch from 'picomatch';

const matchers = new Map<string, (path: string) => boolean>();

/** Matches a workspace path against one glob or any of several. Hidden folders match like any other. */
export function matchesGlob(path: string, globs: string | string[]): boolean {
  if (Array.isArray(globs)) return globs.some((glob) => matchesGlob(path, glob));
  let matcher = matchers.get(globs);
  if (!matcher) {
    const glob = globs.replace(/^\.\/|\/+$/g, '') || '.';
    const matches = picomatch(glob, { dot: true, nocase: true });
    matcher = (candidate) => (candidate || '.') === glob || matches(candidate);
    matchers.set(globs, matcher);
  }
  return matcher(path);
}

/** The folder that all matches of a glob lie under. Undefined for a plain path. */
export function globBase(glob: string): string | undefined {
  const { isGlob, base } = picomatch.scan(glob);
  return isGlob ? base : undefined;
}

/** The glob that matches only this path. */
export function literalGlob(path: string): string {
  return path.replace(/[*?[\]{}()!+@|\\]/g, '\\$&');
}
