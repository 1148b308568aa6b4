// Heavy libraries are bundled on their own, and loaded when one of their exports is first used. The source imports them
// like any other, and a command that does not need them never pays for them.
import { createRequire } from 'node:module';
import path from 'node:path';
import * as esbuild from 'esbuild';

/** Each bundle, and the imports that go into it. Imports that share code share a bundle. */
const BUNDLES = {
  ajv: /^ajv/,
  yaml: /^yaml$/,
  tokenizer: /^gpt-tokenizer/,
  mcp: /^(?:@modelcontextprotocol\/|zod)/,
  diff: /^diff$/,
  markdown: /^@lezer\//,
  chokidar: /^chokidar$/,
  picomatch: /^picomatch$/,
};

const bundleOf = (specifier) => Object.keys(BUNDLES).find((name) => BUNDLES[name].test(specifier));

/** An esbuild plugin, and a function that writes the bundles for the imports that it met. */
export function lazyLibraries(root, options) {
  const specifiers = new Set();
  const require = createRequire(path.join(root, 'package.json'));

  const plugin = {
    name: 'lazy-libraries',
    setup(build) {
      build.onResolve({ filter: /^\.\/vendor\//, namespace: 'lazy' }, () => ({ external: true }));
      build.onResolve({ filter: /^[@a-z]/ }, ({ path: specifier }) =>
        bundleOf(specifier) ? { path: specifier, namespace: 'lazy' } : undefined,
      );
      build.onLoad({ filter: /./, namespace: 'lazy' }, ({ path: specifier }) => {
        specifiers.add(specifier);
        const library = require(specifier);
        const getters = Object.keys(library)
          .filter((name) => name !== 'default')
          .map((name) => `get ${JSON.stringify(name)}() { return load()[${JSON.stringify(name)}]; }`);
        const contents = `
          let library;
          const load = () => (library ??= require('./vendor/${bundleOf(specifier)}.js')[${JSON.stringify(specifier)}]());
          module.exports = { __esModule: true, get default() { return load().default ?? load(); }, ${getters.join(', ')} };`;
        return { contents };
      });
    },
  };

  const writeBundles = () =>
    Promise.all(
      [...new Set([...specifiers].map(bundleOf))].map((name) => {
        const own = [...specifiers].filter((specifier) => bundleOf(specifier) === name).sort();
        const contents = own.map((specifier) => `exports['${specifier}'] = () => require('${specifier}');`).join('\n');
        return esbuild.build({
          ...options,
          stdin: { contents, resolveDir: root },
          outfile: `dist/vendor/${name}.js`,
          minify: true,
        });
      }),
    );

  return { plugin, writeBundles };
}
