import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../support/workspace';
import { openEditor } from './harness/editor';

const SCHEMA = { required: ['data'], properties: { data: { type: 'object', required: ['recommendations'] } } };

test('a described contract is drafted by a model, enforced, fed back and compared', async () => {
  const standIn = path.join(
    folderWith({ 'model.cjs': `console.log(${JSON.stringify(JSON.stringify(SCHEMA))})` }),
    'model.cjs',
  );
  const root = folderWith({ 'reviews/advisor.json': { status: 'pass', summary: 'Done.', data: {} } });
  const settings = {
    'crosscheck.model.provider': 'command',
    'crosscheck.model.command': `"${process.execPath}" "${standIn}"`,
  };
  const editor = await openEditor(root, { settings });

  await editor.command('Crosscheck: Create Contract');
  await editor.pick('From a description');
  await editor.press('Send');
  await editor.answer('with priorities', 'a list of recommendations');
  await editor.answer('out/*.json', 'reviews/*.json');
  await editor.notification('The contract now holds for reviews/*.json').waitFor();
  const written = fs.readFileSync(path.join(root, 'schemas/recommendations.schema.json'), 'utf8');
  expect(JSON.parse(written).required).toEqual(['status', 'summary', 'data']);

  await editor.openFile('advisor.json');
  await editor.command('Crosscheck: Copy Feedback for Agent');
  await editor.press('Add a Note');
  await editor.answer('do differently', 'Rank them.');
  await expect.poll(editor.clipboard).toMatch(/Rank them\.[^]*data\.recommendations is required/);

  await editor.command('Crosscheck: Check Contract Compatibility');
  await editor.pick('standard');
  await editor.page.locator('.quick-input-box input[placeholder*="consumer"]').waitFor();
  await editor.pick('recommendations.schema.json');
  await expect.poll(editor.editorText).toContain('The consumer requires data, which is optional in the producer.');
  await editor.screenshot('compatibility');
});
