import fs from 'node:fs';
import { emptyWorkspace } from './support';

const tests = [];

/** Adds a test that runs inside the extension host. It starts with an empty workspace and no open editor. */
export function test(name, body) {
  tests.push({ name, body });
}

/** VS Code calls this. A browser-hosted editor has no exit code, so the results also go to a file. */
export async function run() {
  const results = [];
  for (const { name, body } of tests) {
    try {
      await emptyWorkspace();
      await body();
      results.push({ name });
    } catch (error) {
      results.push({ name, failure: error.stack ?? String(error) });
    }
  }

  const file = process.env.CROSSCHECK_TEST_RESULTS;
  if (file) {
    fs.writeFileSync(`${file}.part`, JSON.stringify(results));
    fs.renameSync(`${file}.part`, file);
  }
  for (const { name, failure } of results) console.log(failure ? `FAILED ${name}\n${failure}` : `ok ${name}`);
  if (results.some(({ failure }) => failure)) throw new Error('Some tests failed.');
}
