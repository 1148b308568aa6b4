import fs from 'node:fs';
import path from 'node:path';
import * as esbuild from 'esbuild';
import { root } from './install.mjs';
import { lazyLibraries } from './lazyLibraries.mjs';
import { thirdPartyNotices } from './notices.mjs';

const common = { absWorkingDir: root, bundle: true, logLevel: 'warning', metafile: true };
const forNode = { ...common, platform: 'node', target: 'node20', mainFields: ['module', 'main'] };

const PROGRAMS = {
  extension: 'src/editor/extension.ts',
  worker: 'src/node/worker/main.ts',
  runner: 'src/node/workflow/runnerProcess.ts',
  cli: 'src/cli/main.ts',
  program: 'src/cli/program.ts',
  hook: 'src/cli/hook/engine.ts',
  index: 'src/index.ts',
};

/** Keeps cli.js small: the hook starts it after every write, and most writes need no engine. */
const separatePrograms = {
  name: 'separate-programs',
  setup(build) {
    build.onResolve({ filter: /^\.\/(program|engine)$/ }, ({ path: specifier, resolveDir, kind }) => {
      const source = path.join(resolveDir, `${specifier}.ts`);
      const name = Object.keys(PROGRAMS).find((program) => path.join(root, PROGRAMS[program]) === source);
      return name && kind === 'dynamic-import' ? { path: `./${name}.js`, external: true } : undefined;
    });
  },
};

/** Each `import * as vscode` would copy the whole API at activation. Behind one module it is copied once. */
const sharedEditorApi = {
  name: 'shared-editor-api',
  setup(build) {
    build.onResolve({ filter: /^vscode$/ }, ({ namespace }) =>
      namespace === 'editor' ? { external: true } : { path: 'vscode', namespace: 'editor' },
    );
    build.onLoad({ filter: /./, namespace: 'editor' }, () => ({ contents: "export * from 'vscode';" }));
  },
};

/** For editors that complete and check YAML by a schema. */
const SCHEMAS = {
  crosscheck: ['src/core/config/schema.ts', 'configSchema'],
  workflow: ['src/core/workflow/schema.ts', 'workflowSchema'],
};

const writeToDist = (file, text) => fs.writeFileSync(path.join(root, 'dist', file), text);

async function bundlePrograms() {
  const libraries = lazyLibraries(root, forNode);
  const programs = await esbuild.build({
    ...forNode,
    entryPoints: PROGRAMS,
    outdir: 'dist',
    supported: { 'dynamic-import': false },
    plugins: [sharedEditorApi, libraries.plugin, separatePrograms],
  });
  return [programs, ...(await libraries.writeBundles())];
}

/** Each page of the webview is a folder with a main.ts. */
function bundlePages() {
  const mainOf = (page) => `src/webview/${page}/main.ts`;
  const pages = fs
    .readdirSync(path.join(root, 'src/webview'))
    .filter((page) => fs.existsSync(path.join(root, mainOf(page))));
  const entryPoints = Object.fromEntries(pages.map((page) => [page, mainOf(page)]));
  return esbuild.build({ ...common, entryPoints, outdir: 'dist/webview', target: 'es2022', minify: true });
}

async function writeSchema([name, [file, exported]]) {
  const { outputFiles } = await esbuild.build({ ...common, entryPoints: [file], format: 'esm', write: false });
  const module = await import(`data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString('base64')}`);
  writeToDist(`${name}.schema.json`, `${JSON.stringify(module[exported], null, 2)}\n`);
}

/** Writes everything under dist/ except the library's type declarations. */
export async function bundle() {
  const [programs, pages] = await Promise.all([bundlePrograms(), bundlePages()]);
  await Promise.all(Object.entries(SCHEMAS).map(writeSchema));
  writeToDist('THIRD-PARTY-NOTICES.txt', thirdPartyNotices(root, [...programs, pages]));
}
