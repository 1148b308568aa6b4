import fs from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { Engine } from '../../src/node/worker/engine';
import { conflictIn, LOGIN, PLAN, planSaying } from '../editor/login';
import { DIST, folderWith, workspaceWith, writeFiles } from '../support/workspace';

function engineOn(root, options = {}) {
  const engine = new Engine({ root, workerFile: path.join(DIST, 'worker.js'), trusted: true, ...options });
  onTestFinished(() => engine.dispose());
  return engine;
}

const withValidator = (body) => ({
  ...LOGIN,
  'crosscheck.yaml':
    'limits: { checkMs: 600000 }\ncontracts:\n  - { files: "reviews/*.json", validators: [check.cjs] }\n',
  'check.cjs': `module.exports = (output) => { if (JSON.stringify(output).includes('fatal')) { ${body} } return []; };`,
  'reviews/qa.json': {},
});

test('the worker gives what the workspace gives, however many findings there are', async () => {
  const { root, workspace } = workspaceWith({
    ...LOGIN,
    'crosscheck.yaml':
      'contracts:\n  - { files: "out/*.json", schema: { properties: { all: { items: { type: string } } } } }\n',
    ...Object.fromEntries(Array.from({ length: 30 }, (_, index) => [`out/${index}.json`, { all: Array(50).fill(1) }])),
  });
  const change = await engineOn(root).takeChanges();
  expect(change.problems).toHaveLength(1500);
  expect(change).toEqual(workspace.takeChanges());
});

test('only a changed run is reported again', async () => {
  const root = folderWith({ ...LOGIN, ...conflictIn('specs/002-other') });
  const engine = engineOn(root);
  await engine.takeChanges();
  await engine.setBuffer(PLAN, planSaying('30 minutes'));
  expect((await engine.takeChanges()).changed).toMatchObject([{ id: 'specs/001-login', conflicts: [] }]);
});

test.each([
  ['dies', 'process.exit(1);', {}],
  ['hangs', 'for (;;);', { stallMs: 4000 }],
])('a worker that %s is restarted, and the file is named until it changes', async (_, body, options) => {
  const root = folderWith({ ...withValidator(body), ...conflictIn('specs/002-other') });
  const log = [];
  const engine = engineOn(root, { ...options, log: (message) => log.push(message) });
  await engine.takeChanges();
  await engine.setBuffer(PLAN, planSaying('3 days'));
  writeFiles(root, { 'reviews/qa.json': { note: 'fatal' } });
  fs.rmSync(path.join(root, 'specs/002-other'), { recursive: true });
  await engine.changed(['reviews/qa.json', 'specs/002-other']);

  const { changed, removed } = await engine.takeChanges();
  const [reviews, login] = changed;
  expect(log).toEqual([expect.stringContaining('reviews/qa.json')]);
  expect(reviews.problems).toMatchObject([{ file: 'reviews/qa.json', code: 'ANALYSIS_FAILED' }]);
  expect(login.conflicts[0].sides[0].value).toBe('3 days');
  expect(removed).toEqual(['specs/002-other']);

  writeFiles(root, { 'reviews/qa.json': {} });
  await engine.changed(['reviews/qa.json']);
  expect((await engine.takeChanges()).changed).toMatchObject([{ id: 'reviews', problems: [] }]);
});
