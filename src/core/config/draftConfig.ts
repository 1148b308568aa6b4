import { stringify } from 'yaml';
import { groupBy } from '../collections';
import { literalGlob } from '../globs';
import { childOf, folderOf, nameOf, stemOf } from '../paths';
import { isToolWord, parseName } from '../runs/fileNames';
import type { RunFiles } from '../runs/types';

const OUTPUT_FOLDER = /^\.?(?:agents?[-_])?(?:out|outputs?|artifacts|critiques|code-reviews?|review)$/i;
const MOST_LISTED = 20;

export interface ConfigDraft {
  text: string;
  /** The folders that it adds to the known runs. */
  folders: string[];
  contracts: { files: string; schema: string }[];
}

/** A first `crosscheck.yaml`, from the workspace's known runs and all of its files that could be artifacts. */
export function draftConfig(runs: RunFiles[], files: string[]): ConfigDraft {
  const known = new Set(runs.flatMap((run) => run.files));
  const isSchema = (file: string): boolean => /\.schema\.json$/i.test(file);
  const others = groupBy(
    files.filter((file) => !known.has(file) && !isSchema(file)),
    folderOf,
  );
  const folders = [...others]
    .filter(([folder, inside]) => folder && looksLikeOutputs(folder, inside))
    .map(([folder]) => folder);

  const outputs = [...known, ...folders.flatMap((folder) => others.get(folder)!)].filter((file) => !isSchema(file));
  const contracts = files.filter(isSchema).flatMap((schema) => {
    const name = nameOf(schema).replace(/\.schema\.json$/i, '');
    const matching = outputs.filter((file) => /\.json$/i.test(file) && nameOf(file).startsWith(name));
    return [...new Set(matching.map(folderOf))].map((folder) => ({
      files: childOf(literalGlob(folder), `${literalGlob(name)}*.json`),
      schema,
    }));
  });

  const listed = runs.slice(0, MOST_LISTED).map(({ id, layout }) => `#   ${id.replace(/\s+/g, ' ')} (${layout})`);
  const text = [
    'version: 1',
    '',
    ...(runs.length
      ? ['# Found without configuration:', ...listed, ...(runs.length > MOST_LISTED ? ['#   and more'] : [])]
      : []),
    "# More folders of agents' files. Each folder that a glob matches is a run.",
    folders.length ? stringify({ runs: folders.map(literalGlob) }) : '# runs:\n#   - docs/design/*\n',
    '# What outputs must look like: a JSON Schema, or a built-in contract such as standard.',
    contracts.length ? stringify({ contracts }) : '# contracts:\n#   - files: out/*.json\n#     schema: standard\n',
    '# Switch a rule off, or give its conflicts another severity.',
    '# rules:\n#   severity: low\n',
  ].join('\n');
  return { text, folders, contracts };
}

function looksLikeOutputs(folder: string, files: string[]): boolean {
  const byTools = files.filter((file) => parseName(stemOf(file)).words.some(isToolWord));
  return byTools.length > 1 || (files.length > 1 && OUTPUT_FOLDER.test(nameOf(folder)));
}
