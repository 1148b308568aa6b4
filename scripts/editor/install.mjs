import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';

// The code-server package holds a complete VS Code 1.100 server, so a real editor can be had with npm alone.
const DEPENDENCIES = {
  'code-server': '4.100.3',
  '@vscode/ripgrep': '1.18.0',
  '@sparticuz/chromium': '147.0.0',
  'playwright-core': '1.66.0',
};

/** Outside the project, because it is large and every clone can share it. */
const HOME = path.join(os.homedir(), '.cache', 'crosscheck-real-editor');
export const VSCODE = path.join(HOME, 'node_modules/code-server/lib/vscode');

/** Loads one of the packages that were installed with the editor. */
export const editorPackage = createRequire(path.join(HOME, 'package.json'));

function installIn(folder) {
  // Install scripts would compile native modules and download binaries, none of which is needed.
  execFileSync('npm', ['install', '--ignore-scripts', '--omit=dev', '--no-audit', '--no-fund', '--loglevel=error'], {
    cwd: folder,
    // Under `npm run`, this variable would send the install to the project instead.
    env: { ...process.env, npm_config_local_prefix: undefined },
    stdio: ['ignore', 'ignore', 'inherit'],
    shell: process.platform === 'win32',
  });
}

/** Does nothing once an install has finished. */
export function installEditor() {
  const finished = path.join(HOME, 'installed');
  if (fs.existsSync(finished)) return;
  console.error(`Installing VS Code's server in ${HOME}. This happens once.`);
  fs.mkdirSync(HOME, { recursive: true });
  fs.writeFileSync(path.join(HOME, 'package.json'), JSON.stringify({ private: true, dependencies: DEPENDENCIES }));
  for (const folder of [HOME, VSCODE, path.join(VSCODE, 'extensions')]) installIn(folder);

  // The editor searches with ripgrep, and its own copy of that package lacks the binary.
  const { rgPath } = editorPackage('@vscode/ripgrep');
  fs.cpSync(rgPath, path.join(VSCODE, 'node_modules/@vscode/ripgrep/bin', path.basename(rgPath)));
  fs.writeFileSync(finished, '');
}
