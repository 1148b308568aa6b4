// Bundled and started by engine.mjs: runs the named case, and prints its figures.
import fs from 'node:fs';
import path from 'node:path';
import { readArtifact } from '../src/core/artifacts/readArtifact';
import { mergeInputs } from '../src/core/merge/merge';
import { Workspace } from '../src/core/workspace/workspace';
import { nodeHost } from '../src/node/host';

const MB = 2 ** 20;
const peakMb = () => process.resourceUsage().maxRSS / 1024;

function heapMb() {
  globalThis.gc();
  return process.memoryUsage().heapUsed / MB;
}

/** The time of the work, and how far it raises the peak memory. A first pass warms the compiler up, whose cost would flatter the ratio. */
function cost(work) {
  const before = peakMb();
  work();
  const mb = peakMb() - before;
  const start = performance.now();
  work();
  return { ms: performance.now() - start, mb };
}

const CASES = {
  analyse: (root) => cost(() => new Workspace(nodeHost(root), { agreements: true }).analyse()),

  merge(items) {
    const { project } = new Workspace(nodeHost('.'));
    // Half of each input's items are in the next one too.
    const itemsOf = (input) =>
      Array.from({ length: items }, (_, index) => ({ id: (input * items) / 2 + index, note: `item ${index % 2}` }));
    const texts = Array.from({ length: 10 }, (_, input) => JSON.stringify(itemsOf(input)));
    return cost(() => {
      const inputs = texts.map((text, index) => ({
        agent: `agent-${index}`,
        artifact: readArtifact(`${index}.json`, text),
      }));
      return mergeInputs(inputs, { strategy: 'union', key: 'id' }, project);
    });
  },

  edit(root, files) {
    const host = nodeHost(root);
    let reads = 0;
    const counting = { ...host.files, read: (...parameters) => (reads++, host.files.read(...parameters)) };
    const workspace = new Workspace({ ...host, files: counting }, { agreements: true });
    workspace.takeChanges();
    const heapBefore = heapMb();
    const edits = Array.from({ length: 1000 }, (_, index) => {
      const file = files[index % files.length];
      fs.appendFileSync(path.join(root, file), `\nNote ${index}.\n`);
      reads = 0;
      const start = performance.now();
      workspace.changed([file]);
      const { changed } = workspace.takeChanges();
      return { ms: performance.now() - start, reads, runs: changed.length };
    });
    const heapAfter = heapMb();
    return {
      mostReads: Math.max(...edits.map((edit) => edit.reads)),
      mostRuns: Math.max(...edits.map((edit) => edit.runs)),
      p95: edits.map(({ ms }) => ms).sort((a, b) => a - b)[949],
      peakMb: peakMb(),
      heapBefore,
      heapAfter,
      runs: workspace.runs().length,
    };
  },
};

console.log(JSON.stringify(CASES[process.argv[2]](...JSON.parse(process.argv[3]))));
