// A node's command: calls the function whose source it is given, prints the result, and notes its start and end.
import { spawn } from 'node:child_process';
import fs from 'node:fs';
import { text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';

const id = process.env.CROSSCHECK_NODE;
const attempt = Number(process.env.CROSSCHECK_ATTEMPT);
const input = await text(process.stdin);
const note = (event, more) => fs.appendFileSync('events.jsonl', `${JSON.stringify({ event, id, ...more })}\n`);

async function waitFor(file) {
  while (!fs.existsSync(file)) await setTimeout(20);
}

/** Ignores a polite request to end, and so does the grandchild that it starts. */
function hang() {
  const stubborn = "process.on('SIGTERM', () => {}); setTimeout(() => {}, 120000)";
  const grandchild = spawn(process.execPath, ['-e', stubborn], { stdio: 'inherit' });
  process.on('SIGTERM', () => {});
  note('hang', { pids: [process.pid, grandchild.pid] });
  return setTimeout(120_000);
}

note('start', { input });
const answer = await eval(process.argv[2])({ id, attempt, input, fs, waitFor, hang });
note('end');
process.stdout.write(typeof answer === 'string' ? answer : JSON.stringify(answer));
