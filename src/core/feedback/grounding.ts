// Checks an artifact's citations against the workspace.
import { placeOf } from '../artifacts/place';
import type { Artifact } from '../artifacts/types';
import { groupBy, once, uniqueBy } from '../collections';
import { folderOf, nameOf, resolvePath } from '../paths';
import { count, excerpt } from '../text/words';
import { allFiles } from '../workspace/allFiles';
import type { Project } from '../workspace/project';
import { readText } from '../workspace/readText';
import { citationsOf, type Citation } from './citations';
import type { Signal } from './types';

export interface Grounding {
  /** How many citations were checked. */
  checked: number;
  signals: Signal[];
}

const MOST_CITATIONS = 500;
/** A name that more files than this have, such as `index.ts`, says too little to check its lines. */
const MOST_NAMESAKES = 10;

export function checkGrounding(artifact: Artifact, { host: { files }, config }: Project): Grounding {
  if (files.kindOf('') !== 'folder') return { checked: 0, signals: [] };
  const byName = once(() => groupBy(allFiles(files), nameOf));
  // Sources are not watched, so they are read afresh and not through the project's cache.
  const texts = new Map<string, ReturnType<typeof readText>>();
  const textOf = (file: string): ReturnType<typeof readText> => {
    if (!texts.has(file)) texts.set(file, readText(files, file, config.limits.artifactBytes));
    return texts.get(file);
  };

  const faultOf = (citation: Citation): string | undefined => {
    const { path } = citation;
    const direct = ['', folderOf(artifact.file)].flatMap((folder) => resolvePath(folder, path) ?? []);
    if (!direct.length) return undefined;
    const exact = direct.filter((file) => files.kindOf(file));
    const namesakes = exact.length && path.includes('/') ? [] : (byName().get(nameOf(path)) ?? []);
    const tail = `/${path.replace(/^(?:\.+\/)+/, '')}`;
    const meant = [...exact, ...namesakes.filter((file) => `/${file}`.endsWith(tail))];
    if (!meant.length)
      return `${path} is cited, but the workspace has no such file${namesakes.length === 1 ? ` (there is ${namesakes[0]})` : ''}.`;
    if (meant.length > MOST_NAMESAKES) return undefined;
    const faults = meant
      .map(textOf)
      .map((text) => (typeof text === 'string' ? faultInText(citation, text) : undefined));
    return faults.every(Boolean) ? faults[0] : undefined;
  };

  const citations = uniqueBy(citationsOf(artifact), ({ path, line, quote }) => `${path}:${line}:${quote}`).slice(
    0,
    MOST_CITATIONS,
  );
  const signals = citations.flatMap((citation) => {
    const issue = faultOf(citation);
    return issue ? toSignal(issue, citation, artifact) : [];
  });
  return { checked: citations.length, signals };
}

function faultInText({ path, line, quote }: Citation, text: string): string | undefined {
  const lines = text.replace(/\r?\n$/, '').split('\n').length;
  if (line !== undefined && line > lines)
    return `Line ${line} of ${path} is cited, but the file has ${count(lines, 'line')}.`;
  if (quote === undefined || isInText(quote, text)) return undefined;
  return `\`${excerpt(quote, 80)}\` is quoted from ${path}, which does not contain it.`;
}

/** Quotes are shortened, annotated and reformatted, so a quote counts as absent only when no line of it is there. */
function isInText(quote: string, text: string): boolean {
  const namesIn = (code: string): string[] => code.match(/[A-Za-z_$][\w$]{2,}/g) ?? [];
  const known = new Set(namesIn(text));
  const lines = quote.split('\n').map((line) => namesIn(line.replace(/(?:^|\s)(?:\/\/|#|--|\/?\*).*/, '')));
  const telling = lines.filter((names) => names.length >= Math.min(2, lines.length));
  return !telling.length || telling.some((names) => names.every((name) => known.has(name)));
}

function toSignal(issue: string, { path, offset }: Citation, artifact: Artifact): Signal {
  return {
    source: 'grounding',
    priority: 'high',
    category: 'accuracy',
    impact: 0.8,
    issue,
    suggestion: 'Open the file and cite what is really there, or drop the claim that rests on it.',
    successCriterion: `Whatever is cited of ${path} can be found in the workspace.`,
    line: placeOf(artifact, { start: offset, end: offset }).line,
  };
}
