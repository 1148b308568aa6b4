import { expect, test } from 'vitest';
import { folderWith } from '../support/workspace';
import { openEditor } from './harness/editor';

test.each([
  ['hidden and ignored by git', '.planning/research'],
  ['deep in the workspace', 'apps/web/specs/001-login'],
])('the extension starts by itself for a run that is %s', async (_, run) => {
  const root = folderWith({
    '.git/HEAD': 'ref: refs/heads/main\n',
    '.gitignore': '.planning/\n',
    [`${run}/plan.md`]: '# Plan\n',
  });
  const editor = await openEditor(root);
  await expect.poll(() => editor.statusBar.allTextContents()).toEqual([expect.stringContaining('No conflicts')]);
});
