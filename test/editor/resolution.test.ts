import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../support/workspace';
import { openEditor } from './harness/editor';

const RUN = 'specs/001-login';

async function openWith(files, options?) {
  const root = folderWith(Object.fromEntries(Object.entries(files).map(([name, text]) => [`${RUN}/${name}`, text])));
  const editor = await openEditor(root, options);
  await editor.command('Crosscheck: Show Conflicts');
  await editor.treeRow('Session lifetime').waitFor();
  const read = (file) => (fs.existsSync(path.join(root, file)) ? fs.readFileSync(path.join(root, file), 'utf8') : '');
  const ledger = () =>
    read('.crosscheck/decisions.jsonl')
      .split('\n')
      .filter(Boolean)
      .map((line) => JSON.parse(line));
  return { editor, read, ledger };
}

test('a person sets the context, overrules security, dismisses, and applies the rest after a preview', async () => {
  const { editor, read, ledger } = await openWith({
    'spec.md': 'Sessions expire after 30 minutes.\n\nUploads are limited to 25 MB.\n\nThe page size is 50 items.\n',
    'plan.md': 'Upload limit: 10 MB\n\nThe page size is 20 items.\n',
    'security.md': 'Session lifetime: 15 minutes\n',
  });

  await editor.command('Crosscheck: Set Run Context');
  await editor.pick('Production incident');
  await editor.page.keyboard.press('Enter');
  await expect.poll(() => read('crosscheck.yaml')).toContain('incident');

  await editor.command('Crosscheck: Use a Side');
  await editor.pick('Session lifetime');
  await editor.pick('Sessions expire after');
  await editor.press('Overrule');
  await editor.answer('Overrule Security', 'Kiosks lock themselves.');
  await expect.poll(ledger).toMatchObject([{ method: 'person', reason: 'Kiosks lock themselves.' }]);
  expect(read(`${RUN}/security.md`)).toBe('Session lifetime: 30 minutes\n');

  await editor.command('Crosscheck: Dismiss Conflict');
  await editor.pick('Page size');
  await editor.answer('Dismiss Conflict', 'Two lists.');
  await expect.poll(() => ledger()[1]).toMatchObject({ action: 'dismiss', reason: 'Two lists.' });

  await editor.command('Crosscheck: Apply All Suggestions');
  await expect.poll(editor.editorText).toContain('+Upload limit: 25 MB');
  await editor.page.getByRole('button', { name: 'OK', exact: true }).waitFor();
  await editor.screenshot('apply-all-suggestions');
  expect(read(`${RUN}/plan.md`)).toContain('10 MB');
  await editor.page.getByRole('button', { name: 'OK', exact: true }).click();
  await editor.notification('Applied 1 suggestion.').waitFor();
  expect(read(`${RUN}/plan.md`)).toBe('Upload limit: 25 MB\n\nThe page size is 20 items.\n');
});

test("the council's compromise is offered, applied, and passed on to the agents", async () => {
  const reply = { side: null, resolution: '45 minutes', reason: 'It serves both.' };
  const script = `process.stdin.resume().on('end', () => console.log(${JSON.stringify(JSON.stringify(reply))}));`;
  const model = path.join(folderWith({ 'model.cjs': script }), 'model.cjs');
  const { editor, read, ledger } = await openWith(
    { 'spec.md': 'Sessions expire after 30 minutes.\n', 'plan.md': 'Session lifetime: 2 hours\n' },
    {
      settings: {
        'crosscheck.model.provider': 'command',
        'crosscheck.model.command': `"${process.execPath}" "${model}"`,
      },
    },
  );

  await editor.command('Crosscheck: Ask the Council');
  await editor.pick('Session lifetime');
  await editor.press('Send');
  await editor.notification('suggests "45 minutes"').waitFor();
  await editor.screenshot('council');
  expect(ledger()).toEqual([]);
  await editor.press('Use This Resolution');
  await expect.poll(ledger).toMatchObject([{ method: 'council', resolution: '45 minutes' }]);
  expect(read(`${RUN}/plan.md`)).toBe('Session lifetime: 45 minutes\n');

  await editor.command('Crosscheck: Copy Message for Agent');
  await editor.pick('Session lifetime');
  await expect.poll(editor.clipboard).toContain('the outcome is "45 minutes"');
});
