// The engine alone. Each case runs in a process of its own, so that its memory is its own.
import path from 'node:path';
import * as esbuild from 'esbuild';
import { writeRuns } from './generate.mjs';
import { median, newFolder, node } from './measure.mjs';

let bundled;

function inProcess(name, ...parameters) {
  if (!bundled) {
    bundled = path.join(newFolder(), 'cases.cjs');
    const entryPoints = [path.join(import.meta.dirname, 'engineCases.mjs')];
    esbuild.buildSync({
      entryPoints,
      outfile: bundled,
      bundle: true,
      platform: 'node',
      mainFields: ['module', 'main'],
    });
  }
  // The heap's limit is that of the editor's worker, since it decides how soon garbage is collected.
  return JSON.parse(node(['--expose-gc', '--max-old-space-size=1536', bundled, name, JSON.stringify(parameters)]));
}

function generated(shape) {
  const root = newFolder();
  return { root, files: writeRuns(root, shape) };
}

function tenfold(name, measureSmall, measureLarge) {
  const rounds = Array.from({ length: 3 }, () => [measureSmall(), measureLarge()]);
  return Object.entries({ ms: 'time', mb: 'memory' }).map(([unit, what]) => {
    const [small, large] = [0, 1].map((size) => median(rounds.map((round) => round[size][unit])));
    return {
      name: `${name}: ${what}`,
      value: large / small,
      detail: `${large.toFixed(0)} / ${small.toFixed(0)} ${unit === 'mb' ? 'MB' : unit}`,
      atMost: 12,
    };
  });
}

export function scaling() {
  const cases = [
    ['ten times the runs', { runs: 20, files: 4, sections: 15 }, 'runs'],
    ['ten times the files of a run', { runs: 1, files: 20, sections: 15 }, 'files'],
    ['files ten times as long', { runs: 1, files: 2, sections: 150 }, 'sections'],
  ];
  return cases.flatMap(([name, shape, grown]) => {
    const [small, large] = [shape, { ...shape, [grown]: shape[grown] * 10 }].map(generated);
    return tenfold(
      name,
      () => inProcess('analyse', small.root),
      () => inProcess('analyse', large.root),
    );
  });
}

export function merge() {
  return tenfold(
    'merge of 10 inputs, 50,000 against 5,000 items',
    () => inProcess('merge', 5000),
    () => inProcess('merge', 50_000),
  );
}

export function edits() {
  const { root, files } = generated({ runs: 500, files: 4, sections: 15 });
  const { mostReads, mostRuns, p95, peakMb, heapBefore, heapAfter } = inProcess(
    'edit',
    root,
    files.filter((_, index) => index % 7 === 0),
  );
  return [
    { name: 'an edit among 2,000 artifacts: files read', value: mostReads, atMost: 1 },
    { name: 'an edit among 2,000 artifacts: runs analysed', value: mostRuns, atMost: 1 },
    { name: 'an edit among 2,000 artifacts: ms, 95th percentile', value: p95, atMost: 100 },
    { name: '2,000 artifacts: peak MB of the process', value: peakMb, atMost: 300 },
    {
      name: 'heap after 1,000 edits / before',
      value: heapAfter / heapBefore,
      detail: `${heapAfter.toFixed(0)} / ${heapBefore.toFixed(0)} MB`,
      atMost: 1.1,
    },
  ];
}
