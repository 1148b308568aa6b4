import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { installEditor } from './editor/install.mjs';
import { installExtension, startServer } from './editor/server.mjs';
import { install, npm, root } from './install.mjs';

const EXAMPLE = path.join(root, 'examples/login-spec');
const VSIX = path.join(root, 'crosscheck.vsix');

function printFindings() {
  console.log(`\nFindings in ${path.relative(root, EXAMPLE)}:\n`);
  const check = [path.join(root, 'dist/cli.js'), 'check', '--fail-on', 'never'];
  const { status } = spawnSync(process.execPath, check, { cwd: EXAMPLE, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

/** False when there is no `code` on the PATH that can open a window. */
function openOnDesktop(folder) {
  const isWindows = process.platform === 'win32';
  // On Windows `code` is a batch file, and the shell that starts it splits unquoted arguments.
  const code = (...args) =>
    spawnSync('code', isWindows ? args.map((arg) => `"${arg}"`) : args, { shell: isWindows, stdio: 'ignore' });
  return code('--new-window', `--extensionDevelopmentPath=${root}`, folder).status === 0;
}

async function openInBrowser(scratch, folder) {
  installEditor();
  const profile = path.join(scratch, 'profile');
  installExtension(profile, VSIX);
  const server = await startServer(profile);
  console.log(`\nOpen this address in a browser. Ctrl+C stops the editor.\n\n  ${server.addressOf({ folder })}\n`);
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => server.stop());
  await server.exited;
  fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
}

install();
npm('run', 'package');
printFindings();

if (process.stdin.isTTY && process.stdout.isTTY) {
  // A copy, so that trying the fixes leaves the clone as it is.
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'crosscheck-'));
  const folder = path.join(scratch, path.basename(EXAMPLE));
  fs.cpSync(EXAMPLE, folder, { recursive: true });
  if (openOnDesktop(folder)) console.log(`\nOpened a copy of the example in VS Code: ${folder}`);
  else await openInBrowser(scratch, folder);
}
