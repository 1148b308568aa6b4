import { describe, expect, test } from 'vitest';
import { describeConflict } from '../../src/core/conflicts/describe';
import { foundBy, valuesOf } from '../support/prose';
import { textAt } from '../support/workspace';

const AVOID_TABLE = '| Avoid | Why | Use instead |\n|---|---|---|\n| Lodash | Too large for Preact | Native methods |';

const FIRES = [
  ['Use Redis for the session cache.', 'Do not use Redis.'],
  ['Use Redis for the session cache.', 'Avoid Redis for the session cache.'],
  ['Build the importer on top of the `quickcsv` crate.', 'For the importer, do NOT use `quickcsv`; it loses quotes.'],
  ['Use Lodash for grouping.', AVOID_TABLE],
  ['Use Lodash for grouping.', '| Library | Verdict |\n|---|---|\n| Lodash | Not recommended |'],
  ['```sh\nnpm install lodash\n```', AVOID_TABLE],
  ['Settings are loaded by Dynaconf.', '**Why not Dynaconf:** it rewrites every key.'],
  ['| Technology | Purpose |\n|---|---|\n| Kafka | Events |', 'Kafka is overkill for this project.'],
  ['Use Redux and Immer for the cart.', "Don't use MobX, Redux or Recoil."],
  ['The system must support bulk export.', '## Out of scope\n\n- Bulk export\n- Comments'],
  ['The system MUST queue export requests.', '- [ ] T7 Implement export queue (SKIPPED)'],
  ['Add an offline queue.', 'No offline support is planned.'],
  ['Implement offline mode.', 'Offline mode is out of scope.'],
  ['Add a message queue.', 'No message queue is needed.'],
  ['Integration tests are required.', 'Skip integration tests.'],
  ['The plugin must run on `arm32` boards.', 'The plugin is excluded from `arm32` builds.'],
  ['The API is secure', 'The API is vulnerable'],
  ['The upload handler is safe.', 'The upload handler is vulnerable to path traversal.'],
  ['The upload handler is safe.', 'The upload handler is not safe.'],
  ['The phone number is required.', 'The phone number is optional.'],
  ['Phone number: required', 'Phone number is not required.'],
  ['The retry logic is correct.', 'The retry logic is broken.'],
  ['Coupon codes are case-sensitive.', 'Coupon codes are case-insensitive.'],
  ['Invoices must be immutable.', 'Invoices are editable.'],
  ['The system MUST log the request body.', 'The system MUST NOT log the request body.'],
  ['Store card numbers in the orders table.', 'Card numbers must never be stored.'],
  ['Guests can post comments.', 'Guests cannot post comments.'],
  ['The gateway has rate limiting.', 'The gateway has no rate limiting.'],
  ['CSRF protection is in place on all forms.', 'The sign-up form lacks CSRF protection.'],
  ['Rate limiting is implemented.', 'Rate limiting is missing.'],
  ['TASK-2 depends on TASK-1.', 'TASK-1 and TASK-2 are independent.'],
  ['## Future work\n\n- Audit log export', 'Build the audit log from day one.'],
  ['Display user email addresses publicly on profile pages.', 'Exposing email addresses is a privacy risk.'],
  ["Show each member's e-mail address on their public profile.", 'E-mail addresses must stay private.'],
  ['Email addresses are visible to all users.', 'Never show email addresses to other users.'],
];

const FIRES_IN_BRIEF = [
  ['Two-factor authentication is mandatory for admins.', 'Two-factor authentication is optional for admins.'],
  ['The app must work offline.', 'Offline support is out of scope.'],
  ['We should use an ORM.', "We shouldn't use an ORM; write SQL by hand."],
  ['Passwords are stored encrypted.', 'Passwords are stored in plaintext.'],
  ['The endpoint requires authentication.', 'The endpoint does not require authentication.'],
  ['Guest checkout is allowed.', 'Guest checkout is not supported.'],
  ['The cache should be enabled in production.', 'Disable the cache in production.'],
  ['Error handling is implemented correctly.', 'Error handling is missing.'],
  ['I recommend using Docker.', 'I would avoid Docker here.'],
  ['Retry failed payments automatically.', 'Failed payments must not be retried.'],
  ['Add caching.', 'Avoid caching.'],
  ['Tests are required.', 'Skip the tests.'],
  ['Use a cache.', 'Do not use a cache.'],
  ['Input is validated.', 'Input is not validated.'],
  ['Add input validation.', 'Input validation is unnecessary.'],
  ['The login endpoint is secure.', 'The login endpoint has a SQL injection vulnerability.'],
  ['No security issues found in the login endpoint.', 'The login endpoint is vulnerable to SQL injection.'],
  [{ assessment: 'The API is secure' }, { finding: 'The API is vulnerable' }],
  [{ requirements: ['Show user emails publicly on profiles'] }, { objections: ['Public emails violate GDPR'] }],
  [{ profile: { email_visibility: 'public' } }, { concern: 'Email addresses must not be public' }],
  [{ features: ['Dark mode', 'Search'] }, { out_of_scope: ['Dark mode'] }],
];

