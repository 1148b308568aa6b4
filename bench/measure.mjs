import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { root } from '../scripts/install.mjs';

export const CLI = path.join(root, 'dist/cli.js');

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'crosscheck-bench-'));
process.once('exit', () => fs.rmSync(scratch, { recursive: true, force: true }));

export const newFolder = () => fs.mkdtempSync(path.join(scratch, 'case-'));

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Runs Node and returns what it printed. Exit code 1 only means findings. */
export function node(args, options = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    encoding: 'utf8',
    maxBuffer: 1 << 30,
    ...options,
  });
  if (status !== 0 && status !== 1) throw new Error(`${args[0]} failed: ${stderr}`);
  return stdout;
}

/** The median milliseconds of each command. They take turns, so that a busy moment weighs on all alike. */
export function race(commands, rounds = 9) {
  const times = commands.map(() => []);
  for (let round = 0; round <= rounds; round++) {
    for (const [index, [args, options]] of commands.entries()) {
      const start = performance.now();
      node(args, options);
      // The first round fills the disk cache.
      if (round) times[index].push(performance.now() - start);
    }
  }
  return times.map(median);
}

/** The entry file of a tool that is compared with. It is installed apart, since the project has no other use for it. */
export function rival(name, version) {
  const home = path.join(os.homedir(), '.cache', 'crosscheck-bench', `${name}-${version}`);
  const folder = path.join(home, 'node_modules', name);
  if (!fs.existsSync(folder)) {
    fs.mkdirSync(home, { recursive: true });
    fs.writeFileSync(path.join(home, 'package.json'), '{"private":true}');
    spawnSync('npm', ['install', '--ignore-scripts', `${name}@${version}`], {
      cwd: home,
      shell: process.platform === 'win32',
    });
  }
  const { bin } = JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'));
  return path.join(folder, Object.values(bin)[0]);
}
