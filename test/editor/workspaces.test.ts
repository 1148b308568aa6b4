import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, writeFiles } from '../support/workspace';
import { openEditor } from './harness/editor';
import { conflictIn, LOGIN, planSaying, SPEC, specSaying } from './login';

const statusOf = (editor) => expect.poll(async () => (await editor.statusBar.allInnerTexts()).join().trim());

test('it starts by itself for a hidden run that git ignores, and opens a copy of an example', async () => {
  const root = folderWith({
    '.git/HEAD': 'ref: refs/heads/main\n',
    '.gitignore': '.planning/\n',
    ...conflictIn('.planning/research'),
  });
  const editor = await openEditor(root);
  await statusOf(editor).toBe('1 conflict');

  await editor.command('Crosscheck: Open Example');
  const [example] = await Promise.all([editor.page.waitForEvent('popup'), editor.pick('Spec pipeline')]);
  await example.locator('.statusbar-item', { hasText: /\d conflicts?/ }).waitFor({ timeout: 60_000 });
  expect(new URL(example.url()).searchParams.get('folder')).toMatch(/globalStorage.*login-spec$/);
});

test('every root is watched, and a root inside another shows its runs once', async () => {
  const parent = folderWith({
    ...conflictIn('web/apps/shop/specs/001-cart'),
    ...conflictIn('api/.kiro/specs/tokens'),
    'api/.kiro/specs/tokens/plan.md': planSaying('30 minutes'),
    'all.code-workspace': { folders: [{ path: 'web' }, { path: 'api' }, { path: 'web/apps/shop' }] },
  });
  const editor = await openEditor(path.join(parent, 'all.code-workspace'));
  await editor.command('Crosscheck: Show Conflicts');
  await editor.treeRow('tokens').waitFor();
  await editor.treeRow('001-cart').waitFor();

  writeFiles(parent, conflictIn('api/.kiro/specs/tokens'));
  await expect.poll(() => editor.treeRow('tokens').innerText()).toContain('1 conflict');
  await statusOf(editor).toBe('2 conflicts');

  writeFiles(parent, { 'all.code-workspace': { folders: [{ path: 'web' }] } });
  await editor.treeRow('tokens').waitFor({ state: 'detached' });
  await statusOf(editor).toBe('1 conflict');
  await editor.treeRow('001-cart').waitFor();
});

test('Restricted Mode detects and validates, shows markup as text, and runs nothing until it is trusted', async () => {
  const markup = '<img src=x> [run](command:crosscheck.showLog)';
  const root = folderWith({
    ...LOGIN,
    [SPEC]: specSaying(`30 minutes ${markup}`),
    'specs/001-login/<b>$(bug).json': { status: 'fine', summary: 'Done' },
    'crosscheck.yaml': 'contracts:\n  - { files: "specs/*/*.json", schema: standard, validators: [mark.cjs] }\n',
    'mark.cjs': "require('node:fs').writeFileSync(`${__dirname}/ran`, '');\nmodule.exports = () => [];\n",
  });
  const hasRun = () => fs.existsSync(path.join(root, 'ran'));
  const editor = await openEditor(root, { trusted: false });
  const { page, webview } = editor;
  await page.locator('.statusbar-item', { hasText: 'Restricted Mode' }).waitFor();
  await editor.command('Crosscheck: Show Conflicts');
  await editor.treeRow('Session lifetime').waitFor();
  expect(await editor.treeRow('status must be one of').textContent()).toContain('<b>$(bug).json');

  await editor.command('Crosscheck: Open Report');
  await webview.locator('blockquote', { hasText: markup }).waitFor();
  expect(await webview.locator('img, a').count()).toBe(0);
  expect(await webview.getByRole('button', { name: 'Deep Check' }).isDisabled()).toBe(true);
  expect(hasRun()).toBe(false);

  await editor.command('Workspaces: Manage Workspace Trust');
  await page
    .locator('.workspace-trust-editor')
    .getByRole('button', { name: /^Trust(,|$)/ })
    .first()
    .click();
  await expect.poll(hasRun).toBe(true);
});
