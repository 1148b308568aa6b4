import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

/** Each node's sleep in seconds, and its needs. A runner that waited for whole waves would take 9 s. */
const NODES = {
  start: [1],
  slow: [3, 'start'],
  first: [0.5, 'start'],
  second: [3, 'first'],
  side: [1, 'first'],
  late: [0.5, 'slow'],
  end: [2, 'second', 'side', 'late'],
};

function endOf(id) {
  const [seconds, ...needs] = NODES[id];
  return seconds + Math.max(0, ...needs.map(endOf));
}

const sleep = (seconds) =>
  process.platform === 'win32'
    ? [process.execPath, '-e', `setTimeout(() => {}, ${seconds * 1000})`]
    : ['sleep', seconds];

/** The wall time of a graph of sleeping nodes, from reading it to its result, over the length of its critical path. */
export async function workflowRatio() {
  const { runWorkflow } = await import('../dist/index.js');
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'crosscheck-bench-'));
  const nodes = Object.entries(NODES).map(([id, [seconds, ...needs]]) => ({ id, needs, command: sleep(seconds) }));
  try {
    const start = performance.now();
    const { status } = await runWorkflow({ name: 'sleep', nodes }, { cwd });
    if (status !== 'completed') throw new Error(`The sleeping workflow ${status}.`);
    return (performance.now() - start) / 1000 / endOf('end');
  } finally {
    fs.rmSync(cwd, { recursive: true, force: true });
  }
}
