import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { deepCheck } from '../../src/core/review/deepCheck';
import { stepsOf } from '../../src/core/review/steps';
import { folderWith, workspaceWith, writeFiles } from '../support/workspace';

/** A command that plays these steps, one a call; see standIn.cjs. */
export function standIn(...steps) {
  const folder = folderWith({ 'script.json': steps, 'calls.jsonl': '' });
  const command = [process.execPath, path.join(import.meta.dirname, 'standIn.cjs'), folder];
  const line = command.map((word) => `"${word}"`).join(' ');
  const calls = () =>
    fs
      .readFileSync(path.join(folder, 'calls.jsonl'), 'utf8')
      .split('\n')
      .slice(0, -1)
      .map((call) => JSON.parse(call));
  /** A folder for the PATH in which it goes by `name`. */
  function install(name) {
    fs.writeFileSync(path.join(folder, name), `#!/bin/sh\nexec ${line} "$@"\n`, { mode: 0o755 });
    return folder;
  }
  return { command, line, calls, install };
}

/** A chat completions server on a loopback port that plays these steps, one a request. */
export async function standInServer(...steps) {
  const requests = [];
  const server = http.createServer(async (request, response) => {
    const body = JSON.parse(Buffer.concat(await request.toArray()).toString());
    const { status = 200, headers, content, hang, drop, ...step } = steps[Math.min(requests.length, steps.length - 1)];
    requests.push({ url: request.url, headers: request.headers, body });
    if (drop) request.socket.destroy();
    if (hang || drop) return;
    const completion = { choices: [{ message: { content } }], usage: { total_tokens: 12 } };
    response.writeHead(status, headers).end(step.body ?? JSON.stringify(completion));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const close = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  onTestFinished(close);
  return { url: `http://127.0.0.1:${server.address().port}`, requests, close };
}

export function isRunning(pid) {
  try {
    process.kill(pid, 0);
    // In a container nothing may collect an orphan that has ended.
    return process.platform !== 'linux' || !/\) Z /.test(fs.readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

export const eventually = (check) => vi.waitFor(check, { timeout: 30_000, interval: 25 });

/** Two files whose conflict no rule reaches. */
export const FERRY = {
  'research.md': '# Research\n\nTickets are bought at the pier.\n\nPassengers may **board without** a signal.\n',
  'plan.md': '# Plan\n\nThe gate phones home before it opens.\n\nBicycles travel on the lower deck.\n',
};

/** One element of a reply, with a side for each `[file, quote, line?]`. */
export function reported(...claims) {
  return {
    subject: 'offline boarding',
    reason: 'The gate cannot do both.',
    severity: 'high',
    sides: claims.map(([file, quote, line = 1], side) => ({ value: `way ${side}`, claims: [{ file, line, quote }] })),
  };
}

export const BOARDING = reported(
  ['research.md', 'Passengers may board without a signal'],
  ['plan.md', 'The gate phones home'],
);

export const replyOf = (...conflicts) => JSON.stringify({ conflicts });

/** These files as one run, with a model that gives the replies passed to `check`, one a request, the last one again. */
export function reviewOf(files = FERRY, { maxInputTokens = 100_000 } = {}) {
  const { root, workspace } = workspaceWith(files, { scopes: [{ path: '', otherwiseOneRun: true }] });
  const prompts = [];
  function check(...replies) {
    async function ask({ prompt }) {
      prompts.push(prompt);
      const reply = replies.length > 1 ? replies.shift() : replies[0];
      if (reply instanceof Error) throw reply;
      return { text: typeof reply === 'function' ? reply(prompt) : reply };
    }
    return deepCheck(stepsOf(workspace, '.'), { name: 'scripted', destination: 'here', maxInputTokens, ask });
  }
  function write(changed) {
    writeFiles(root, changed);
    workspace.changed(Object.keys(changed));
  }
  const result = () => workspace.result('.');
  const found = () => result().conflicts.filter(({ rule, status }) => rule === 'model' && status === 'open');
  const claimIn = (file) =>
    found()
      .flatMap(({ sides }) => sides.flatMap(({ claims }) => claims))
      .find((claim) => claim.file === file);
  return { root, workspace, prompts, check, write, result, found, claimIn };
}
