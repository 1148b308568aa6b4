import type { Command } from 'commander';
import { draftConfig } from '../../core/config/draftConfig';
import { CONFIG_FILE } from '../../core/config/types';
import { UserError } from '../../core/errors';
import { compareText } from '../../core/paths';
import { mayBeArtifact } from '../../core/runs/discover';
import { count } from '../../core/text/words';
import { FolderIndex } from '../../core/workspace/folderIndex';
import { openAround } from '../../node/openWorkspace';
import { formatOption, print, printJson } from '../output';

export function register(program: Command): void {
  program
    .command('init')
    .description(`write a ${CONFIG_FILE} from what the workspace holds`)
    .addOption(formatOption('text', 'json'))
    .action(init);
}

function init({ format }: { format: 'text' | 'json' }): void {
  const { workspace, shown } = openAround([]);
  const { files } = workspace.project.host;
  const file = shown(CONFIG_FILE);
  if (files.kindOf(CONFIG_FILE)) throw new UserError(`${file} already exists, and was left as it is.`);

  const found = new Set<string>();
  new FolderIndex(files).collect('', (path, kind) => kind === 'file' && !mayBeArtifact(path), found);
  const runs = workspace.runs();
  const { text, folders, contracts } = draftConfig(runs, [...found].sort(compareText));
  files.write([{ file: CONFIG_FILE, bytes: Buffer.from(text) }]);

  if (format === 'json')
    printJson({ version: 1, file, runs: runs.map(({ id }) => shown(id)), folders: folders.map(shown), contracts });
  else
    print(
      `Wrote ${file}: ${count(runs.length, 'run')} found, ${count(folders.length, 'folder')} and ${count(contracts.length, 'contract')} added.\n`,
    );
}
