import MarkdownIt from 'markdown-it';
import { expect, test } from 'vitest';
import { toCheckReport } from '../../src/core/reports/checkReport';
import { formatMarkdown } from '../../src/core/reports/markdown';
import { messageForAgent } from '../../src/core/resolution/describe';
import { openRun, SESSION } from './support';

const summaryOf = ({ workspace }) => formatMarkdown(toCheckReport(workspace.analyse()));
const sectionOf = (summary, title) => summary.split(/^## /m).find((section) => section.startsWith(title));

test('the summary moves a conflict from what is open to the table once it is fixed', () => {
  const shared = '\nUploads are limited to 25 MB.\n';
  const run = openRun({ 'spec.md': SESSION['spec.md'] + shared, 'plan.md': SESSION['plan.md'] + shared });
  const before = summaryOf(run);
  expect(before.match(/^## .*/gm)).toEqual([
    '## Agreements',
    '## Conflicts Resolved',
    '## Still Open',
    '## Recommendations',
  ]);
  expect(sectionOf(before, 'Agreements')).toContain('25 MB');
  expect(sectionOf(before, 'Still Open')).toContain('plan.md:3: “Session lifetime: 2 hours”');
  expect(sectionOf(before, 'Recommendations')).toContain('spec says 30 minutes');

  run.choose({ action: 'resolve' });
  const after = summaryOf(run);
  expect(sectionOf(after, 'Still Open')).toContain('None.');
  expect(sectionOf(after, 'Conflicts Resolved')).toContain(
    '| Session lifetime | plan, spec | requirements | spec: 30 minutes | The product manager decides requirements',
  );
});

test('markup in artifacts and reasons stays text', () => {
  const markup = '<img src=x> [a](command:b) ![c](d) | **e** `f` https://g.example \x1b[31m\n# h';
  const run = openRun({ ...SESSION, 'spec.md': 'Sessions expire after 30 minutes <img src=x> [a](command:b).' });
  const render = () => new MarkdownIt({ html: true }).render(summaryOf(run));
  expect(render()).toContain('&lt;img src=x&gt; [a](command:b)');
  run.choose({ action: 'dismiss', reason: markup });
  expect(render()).toContain(
    '<td>&lt;img src=x&gt; [a](command:b) ![c](d) | **e** `f` https://g.example \\u001b[31m # h (tester)</td>',
  );
});

test('the message for the losing agent says what to change, and after a fix what not to bring back', () => {
  const { conflicts, choose } = openRun(SESSION);
  const message = messageForAgent(conflicts()[0], conflicts()[0].suggestion.side);
  expect(message).toContain('the outcome is "30 minutes". The product manager decides');
  expect(message).toMatch(/To plan: you said "2 hours". Rewrite .*\n- plan.md:3: "Session lifetime: 2 hours"/);
  choose({ action: 'resolve' });
  expect(messageForAgent(conflicts()[0])).toMatch(/To plan: .* Do not bring them back/);
});
