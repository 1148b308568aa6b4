import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../support/workspace';
import { openEditor } from './harness/editor';
import { bundleSuites, SUITES } from './harness/hostSuite.mjs';

test.each(SUITES)('in the extension host: %s', async (suite) => {
  const resultsFile = path.join(folderWith(), 'results.json');
  await openEditor(folderWith(), {
    env: { CROSSCHECK_TEST_RESULTS: resultsFile },
    hostModule: await bundleSuites([suite]),
  });

  await expect.poll(() => fs.existsSync(resultsFile), { timeout: 280_000 }).toBe(true);
  const results = JSON.parse(fs.readFileSync(resultsFile, 'utf8'));
  expect(results.length).toBeGreaterThan(0);
  for (const { name, failure } of results) expect.soft(failure, name).toBeUndefined();
});
