// A scripted model. For its nth call it takes the nth step of script.json in the given folder, or else the last one.
const { spawn } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

const [folder, ...parameters] = process.argv.slice(2);
const log = path.join(folder, 'calls.jsonl');
const steps = JSON.parse(fs.readFileSync(path.join(folder, 'script.json'), 'utf8'));
const earlierCalls = fs.readFileSync(log, 'utf8').split('\n').length - 1;
const step = steps[Math.min(earlierCalls, steps.length - 1)];

const STUBBORN = "process.on('SIGTERM', () => {}); setInterval(() => {}, 1000);";
const helper = step.helper && spawn(process.execPath, ['-e', STUBBORN], { stdio: 'inherit', ...step.helper });
helper?.unref();

const call = {
  prompt: fs.readFileSync(0, 'utf8'),
  parameters,
  cwd: process.cwd(),
  isMarked: Boolean(process.env.CROSSCHECK_CHILD),
  pids: [process.pid, ...(helper ? [helper.pid] : [])],
};
fs.appendFileSync(log, `${JSON.stringify(call)}\n`);

process.stderr.write(step.stderr ?? '');
process.stdout.write(step.stdout ?? '');
process.exitCode = step.exit ?? 0;
if (step.hang) setInterval(() => {}, 1000);
if (step.flood) setInterval(() => process.stdout.write('x'.repeat(10_000)), 1);
