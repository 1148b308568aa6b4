// npm run bench -- [FOLDER] [--only NAME,...]. Each subfolder of FOLDER is a run; without one, runs are generated.
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { install, npm } from '../scripts/install.mjs';

const { values, positionals } = parseArgs({ allowPositionals: true, options: { only: { type: 'string' } } });
const folder = positionals[0] && path.resolve(process.env.INIT_CWD ?? '', positionals[0]);

// Loaded on demand, since they need what install() brings.
const MEASURES = {
  check: async () => (await import('./commands.mjs')).coldCheck(folder),
  validate: async () => (await import('./commands.mjs')).validate(),
  hook: async () => (await import('./commands.mjs')).hook(),
  scaling: async () => (await import('./engine.mjs')).scaling(),
  edits: async () => (await import('./engine.mjs')).edits(),
  merge: async () => (await import('./engine.mjs')).merge(),
  async workflow() {
    const { workflowRatio } = await import('./workflow.mjs');
    return [{ name: 'a sleeping workflow / its critical path', value: await workflowRatio(), atMost: 1.1 }];
  },
  async editor() {
    const { activationMs, longestBlockMs, findings } = await (await import('./editor.mjs')).measureEditor();
    return [
      { name: 'extension host: activation, ms', value: activationMs, atMost: 50 },
      { name: 'extension host: longest block, ms', value: longestBlockMs, detail: `${findings} findings`, atMost: 50 },
    ];
  },
};

const names = values.only?.split(',') ?? Object.keys(MEASURES);
if (!names.every((name) => name in MEASURES)) {
  console.error(`--only takes some of: ${Object.keys(MEASURES).join(', ')}`);
  process.exit(2);
}

install();
npm('run', '--silent', 'build');
console.log(`Node ${process.version}, ${os.availableParallelism()} cores, ${os.cpus()[0]?.model}\n`);
for (const name of names) {
  for (const { name: what, value, detail = '', atMost = Infinity, atLeast = 0 } of await MEASURES[name]()) {
    const target = atLeast ? `at least ${atLeast}` : `at most ${atMost}`;
    const verdict = value <= atMost && value >= atLeast ? 'met' : 'MISSED';
    console.log(
      `${what.padEnd(60)} ${value.toFixed(2).padStart(7)}  ${target.padEnd(12)} ${verdict.padEnd(6)} ${detail}`,
    );
  }
}
