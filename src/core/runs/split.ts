// One folder may hold several runs, told apart by their files' names.
import { groupBy } from '../collections';
import { folderOf, relativeTo, stemOf } from '../paths';
import { isAuthorWord, isToolWord, parseName, splitWords, type ParsedName } from './fileNames';
import { FILLER_WORDS, TITLE_WORDS } from './nameWords';

interface Named extends ParsedName {
  file: string;
  subfolder: string;
}

/**
 * The files of each run, under the label that tells it apart, which is empty when nothing does.
 * `gathers` is for a folder in which the outputs of unrelated work pile up, such as `reviews/`. Any other folder is
 * about one piece of work until its names prove otherwise.
 */
export function splitFolder(folder: string, files: string[], gathers: boolean): Map<string, string[]> {
  const names = files.map((file): Named => {
    const subfolder = folderOf(relativeTo(folder, file));
    const [outer, own] = [parseName(subfolder), parseName(stemOf(file))];
    const either = (key: 'workflow' | 'item' | 'round' | 'date'): string => own[key] || outer[key];
    return {
      file,
      subfolder,
      workflow: either('workflow'),
      item: either('item'),
      round: either('round'),
      date: either('date'),
      words: own.words,
    };
  });

  let groups = new Map([['', names]]);
  const splitBy = (labelsOf: (group: Named[]) => string[] | undefined): void => {
    groups = new Map(
      [...groups].flatMap(([label, group]) => {
        const labels = labelsOf(group);
        let index = 0;
        return [...groupBy(group, () => [label, labels?.[index++]].filter(Boolean).join('-'))];
      }),
    );
  };
  // In a gathering folder a run keeps its label when it is alone, so that its id survives the arrival of the next.
  const marked = (labels: string[]): string[] | undefined =>
    new Set(labels.filter(Boolean)).size > 1 || (gathers && labels.every(Boolean)) ? labels : undefined;

  splitBy((group) => marked(group.map(({ workflow }) => workflow)));
  splitBy((group) => marked(group.map(({ item }) => (gathers || /^(?:pr|mr|pull|issue)-/.test(item) ? item : ''))));
  if (gathers) splitBy(subfolderLabels);
  splitBy((group) => topicLabels(group, gathers));
  splitBy((group) => {
    const rounds = group.map(({ round }) => round);
    return rounds.some((round) => round && round !== 'round-1') && hasRepeatedAuthor(group) ? rounds : marked(rounds);
  });
  splitBy((group) =>
    hasRepeatedAuthor(group) || (gathers && !group.every(({ words }) => words.some(isAuthorWord)))
      ? marked(group.map(({ date }) => date))
      : undefined,
  );
  return new Map([...groups].map(([label, group]) => [label, group.map(({ file }) => file)]));
}

function hasRepeatedAuthor(group: Named[]): boolean {
  return (
    new Set(group.map(({ subfolder, words }) => [...parseName(subfolder).words, ...words].join())).size < group.length
  );
}

/** A subfolder is a piece of work, unless it is an agent's. */
function subfolderLabels(group: Named[]): string[] | undefined {
  const bySubfolder = groupBy(group, ({ subfolder }) => subfolder);
  if ([...bySubfolder.values()].every((files) => files.length === 1)) return undefined;
  return group.map(({ subfolder, words }) => {
    const outer = parseName(subfolder).words;
    return (words.some(isAuthorWord) ? outer : splitWords(outer).topic).join('-');
  });
}

function topicLabels(group: Named[], gathers: boolean): string[] | undefined {
  // A last word that ends several names is an author too: `login-ann`, `login-bo`, `search-ann`, `search-bo`.
  const endings = groupBy(
    group.filter(({ words }) => words.length > 1),
    ({ words }) => words.at(-1)!,
  );
  const recurring = [...endings].flatMap(([word, files]) =>
    files.length > 1 && !FILLER_WORDS.has(word) && !TITLE_WORDS.has(word) ? [word] : [],
  );
  const isAuthor = (word: string): boolean =>
    isAuthorWord(word) || (gathers && recurring.length > 1 && recurring.includes(word));
  const parts = group.map(({ words, subfolder }) =>
    splitWords([...parseName(subfolder).words.filter(isAuthorWord), ...words], isAuthor),
  );
  const topics = parts.map(({ author, topic }) => (author.length ? topic.join('-') : ''));
  const byTopic = groupBy(
    parts.filter((_, index) => topics[index]),
    ({ topic }) => topic.join('-'),
  );
  if (byTopic.size < 2) return undefined;
  // `security-audit` beside `performance-notes` is one run: a topic shows itself by having several authors.
  const shared = [...byTopic.values()].filter((authors) => authors.length > 1).length;
  const allByTools = parts.every(({ author }) => author.some(isToolWord));
  return (
    gathers
      ? shared > 0 || allByTools
      : shared > 1 && topics.every(Boolean) && !group.some(({ subfolder }) => subfolder)
  )
    ? topics
    : undefined;
}
