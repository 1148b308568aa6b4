// A run as numbered lines, cut into pieces that a request or a page can be filled with.
import { blocksOf } from '../artifacts/blocks';
import type { Artifact } from '../artifacts/types';
import { groupBy } from '../collections';
import { answerOf, bodyLinesOf } from './quotes';

export interface Section {
  artifact: Artifact;
  /** Its position among the sections of its artifact. */
  index: number;
  /** The titles that it stands under. */
  trail: string;
  /** Each line opens with its number, so no text of an artifact can pass for a part of the prompt. */
  text: string;
  lines: number[];
}

const LINE_END = /\r\n?|\n/;
const LONGEST_TRAIL = 160;

/** A line that is too long goes on under the same number, broken where a sentence or a word ends. */
function piecesOf(line: string, longest: number): string[] {
  const pieces: string[] = [];
  let start = 0;
  while (line.length - start > longest) {
    const window = line.slice(start, start + longest).replace(/[\ud800-\udbff]$/, '');
    const breaks = ['. ', '",', ' ', ','].map((mark) => window.lastIndexOf(mark) + mark.length);
    const length = breaks.find((at) => at > longest / 2) ?? window.length;
    pieces.push(window.slice(0, length));
    start += length;
  }
  return [...pieces, line.slice(start)];
}

/** Cuts at headings, and wherever a section would have more than about `longest` characters. Blank lines are left out. */
export function sectionsOf(artifact: Artifact, longest: number): Section[] {
  const { start, end } = answerOf(artifact);
  const lines = bodyLinesOf(artifact);
  const trails = new Map(
    blocksOf(artifact)
      .filter((block) => block.kind === 'heading')
      .map((heading) => [lines.lineOf(heading.start), [...heading.headings, heading].map(({ title }) => title)]),
  );
  const sections: Section[] = [];
  let trail = '';
  let number = lines.lineOf(start) - 1;
  for (const line of artifact.body.text.slice(start, end).split(LINE_END)) {
    const titles = trails.get(++number);
    if (titles) trail = titles.join(' > ').slice(-LONGEST_TRAIL);
    for (const piece of line.trim() ? piecesOf(line, longest) : []) {
      const open = sections.at(-1);
      const numbered = `${number}| ${piece}\n`;
      if (open?.trail === trail && open.text.length + numbered.length <= longest) {
        open.text += numbered;
        open.lines.push(number);
      } else sections.push({ artifact, index: sections.length, trail, text: numbered, lines: [number] });
    }
  }
  return sections;
}

export const headerOf = ({ file, agent }: Artifact): string =>
  `\n=== file ${JSON.stringify(file)}, written by ${JSON.stringify(agent)} ===\n`;

export const gapBefore = ({ trail }: Section): string =>
  `(lines left out${trail && `; what follows stands under ${JSON.stringify(trail)}`})\n`;

/** The sections, which are in the run's order, under the names of their files. */
export function render(sections: Section[]): string {
  const files = [...groupBy(sections, ({ artifact }) => artifact)].map(([artifact, own]) => {
    const follows = (section: Section, at: number): boolean => section.index === (own[at - 1]?.index ?? -1) + 1;
    const texts = own.map((section, at) => (follows(section, at) ? '' : gapBefore(section)) + section.text);
    return headerOf(artifact) + texts.join('');
  });
  return files.join('');
}
