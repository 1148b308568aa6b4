import { expect, test } from 'vitest';
import { filesOf } from '../support/prose';
import { checkRun } from '../support/workspace';

const PADDING = 'Nothing in this paragraph lays anything down. '.repeat(150);
const conflictsBetween = (...answers) =>
  checkRun(
    filesOf(
      answers.map((answer) => `${answer}\n\n## Rest\n\n${PADDING}`),
      { long: true },
    ),
  ).conflicts;
const code = (line) => `\`\`\`\n${line}\n\`\`\``;

// Each row: what one author says, a rival that conflicts with it, and a look-alike that does not.
test.each([
  ['an override for one command', code('ADMIN_PORT=7000'), code('ADMIN_PORT=7100'), code('ADMIN_PORT=7100 make serve')],
  ["a shell's default", code('ADMIN_PORT=7000'), code('ADMIN_PORT=7100'), code('ADMIN_PORT=${ADMIN_PORT:-7000}')],
  ['an estimate', '- Maximum archive size: 40 MB', '- Maximum archive size: 90 MB', '- Maximum archive size: ~90 MB'],
  [
    'a namesake among the tests',
    'Create `src/billing/ledger.go`.',
    'Create `src/accounts/ledger.go`.',
    'Create `test/e2e/ledger.go`.',
  ],
  [
    'a survey of options',
    'Use AWS for hosting.',
    'Use Azure for hosting.',
    'Azure for hosting and Heroku are the usual options.',
  ],
  ['a remark on one feature', 'Use Handlebars for the templates.', 'Do not use Handlebars.', 'No Handlebars needed.'],
])('%s is no conflict', (_, statement, rival, lookAlike) => {
  expect(conflictsBetween(statement, rival)).toHaveLength(1);
  expect(conflictsBetween(statement, lookAlike)).toEqual([]);
});
