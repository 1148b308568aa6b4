import { formatPath } from '../../artifacts/dataPath';
import { parseBlocks, type Block } from '../../artifacts/markdown';
import type { Artifact, DataNode, DataPath } from '../../artifacts/types';
import { sentencesOf } from '../../claims/sentences';
import { memoize } from '../../collections';
import type { Span } from '../../text/positions';
import { countTokens } from '../../text/tokens';

/** A piece of an output that can be read by itself. */
export interface Part {
  text: string;
  /** The titles above it. */
  section: string;
  /** Its place among the parts of the output. */
  index: number;
}

/** Data and paragraphs that are longer are taken apart. */
const LONGEST_PART = 300;
const LONGEST_CODE = 1000;
/** After this many parts that were too long, the search for one that fits ends. */
const MOST_MISSES = 200;

export const partsOf = memoize(({ body: { text }, data }: Artifact): Part[] => {
  if (!data) return partsOfProse(text);
  return dataParts(text, data.tree(), []).map((part, index) => ({ text: part, section: '', index }));
});

export function partsOfProse(text: string): Part[] {
  const parts = parseBlocks(text).flatMap((block) => {
    const section = block.headings.map(({ title }) => title).join(' > ');
    return blockParts(text, block).map((part) => ({ text: part, section }));
  });
  return parts.map((part, index) => ({ ...part, index }));
}

function sentencesIn(text: string): string[] {
  return text.length <= LONGEST_PART ? [text] : sentencesOf(text).map(({ start, end }) => text.slice(start, end));
}

function dataParts(text: string, node: DataNode, path: DataPath): string[] {
  const labelled = (value: string): string => `${formatPath(path)}: ${value}`;
  if (path.length === 0 || node.end - node.start > LONGEST_PART) {
    if (node.kind === 'object') return node.entries.flatMap(({ key, value }) => dataParts(text, value, [...path, key]));
    if (node.kind === 'array') return node.items.flatMap((item, index) => dataParts(text, item, [...path, index]));
    if (node.kind === 'string') return sentencesIn(node.value).map(labelled);
  }
  return [labelled(text.slice(node.start, node.end).replace(/\r?\n[ \t]*/g, ' '))];
}

function blockParts(text: string, block: Block): string[] {
  const at = ({ start, end }: Span): string => text.slice(start, end);
  switch (block.kind) {
    case 'heading':
      return [];
    case 'paragraph':
      return sentencesIn(at(block)).map((part, index) => (block.listItem && index === 0 ? `- ${part}` : part));
    case 'row':
      return [block.cells.map((cell, index) => `${block.columns[index] ?? ''}: ${at(cell)}`).join('; ')];
    case 'code':
      return piecesOfCode(at(block)).map((code) => `\`\`\`${block.language}\n${code}\n\`\`\``);
  }
}

function piecesOfCode(code: string): string[] {
  const pieces: string[] = [];
  for (let start = 0; start < code.length;) {
    const window = code.slice(start, start + LONGEST_CODE);
    const length = (window.length === LONGEST_CODE && window.lastIndexOf('\n') + 1) || window.length;
    pieces.push(window.slice(0, length).trimEnd());
    start += length;
  }
  return pieces;
}

/** The parts as one text, in their own order, with each section's title once. */
export function joinParts(parts: Part[]): string {
  return parts
    .toSorted((a, b) => a.index - b.index)
    .map(({ text, section }, at, all) => (section && section !== all[at - 1]?.section ? `# ${section}\n${text}` : text))
    .join('\n');
}

/** Takes parts in the given order, passing over those for which there is no room in `maxTokens`. */
export function partsWithin(parts: Part[], maxTokens: number): Part[] {
  const taken: Part[] = [];
  const sections = new Set(['']);
  let room = maxTokens;
  let misses = 0;
  for (const part of parts) {
    const title = sections.has(part.section) ? '' : `# ${part.section}\n`;
    const tokens = countTokens(`${title}${part.text}\n`);
    if (tokens <= room) {
      taken.push(part);
      sections.add(part.section);
      room -= tokens;
    } else if (++misses === MOST_MISSES) break;
  }
  // Joined text can have other tokens than its pieces.
  while (taken.length && countTokens(joinParts(taken)) > maxTokens) taken.pop();
  return taken;
}
