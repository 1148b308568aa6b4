import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { onTestFinished } from 'vitest';
import { Lines } from '../../src/core/text/positions';
import { Workspace } from '../../src/core/workspace/workspace';
import { nodeHost } from '../../src/node/host';

export const DIST = path.resolve(import.meta.dirname, '../../dist');
export const CLI = path.join(DIST, 'cli.js');

/** Writes files under `root`. Text and bytes go as they are; any other value goes as JSON. */
export function writeFiles(root, files) {
  for (const [file, content] of Object.entries(files)) {
    const isRaw = typeof content === 'string' || content instanceof Uint8Array;
    fs.mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
    fs.writeFileSync(path.join(root, file), isRaw ? content : `${JSON.stringify(content, null, 2)}\n`);
  }
}

/** A real folder with these files, removed when the test ends. */
export function folderWith(files = {}) {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'crosscheck-')));
  onTestFinished(() => fs.rmSync(root, { recursive: true, force: true }));
  writeFiles(root, files);
  return root;
}

export function workspaceWith(files, { trusted = false, ...options } = {}) {
  const root = folderWith(files);
  return { root, workspace: new Workspace(nodeHost(root, { trusted }), { agreements: true, ...options }) };
}

/** The result of checking these files as one run, whose id is `.`. */
export function checkRun(files, options = {}) {
  return workspaceWith(files, { scopes: [{ path: '', otherwiseOneRun: true }], ...options }).workspace.result('.');
}

/** The text under a range. */
export function textAt(text, range) {
  const { start, end } = new Lines(text).spanOf(range);
  return text.slice(start, end);
}

/** Runs the built command line. Its PATH is empty unless the test gives one, so that no real agent can be started. */
export function crosscheck(cwd, args, { input = '', env = {} } = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], {
    cwd,
    input,
    encoding: 'utf8',
    env: { PATH: '', ...env },
    maxBuffer: 1 << 28,
  });
  return { status, stdout, stderr, json: () => JSON.parse(stdout) };
}
