import { memoize } from '../collections';
import type { Passage } from '../text/passage';
import { parseBlocks, type Block } from './markdown';
import type { Artifact } from './types';

// Keyed by the body, which outlives the renamed copies that runs make of an artifact.
const blocksOfBody = memoize((body: Passage) => parseBlocks(body.text));

/** The blocks of a Markdown or text artifact, parsed once. Data has none. */
export function blocksOf({ format, body }: Artifact): Block[] {
  return format === 'markdown' || format === 'text' ? blocksOfBody(body) : [];
}
