import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import type { Rewrite } from './rewrite';

/** A unified diff, as `git apply` reads it. */
export function diffOf({ file, before, after }: Rewrite, shownAs = file): string {
  const options = { context: 3, headerOptions: FILE_HEADERS_ONLY };
  return createTwoFilesPatch(`a/${shownAs}`, `b/${shownAs}`, before, after, undefined, undefined, options);
}
