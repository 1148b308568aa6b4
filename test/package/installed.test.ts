// The package as a user gets it: built and packed from a copy of the source, and installed outside the checkout.
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { writeFiles } from '../support/workspace';

const checkout = path.resolve(import.meta.dirname, '../..');
const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'crosscheck-package-')));
const [source, user] = ['source', 'user'].map((name) => path.join(scratch, name));
const npm = (cwd, ...args) =>
  execFileSync('npm', args, { cwd, encoding: 'utf8', stdio: 'pipe', shell: process.platform === 'win32' });
const node = (...args) => spawnSync(process.execPath, args, { cwd: user, encoding: 'utf8' });

beforeAll(() => {
  for (const name of [
    'src',
    'scripts',
    'docs',
    'package.json',
    'tsconfig.json',
    '.npmignore',
    'README.md',
    'LICENSE',
  ]) {
    fs.cpSync(path.join(checkout, name), path.join(source, name), { recursive: true });
  }
  fs.symlinkSync(path.join(checkout, 'node_modules'), path.join(source, 'node_modules'), 'junction');
  npm(source, 'pack');
  const tarball = fs.readdirSync(source).find((name) => name.endsWith('.tgz'));
  writeFiles(user, { 'package.json': { private: true } });
  npm(user, 'install', '--offline', path.join(source, tarball));
  fs.cpSync(path.join(checkout, 'examples/login-spec'), path.join(user, 'examples/login-spec'), { recursive: true });
}, 600_000);
afterAll(() => fs.rmSync(scratch, { recursive: true, force: true }));

test('the executable checks a workspace', () => {
  const printed = npm(user, 'exec', '--offline', '--', 'crosscheck', 'check', 'examples', '--fail-on', 'never');
  expect(printed).toContain('Session lifetime: plan says 2 hours, spec says 30 minutes');
});

test('the exports are the promised ones', () => {
  expect(node('-p', "Object.keys(require('agent-crosscheck')).sort().join(' ')").stdout.trim()).toBe(
    'aggregate check checkCompatibility computeSimilarity detectConflicts resolveConflict runWorkflow synthesizeFeedback validateOutput',
  );
});

const manual = fs.readFileSync(path.join(checkout, 'docs/library.md'), 'utf8');
const examples = [...manual.matchAll(/^## (.+)$[^]*?^```js$([^]*?)^```$/gm)].map(([, title, code]) => [title, code]);

test.each(examples)("the manual's example on %s runs", (title, code) => {
  writeFiles(user, { [`${title}.mjs`]: code });
  expect(node(`${title}.mjs`)).toMatchObject({ status: 0, stderr: '' });
});

test('the types stand alone, and catch a mistake', () => {
  writeFiles(user, {
    'typed.mts': `import { check, detectConflicts, type Conflict } from 'agent-crosscheck';
      export const conflicts: Conflict[] = check('.').conflicts;
      // @ts-expect-error An output needs an agentId.
      detectConflicts([{ output: 1 }]);`,
  });
  const tsc = path.join(checkout, 'node_modules/typescript/bin/tsc');
  expect(node(tsc, '--strict', '--noEmit', '--module', 'nodenext', 'typed.mts')).toMatchObject({
    status: 0,
    stdout: '',
  });
});
