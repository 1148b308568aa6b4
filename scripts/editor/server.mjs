import { spawn, spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { VSCODE } from './install.mjs';

const SERVER = path.join(VSCODE, 'out/server-main.js');
const NO_MARKETPLACE = { EXTENSIONS_GALLERY: '{}' };

/** `profile` is a folder that holds the server's extensions, settings and state. */
export function installExtension(profile, vsix) {
  fs.mkdirSync(path.join(profile, 'extensions'), { recursive: true });
  const args = [SERVER, '--server-data-dir', profile, '--telemetry-level', 'off', '--install-extension', vsix];
  const { status, stderr } = spawnSync(process.execPath, args, { env: { ...process.env, ...NO_MARKETPLACE } });
  if (status !== 0) throw new Error(`Could not install ${vsix}:\n${stderr.toString().slice(-2000)}`);
}

/** Starts the editor on a free loopback port. Only those who have its address, which holds a token, can connect. */
export async function startServer(profile, { args = [], env = process.env } = {}) {
  const token = randomUUID();
  const tokenFile = path.join(profile, 'token');
  fs.writeFileSync(tokenFile, token, { mode: 0o600 });
  const listening = ['--host', '127.0.0.1', '--port', '0', '--connection-token-file', tokenFile];
  const quiet = ['--accept-server-license-terms', '--telemetry-level', 'off'];
  const server = spawn(process.execPath, [SERVER, '--server-data-dir', profile, ...listening, ...quiet, ...args], {
    env: { ...env, ...NO_MARKETPLACE },
    // A process group of its own, so that its extension hosts and watchers can be ended with it.
    detached: process.platform !== 'win32',
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const exited = once(server, 'exit');
  const end = () => {
    if (server.exitCode === null && server.signalCode === null)
      process.kill(process.platform === 'win32' ? server.pid : -server.pid, 'SIGKILL');
  };
  process.once('exit', end);

  const host = `localhost:${await portOf(server)}`;
  return {
    host,
    exited,
    /** `query` names what to open, such as `{ folder }`. */
    addressOf: (query) => `http://${host}/?${new URLSearchParams({ tkn: token, ...query })}`,
    async stop() {
      process.off('exit', end);
      end();
      await exited;
    },
  };
}

function portOf(server) {
  return new Promise((resolve, reject) => {
    let output = '';
    const read = (chunk) => {
      output = (output + chunk).slice(-4000);
      const port = /listening on (\d+)\s/.exec(output)?.[1];
      if (port) resolve(port);
    };
    server.stdout.on('data', read);
    server.stderr.on('data', read);
    server.once('exit', () => reject(new Error(`The editor's server ended before it listened:\n${output}`)));
  });
}
