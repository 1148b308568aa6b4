import fs from 'node:fs';
import path from 'node:path';
import * as esbuild from 'esbuild';

const root = path.resolve(import.meta.dirname, '..');
const common = { absWorkingDir: root, bundle: true, logLevel: 'warning', outdir: 'dist' };

/** Writes everything under dist/ except the library's type declarations. */
export async function bundle() {
  // Each page of the webview is a folder with a main.ts.
  const pages = fs
    .readdirSync(path.join(root, 'src/webview'))
    .filter((page) => fs.existsSync(path.join(root, 'src/webview', page, 'main.ts')));
  await Promise.all([
    esbuild.build({
      ...common,
      entryPoints: {
        extension: 'src/editor/extension.ts',
        worker: 'src/node/worker/main.ts',
        cli: 'src/cli/main.ts',
        index: 'src/index.ts',
      },
      platform: 'node',
      target: 'node20',
      mainFields: ['module', 'main'],
      external: ['vscode'],
    }),
    esbuild.build({
      ...common,
      entryPoints: Object.fromEntries(pages.map((page) => [`webview/${page}`, `src/webview/${page}/main.ts`])),
      target: 'es2022',
      minify: true,
    }),
  ]);
}
