import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, writeFiles } from '../support/workspace';
import { openEditor } from './harness/editor';
import { LOGIN, MESSAGE, PLAN, planSaying, SPEC } from './login';

const textOf = (locator) => expect.poll(async () => (await locator.allInnerTexts()).join('\n'));

test('a contradiction is seen, fixed, undone and settled in the report', async () => {
  const root = folderWith({ [SPEC]: LOGIN[SPEC] });
  const planOnDisk = () => fs.readFileSync(path.join(root, PLAN), 'utf8');
  const editor = await openEditor(root);
  const { page, webview, statusBar } = editor;
  await textOf(statusBar).toContain('No conflicts');
  await editor.command('Crosscheck: Show Conflicts');
  await editor.treeRow('No conflicts').waitFor();

  writeFiles(root, { [PLAN]: LOGIN[PLAN] });
  await textOf(statusBar).toContain('1 conflict');
  await editor.command('View: Focus Problems');
  await page.locator('.markers-panel').getByText(MESSAGE).waitFor();
  await editor.treeRow('Session lifetime').click();
  await page.locator('.monaco-editor.focused .squiggly-warning').waitFor();
  await page.locator('.codelens-decoration').first().waitFor();

  await editor.quickFix("Use spec's side: 30 minutes");
  await expect.poll(planOnDisk).toBe(planSaying('30 minutes'));
  await expect.poll(() => fs.existsSync(path.join(root, '.crosscheck/decisions.jsonl'))).toBe(true);
  await editor.treeRow('Session lifetime').waitFor({ state: 'detached' });
  await page.locator('.squiggly-warning').waitFor({ state: 'detached' });

  await page.keyboard.press('ControlOrMeta+Z');
  await textOf(editor.treeRow('Session lifetime')).toContain('reopened');

  await editor.command('Crosscheck: Open Report');
  await textOf(webview.locator('.card .notice')).toContain('An earlier decision no longer holds');
  expect(await webview.locator('mark.stressed').allInnerTexts()).toEqual(['2 hours', '30 minutes']);
  await webview.getByTitle("Use plan's side: 2 hours").click();
  await webview.getByText('Every conflict is decided').waitFor();
  expect(fs.readFileSync(path.join(root, SPEC), 'utf8')).toContain('Sessions expire after 2 hours.');

  await editor.command('Crosscheck: Show Decided Conflicts');
  await textOf(editor.treeRow('Session lifetime')).toContain('resolved');
});

test('the report works by keyboard, follows the files, and can be saved', async () => {
  const root = folderWith(LOGIN);
  const editor = await openEditor(root);
  const { page, webview } = editor;
  await editor.command('Crosscheck: Open Report');

  await webview.getByRole('button', { name: 'plan and spec: 1 conflict' }).press('Enter');
  await webview.getByText('1 conflict between plan and spec').waitFor();
  await webview.getByRole('tab', { name: 'Findings' }).press('ArrowLeft');
  await textOf(webview.locator('.verdict h2')).toContain('plan');
  await page.keyboard.press('ArrowRight');
  await webview.getByRole('button', { name: 'spec.md:5' }).press('Enter');
  await expect.poll(editor.editorText).toContain('Sessions expire');

  writeFiles(root, { [PLAN]: planSaying('3 days') });
  await textOf(webview.locator('.side h4')).toBe('3 days\n30 minutes');

  await webview.getByRole('button', { name: 'Save…' }).click();
  const destination = page.locator('.quick-input-box input');
  await expect.poll(() => destination.inputValue()).toContain('crosscheck-report.html');
  await page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
  await editor.notification('Saved the report').waitFor();
  expect(fs.readFileSync(path.join(root, 'crosscheck-report.html'), 'utf8')).toContain('3 days</mark>');

  fs.rmSync(path.join(root, 'specs'), { recursive: true });
  await webview.getByText('This run is gone').waitFor();
  await editor.command('Crosscheck: Show Conflicts');
  await page.getByText('No files written by agents were found').waitFor();
});
