import { expect, test } from 'vitest';
import { markedQuote } from '../../src/core/reports/page/quotes';
import { FIRST_VIEW } from '../../src/core/reports/page/view';
import { reportOperations } from '../../src/node/worker/operations/report';
import { LOGIN, SPEC, specSaying } from '../editor/login';
import { workspaceWith } from '../support/workspace';

const RUN = 'specs/001-login';
const live = (workspace, view = {}, filesWithProblems = []) =>
  reportOperations.liveReport(workspace, RUN, { view: { ...FIRST_VIEW, ...view }, filesWithProblems });
const saved = (workspace) => new TextDecoder().decode(reportOperations.savedReport(workspace, RUN, 'p>b{margin:0}'));

test.each([
  [
    'alike sentences differ word by word',
    ['Keep the logs for 30 days', { stress: '30 days', rival: 'Keep the traces for 90 days' }],
    'Keep the <mark class="differs">logs</mark> for <mark class="stressed">30 days</mark>',
  ],
  [
    'unlike sentences show only what takes the side',
    ['Sessions expire after 30 minutes', { stress: '30 minutes', rival: 'Lifetime: 2 hours' }],
    'Sessions expire after <mark class="stressed">30 minutes</mark>',
  ],
  ['bold and code are read, not shown', ['**Store**: `a<b`', {}], 'Store: <code>a&#60;b</code>'],
  ['a glob keeps its stars', ['Ignore dist/** and **/tmp', {}], 'Ignore dist/** and **/tmp'],
])('%s', (_, [quote, options], markup) => {
  expect(markedQuote(quote, options).markup).toBe(markup);
});

test('markup in a quote or a file name stays text on every tab and in the saved file', () => {
  const { workspace } = workspaceWith({
    ...LOGIN,
    [SPEC]: specSaying('30 minutes <img src=x>'),
    [`${RUN}/"><img src=y>.json`]: '{ <img',
  });
  const pages = ['findings', 'agreements', 'feedback'].map((tab) => live(workspace, { tab }));
  for (const page of [...pages, saved(workspace)]) expect(page).not.toContain('<img');
  expect(pages[0]).toContain('&#60;img src=x');
});

test('the saved file has its styles, and neither buttons nor scripts', () => {
  const page = saved(workspaceWith(LOGIN).workspace);
  expect(page).toContain('<style>p>b{margin:0}</style>');
  expect(page).toContain('Session lifetime');
  expect(page).not.toMatch(/<button|<script/);
});

test('problems come a page at a time, and only those of the files that the editor shows', () => {
  const broken = Array.from({ length: 60 }, (_, index) => `${RUN}/out-${index}.json`);
  const { workspace } = workspaceWith({ ...LOGIN, ...Object.fromEntries(broken.map((file) => [file, '{]'])) });
  const problemsIn = (page) => page.split('class="card problem').length - 1;
  expect(problemsIn(live(workspace, {}, broken))).toBe(50);
  expect(problemsIn(live(workspace, { limit: 100 }, broken))).toBe(60);
  expect(problemsIn(live(workspace, {}, broken.slice(0, 2)))).toBe(2);
  expect(problemsIn(saved(workspace))).toBe(60);
});
