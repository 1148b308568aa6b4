import { expect, test } from 'vitest';
import { withRunSettings, withWatchedFolder } from '../../src/core/config/editConfig';
import { readConfig } from '../../src/core/config/readConfig';
import { textAt, workspaceWith } from '../support/workspace';

test('each mistake is a problem at its place, and the rest holds', () => {
  const text = 'rules:\n  value: loud\n  name: off\nrunz: []\nruns: [out, 7, ../elsewhere]\nlimits: { nesting: 0 }\n';
  const { config, problems } = readConfig(text);
  expect(problems.map((problem) => textAt(text, problem)).sort()).toEqual(['../elsewhere', '0', '7', 'loud', 'runz']);
  expect(config.defaults.rules).toEqual({ name: { enabled: false } });
  expect([config.runs[0], config.limits.nesting]).toEqual([{ path: 'out' }, 200]);
});

test.each(['', '# nothing yet\n', 'version: 1\nruns:\n  # - out\n'])('%j is a valid configuration', (text) => {
  expect(readConfig(text)).toMatchObject({ problems: [], config: { runs: [] } });
});

test('an entry of runs sets only the runs that it matches', () => {
  const { workspace } = workspaceWith({
    'crosscheck.yaml': 'rules: { name: off }\nruns:\n  - { id: specs/a, context: [incident], rules: { value: low } }\n',
    'specs/a/spec.md': 'A.',
    'specs/b/spec.md': 'B.',
  });
  expect(workspace.run('specs/a').settings).toMatchObject({
    context: ['incident'],
    rules: { name: { enabled: false }, value: { severity: 'low' } },
  });
  expect(workspace.run('specs/b').settings).toMatchObject({ context: [], rules: { name: { enabled: false } } });
});

test('watching a folder keeps comments and line ends, and lists it once', () => {
  const watched = withWatchedFolder('# Ours\r\nruns:\r\n  - out # nightly\r\n', 'notes');
  expect(watched).toBe('# Ours\r\nruns:\r\n  - out # nightly\r\n  - notes\r\n');
  expect(withWatchedFolder(watched, 'notes')).toBe(watched);
});

test.each(['app/[id] (old)', ''])('the watched folder %j becomes a run', (folder) => {
  const { workspace } = workspaceWith({
    'crosscheck.yaml': withWatchedFolder(undefined, folder),
    [`${folder}/a.md`]: 'A.',
  });
  expect(workspace.runs().map((run) => run.folder)).toEqual([folder]);
});

test("a run's settings are replaced in its own entry", () => {
  const text = withRunSettings(withRunSettings(undefined, 'reviews#pr-1', { context: ['incident'] }), 'reviews#pr-1', {
    context: ['greenfield'],
  });
  expect(readConfig(text).config.runs).toMatchObject([{ id: 'reviews#pr-1', context: ['greenfield'] }]);
});

test('a broken file is not rewritten', () => {
  expect(() => withWatchedFolder('runs: [', 'out')).toThrow(/syntax/);
});
