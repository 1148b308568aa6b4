import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Workspace } from '../../src/core/workspace/workspace';
import { nodeHost } from '../../src/node/host';
import { folderWith, workspaceWith, writeFiles } from '../support/workspace';

const lifetime = (value) => `# Notes\n\nSession lifetime: ${value}\n`;
const TWO_RUNS = {
  'specs/a/spec.md': lifetime('30 minutes'),
  'specs/a/plan.md': lifetime('2 hours'),
  'specs/b/spec.md': lifetime('1 hour'),
  'specs/b/plan.md': lifetime('1 hour'),
};
const summary = ({ changed, removed }) => ({
  changed: changed.map(({ id, conflicts }) => [id, conflicts.length]),
  removed,
});
const fresh = (root) => new Workspace(nodeHost(root), { agreements: true }).analyse();

test('an edit reads one file and analyses one run', () => {
  const root = folderWith(TWO_RUNS);
  const host = nodeHost(root);
  const reads = [];
  const read = (file, limit) => (reads.push(file), host.files.read(file, limit));
  const workspace = new Workspace({ ...host, files: { ...host.files, read } });
  workspace.takeChanges();

  reads.length = 0;
  writeFiles(root, { 'specs/b/plan.md': lifetime('3 hours') });
  workspace.changed(['specs/b/plan.md']);
  expect(summary(workspace.takeChanges())).toEqual({ changed: [['specs/b', 1]], removed: [] });
  expect(reads).toEqual(['specs/b/plan.md']);
});

test('a buffer stands in for its file until it is dropped', () => {
  const { workspace } = workspaceWith(TWO_RUNS);
  workspace.setBuffer('specs/a/plan.md', lifetime('30 minutes'));
  expect(workspace.result('specs/a').conflicts).toHaveLength(0);
  workspace.setBuffer('specs/a/plan.md', undefined);
  expect(workspace.result('specs/a').conflicts).toHaveLength(1);
});

test('renaming a folder, told by its two paths alone, moves its run', () => {
  const { root, workspace } = workspaceWith(TWO_RUNS);
  workspace.takeChanges();
  fs.renameSync(path.join(root, 'specs/a'), path.join(root, 'specs/c'));
  workspace.changed(['specs/a', 'specs/c']);
  expect(summary(workspace.takeChanges())).toEqual({ changed: [['specs/c', 1]], removed: ['specs/a'] });
});

test('any series of changes ends in the same state as a fresh check', () => {
  const file = fc.constantFrom(
    'specs/a/spec.md',
    'specs/a/plan.md',
    'specs/a/contracts/x.json',
    'specs/b/spec.md',
    'specs/b/plan.md',
    'reviews/pr-1-codex.md',
    'reviews/pr-1-gemini.md',
    'reviews/pr-2-codex.md',
    'out/a.json',
    'out/b.json',
  );
  const content = fc.constantFrom(
    lifetime('30 minutes'),
    lifetime('2 hours'),
    'Verdict: APPROVE',
    'Verdict: REJECT',
    '{"port": 1}',
    '{"port": 2}',
    '{"cut": ',
  );
  const step = fc.oneof(
    { weight: 6, arbitrary: fc.tuple(file, content) },
    {
      weight: 1,
      arbitrary: fc.tuple(
        fc.constant('crosscheck.yaml'),
        fc.constantFrom(
          'runs: [out]',
          'rules: { value: off }',
          'contracts: [{ files: "**/*.json", schema: s/a.json }]',
          'runs: [',
        ),
      ),
    },
    { weight: 1, arbitrary: fc.tuple(fc.constant('s/a.json'), fc.constantFrom('{"required": ["x"]}', '{}', '{')) },
    {
      weight: 2,
      arbitrary: fc.tuple(fc.oneof(file, fc.constantFrom('specs', 'specs/a', 'reviews', 's', 'crosscheck.yaml'))),
    },
  );
  fc.assert(
    fc.property(fc.array(fc.tuple(step, fc.boolean()), { minLength: 10, maxLength: 40 }), (steps) => {
      const { root, workspace } = workspaceWith({});
      for (const [[target, text], analysesNow] of steps) {
        if (text === undefined) fs.rmSync(path.join(root, target), { recursive: true, force: true });
        else writeFiles(root, { [target]: text });
        workspace.changed([target]);
        if (analysesNow) workspace.analyse();
      }
      expect(workspace.analyse()).toEqual(fresh(root));
    }),
    { seed: 11, numRuns: 60 },
  );
});

test('the order in which folders list their files changes nothing', () => {
  const root = path.resolve(import.meta.dirname, '../../examples');
  const host = nodeHost(root);
  const expected = fresh(root);
  expect(expected.runs.flatMap(({ conflicts }) => conflicts).length).toBeGreaterThan(0);
  fc.assert(
    fc.property(fc.func(fc.nat()), (rank) => {
      const list = (folder) => host.files.list(folder).sort((a, b) => rank(a.name) - rank(b.name));
      expect(new Workspace({ ...host, files: { ...host.files, list } }, { agreements: true }).analyse()).toEqual(
        expected,
      );
    }),
    { seed: 3, numRuns: 5 },
  );
});