const QUIET = [
  ['Avoid Redis.', 'Do not use Redis.'],
  ['Use Redis for the session cache.', 'Avoid Redis for invoices.'],
  ['Do not use Redis.', 'If traffic grows, use Redis.'],
  ['Do not use Redis.', 'Should we use Redis?'],
  ['Do not use Redis.', 'We could use Redis.'],
  ['Do not use Redis.', 'Use Redis in a future release.'],
  ['Do not use Redis.', '> Use Redis for everything.'],
  ['Do not use Redis.', '## Alternatives considered\n\n- Use Redis'],
  ['Do not use Redis.', '**What people do:** Use Redis as a database.'],
  ['Do not use Redis.', '~~Use Redis, at ~5 ms.~~ (Superseded by plan: use Redis (never).)'],
  ['Do not use Redis.', 'SQLite is simpler than Redis.'],
  ['Use Preact.', AVOID_TABLE],
  ['Do not use Redis.', '| Library | Pros | Cons |\n|---|---|---|\n| Redis | Fast | One more server |'],
  ['Add business rules.', '## Out of scope\n\n### Business rules\n\n- Loyalty points'],
  ['Use `lodash-es`.', AVOID_TABLE],
  ['Use WebUSB.', 'Safari does not support WebUSB.'],
  ['Add a guided tour.', 'Users can skip the guided tour.'],
  ['Add cleanup of expired sessions.', 'Expired sessions are rejected.'],
  ['The API is secure.', 'The admin console is vulnerable.'],
  ['The API must be secure.', 'The API is vulnerable.'],
  ['The API is safe from CSRF.', 'The API is vulnerable to SQL injection.'],
  ['The API is not vulnerable.', 'The API is secure.'],
  ['The phone number is required.', 'The phone number is optional for guests.'],
  ['The phone number is required when SMS is on.', 'The phone number is optional.'],
  ['Admins can delete posts.', 'Users cannot delete posts.'],
  ['Users can edit their own posts.', "Users cannot edit other people's posts."],
  ['Store hashed passwords.', 'Never store plaintext passwords.'],
  ['Store tokens in a cookie.', 'Never store tokens in the URL.'],
  ['Add rate limiting to the gateway.', 'The gateway has no rate limiting.'],
  ['The gateway has rate limiting.', 'The worker has no rate limiting.'],
  ['TASK-2 depends on TASK-1.', 'TASK-2 and TASK-3 are independent.'],
  ['## Future work\n\n- Audit log export', 'The audit log is deferred until after phase 1.'],
  ['## Future work\n\n- Audit log export', 'Leave room for an audit log.'],
  ['Send an email when a public post is flagged.', 'Email addresses must stay private.'],
  ['Do not show email addresses publicly.', 'Email addresses must stay private.'],
];

describe.each([false, true])('in long documents: %s', (long) => {
  test.each(FIRES)('%j against %j', (...answers) => {
    expect(foundBy('stance', answers.slice(0, 2), { long })).toHaveLength(1);
  });

  test.each(QUIET)('quiet on %j and %j', (...answers) => {
    expect(valuesOf(foundBy('stance', answers.slice(0, 2), { long }))).toEqual([]);
  });
});

test.each(FIRES_IN_BRIEF)('in brief answers, %j against %j', (...answers) => {
  expect(foundBy('stance', answers.slice(0, 2))).toHaveLength(1);
});

test('one author who says both conflicts with nobody', () => {
  expect(foundBy('stance', ['Use Redis. Do not use Redis.', 'The sky is blue.'])).toEqual([]);
});

test('all agents and restatements are grouped, and only the name is underlined', () => {
  const answers = ['Use Redis for carts.\n\nCarts are kept in Redis.', 'Do not use Redis.', 'Install Redis first.'];
  const [conflict, ...others] = foundBy('stance', answers);
  expect(others).toEqual([]);
  expect(describeConflict(conflict)).toBe('Redis: agent-a and agent-c say use Redis, agent-b says avoid Redis');
  expect(conflict.sides[0].claims).toHaveLength(3);
  expect(textAt(answers[1], conflict.sides[1].claims[0])).toBe('Redis');
});

test('the id survives moved lines and unrelated edits', () => {
  const [before] = foundBy('stance', ['The API is secure.', 'The API is vulnerable.']);
  const [after] = foundBy('stance', ['# Notes\n\nLogs rotate daily. The API is safe.', 'The API is vulnerable.']);
  expect(after.id).toBe(before.id);
});
