import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../support/workspace';
import { openEditor } from './harness/editor';

test('a merge is shown with its clashes and sources, and saved only on request', async () => {
  const files = {
    'reviews/codex.json': { limits: { retries: 3, pageSize: 20 }, owners: ['<b>web</b>'] },
    'reviews/gemini.json': { limits: { retries: 5, pageSize: 20 }, owners: ['api'] },
  };
  const root = folderWith(files);
  const read = (file) => JSON.parse(fs.readFileSync(path.join(root, file), 'utf8'));
  const editor = await openEditor(root);
  const { webview, page } = editor;
  await editor.command('Crosscheck: Merge Outputs');
  await expect.poll(() => webview.getByRole('alert').textContent()).toBe('1 clash is open: $.limits.retries.');
  expect(await webview.getByRole('button', { name: 'Save' }).isDisabled()).toBe(true);

  await webview.getByLabel('On a clash').selectOption('highest-wins');
  await expect.poll(() => webview.locator('.row', { hasText: 'retries' }).textContent()).toMatch(/5\s+clash\s*gemini/);
  expect(await webview.locator('.row', { hasText: '<b>web</b>' }).count()).toBe(1);
  await editor.screenshot('merge');
  expect(fs.existsSync(path.join(root, 'merged.json'))).toBe(false);

  async function saveAs(file) {
    await webview.getByRole('button', { name: 'Save' }).click();
    const input = page.locator('.quick-input-box input');
    await expect.poll(() => input.inputValue()).toMatch(/merged\.json$/);
    await input.fill(path.join(root, file));
    await input.press('Enter');
  }
  await saveAs('merged.json');
  await expect
    .poll(() => read('merged.json'))
    .toEqual({ limits: { retries: 5, pageSize: 20 }, owners: ['<b>web</b>', 'api'] });
  expect(read('reviews/codex.json')).toEqual(files['reviews/codex.json']);
});
