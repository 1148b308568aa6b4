import fs from 'node:fs';
import path from 'node:path';
import * as esbuild from 'esbuild';
import { OUTPUT } from './setup.mjs';

const HOST = path.resolve(import.meta.dirname, '../host');

/** The files of test/editor/host that hold tests. */
export const SUITES = fs.readdirSync(HOST).filter((name) => name.endsWith('.suite.ts'));

/** Bundles suites into the module that VS Code takes as `extensionTestsPath`, and returns its path. */
export async function bundleSuites(suites) {
  const outfile = path.join(OUTPUT, 'host-suite.js');
  const imports = suites.map((name) => `import './${name}';`).join('\n');
  await esbuild.build({
    stdin: { contents: `${imports}\nexport { run } from './runner';`, resolveDir: HOST },
    outfile,
    bundle: true,
    platform: 'node',
    external: ['vscode'],
  });
  return outfile;
}
