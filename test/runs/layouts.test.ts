import { expect, test } from 'vitest';
import { workspaceWith } from '../support/workspace';

const runsOf = (paths, more = {}) => {
  const { workspace } = workspaceWith({ ...Object.fromEntries(paths.map((file) => [file, 'Some text.\n'])), ...more });
  return Object.fromEntries(workspace.runs().map(({ id, files }) => [id, files]));
};

test.each([
  ['specs/001-login', ['contracts/openapi.yaml', 'plan.md', 'spec.md']],
  ['packages/api/specs/002-search', ['plan.md', 'spec.md']],
  ['.kiro/specs/notes', ['design.md', 'requirements.md']],
  ['.planning/research', ['PITFALLS.md', 'STACK.MD']],
  ['_bmad-output/planning-artifacts', ['architecture.md', 'prd.md']],
  ['docs', ['architecture.md', 'front-end-spec.md', 'prd.md']],
  ['work/reviews', ['performance-review.md', 'security-review.md']],
  ['.full-review', ['01-quality.md', '02-security.md']],
  ['.claude/context/artifacts', ['architect.json', 'pm.json']],
  ['.claude/context/runtime/runs/a1/artifacts', ['architect.json', 'pm.json']],
  ['.crosscheck/runs/review-1', ['scan.md', 'security.json']],
])('%s is a run', (folder, names) => {
  const files = names.map((name) => `${folder}/${name}`);
  expect(runsOf([...files, 'README.md', 'docs/guide.md'])).toEqual({ [folder]: files });
});

test('MetaGPT documents are grouped by their stamp', () => {
  const stamped = (stamp) => ['prd', 'system_design', 'task'].map((role) => `docs/${role}/${stamp}.json`);
  expect(runsOf([...stamped('20260101120000'), ...stamped('20260202120000')])).toEqual({
    'docs#20260101120000': stamped('20260101120000'),
    'docs#20260202120000': stamped('20260202120000'),
  });
});

test.each([
  ['dependencies', ['node_modules/x/specs/001/spec.md', 'node_modules/x/specs/001/plan.md']],
  ['ordinary docs', ['docs/architecture.md', 'docs/install.md']],
  ['test specs', ['specs/fixtures/user.json', 'specs/fixtures/order.json']],
  ['a feature called reviews', ['src/reviews/list.tsx', 'src/reviews/en.json', 'src/reviews/de.json']],
])('%s are no run', (_, files) => {
  expect(runsOf(files)).toEqual({});
});

test('crosscheck.yaml adds folders and files, and leaves some out', () => {
  const config = 'runs: [design/*, { path: "out/*.json" }]\nignore: ["**/draft.md", specs/old]\n';
  const files = [
    'design/a/x.md',
    'design/a/deep/y.md',
    'design/a/draft.md',
    'out/a.json',
    'out/b.md',
    'specs/old/spec.md',
  ];
  expect(runsOf(files, { 'crosscheck.yaml': config })).toEqual({
    'design/a': ['design/a/deep/y.md', 'design/a/x.md'],
    out: ['out/a.json'],
  });
});

const labelsOf = (names) =>
  Object.fromEntries(
    Object.entries(runsOf(names.map((name) => `reviews/${name}`))).map(([id, files]) => [
      id.replace(/^reviews#?/, ''),
      files.length,
    ]),
  );

test.each([
  [
    ['prd-workflow-456.json', 'plan-workflow-456.json', 'prd-workflow-457.json'],
    { 'workflow-456': 2, 'workflow-457': 1 },
  ],
  [['pr-12-codex.md', 'pr-13-gemini.md'], { 'pr-12': 1, 'pr-13': 1 }],
  [['pr-12/codex.md', 'pr-12/gemini.md', 'pr-13/codex.md'], { 'pr-12': 2, 'pr-13': 1 }],
  [['iter1-codex.md', 'iter1-gemini.md', 'iter2-codex.md'], { 'round-1': 2, 'round-2': 1 }],
  [['codex.md', 'gemini.md', 'codex-round-2.md'], { '': 2, 'round-2': 1 }],
  [['login-codex.md', 'login-gemini.md', 'search-codex.md'], { login: 2, search: 1 }],
  [['login/security.md', 'login/performance.md', 'search/security.md'], { login: 2, search: 1 }],
  [['codex/review.md', 'gemini/review.md'], { '': 2 }],
  [['CODE_REVIEW.md', 'CODE_REVIEW_GEMINI.md'], { '': 2 }],
  [['security-audit.md', 'performance-notes.md', 'api-contract-review.md'], { '': 3 }],
])('reviews %j are split into %j', (names, labels) => {
  expect(labelsOf(names)).toEqual(labels);
});
