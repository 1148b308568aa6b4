// Runs the suites of test/editor/host in desktop VS Code, which @vscode/test-electron downloads.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { install, npm, root } from '../../scripts/install.mjs';

install();
npm('run', 'build');
const { runTests } = await import('@vscode/test-electron');
const { bundleSuites, SUITES } = await import('./harness/hostSuite.mjs');

const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'crosscheck-')));
const workspace = path.join(scratch, 'workspace');
fs.mkdirSync(workspace);
try {
  await runTests({
    extensionDevelopmentPath: root,
    extensionTestsPath: await bundleSuites(SUITES),
    launchArgs: [workspace, '--disable-extensions', `--user-data-dir=${path.join(scratch, 'profile')}`],
  });
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
