import { describe, expect, it } from 'vitest';
import { textAt } from '../support/workspace';
import { conflictsOf, planAfterLosing, twoFiles, valuesOf } from './twoFiles';

const table = (...rows) => [rows[0], rows[0].replace(/[^|]+/g, '---'), ...rows.slice(1)].join('\n');

describe('value', () => {
  it('names the subject and underlines just the values', async () => {
    const files = twoFiles('Sessions expire after 30 minutes.', 'Session lifetime: 2 hours');
    const [conflict, ...others] = await conflictsOf('value', files);
    expect(others).toEqual([]);
    expect(conflict.subject).toBe('session lifetime');
    const sides = conflict.sides.map(({ value, claims: [claim] }) => [
      value,
      textAt(files[claim.file], claim),
      claim.anchor.form,
    ]);
    expect(sides.sort()).toEqual([
      ['2 hours', '2 hours', 'token'],
      ['30 minutes', '30 minutes', 'token'],
    ]);
  });

  it.each([
    ['Sessions expire after 30 minutes.', 'Sessions expire after 2 hours.', '30 minutes', '2 hours'],
    ['A user session times out after 30 minutes of inactivity.', 'Session timeout: 1 hour', '30 minutes', '1 hour'],
    [
      '- **FR-004**: Reset links MUST expire after one hour.',
      'The reset link is valid for 24 hours.',
      'one hour',
      '24 hours',
    ],
    ['Access tokens last 15 minutes.', 'Access token TTL is 1h.', '15 minutes', '1h'],
    [
      'Access tokens expire after 15 minutes and refresh tokens after 7 days.',
      'Refresh tokens expire after 30 days.',
      '7 days',
      '30 days',
    ],
    ['Sessions expire after 30\u00a0minutes.', 'Sessions expire after 45\u202fminutes.', '30 minutes', '45 minutes'],
    ['The timeout is 30 seconds.', 'Timeout: 60s', '30 seconds', '60s'],
    ['Audit logs are kept for 90 days.', 'Audit log retention: 1 year', '90 days', '1 year'],
    ['The worker polls the queue every 5 seconds.', 'Queue polling interval: 500 ms', '5 seconds', '500 ms'],
    ['Maximum upload size: 5 MB', 'Uploads are limited to 10 MB.', '5 MB', '10 MB'],
    ['Uploads must not exceed 5 MB.', 'Maximum upload size: 25 MB', '5 MB', '25 MB'],
    ['Search must respond in under 200 ms.', 'Search responds in 2 seconds.', 'at most 200 ms', '2 seconds'],
    ['Passwords must be at least 12 characters long.', 'Minimum password length: 8', '12', '8'],
    [
      'Lock the account after 5 failed login attempts.',
      'Accounts are locked after three failed attempts.',
      '5',
      'three',
    ],
    ['Failed jobs are retried 3 times.', 'Failed jobs get 5 retries.', '3', '5'],
    [
      'The API allows 100 requests per minute.',
      'Rate limit: 1,000 requests/min',
      '100 requests per minute',
      '1,000 requests/min',
    ],
    ['The default page size is 20.', 'Lists return 50 items per page.', '20', '50'],
    ['A team has at most 10 members.', 'A team has 25 members.', 'at most 10', '25'],
    ['Test coverage must be 80%.', 'Coverage target: 95%', '80%', '95%'],
    ['The Pro plan costs $12 per month.', 'Pro plan price: $15 per month', '$12', '$15'],
    ['The server listens on port 3000.', 'The API runs on port 8080.', '3000', '8080'],
    ['The gateway listens on port 8443.', '```sh\nGATEWAY_PORT=9443\n```', '8443', '9443'],
    [
      'A duplicate email returns 409 Conflict.',
      'If the email is already registered, respond with 400.',
      '409 Conflict',
      '400',
    ],
    ['Deleting a note returns 204.', 'Deleting a note returns 200 OK.', '204', '200 OK'],
    ['`POST /orders` returns 201.', '`POST /orders` responds with status 200.', '201', '200'],
    ['The launch date is 2031-03-04.', 'Launch: April 3, 2031', '2031-03-04', 'April 3, 2031'],
    ['The migration deadline is 1 June 2031.', 'Migration is due by 2031-07-15.', '1 June 2031', '2031-07-15'],
    ['The service runs on Node.js 20.', 'Runtime: Node 22 LTS', '20', '22'],
    ['Requires Python 3.12+.', 'We use Python 3.9.', '3.12 or later', '3.9'],
    ['Use PostgreSQL 16.', table('| Technology | Version |', '| Postgres | 14.2 |'), '16', '14.2'],
    ['Install `left-pad@2.1.0`.', { dependencies: { 'left-pad': '^1.3.0' } }, '2.1.0', '1.3.0'],
    [
      'Sessions expire after 30 minutes.',
      table('| Setting | Value |', '| Session lifetime | 2 hours |'),
      '30 minutes',
      '2 hours',
    ],
    ['Sessions expire after 30 minutes.', '## Sessions\n\n- Lifetime: 2 hours', '30 minutes', '2 hours'],
    ['Sessions expire after 30 minutes.', { session: { timeoutMs: 900000 } }, '30 minutes', '900000 milliseconds'],
    ['Sessions expire after 30 minutes.', { yaml: 'session:\n  ttl: 2h\n' }, '30 minutes', '2h'],
    [
      { requirements: ['Sessions expire after 30 minutes.'] },
      { decisions: [{ text: 'Session lifetime: 2 hours' }] },
      '30 minutes',
      '2 hours',
    ],
    ['Die Sitzung läuft nach 30 Minuten ab.', 'Die Sitzung läuft nach 2 Stunden ab.', '30 Minuten', '2 Stunden'],
    ['Время жизни сессии: 30 минут', 'Время жизни сессии: 2 часа', '30 минут', '2 часа'],
    ['会话在30分钟后过期。', '会话在2小时后过期。', '30分钟', '2小时'],
    ['セッションの有効期限は30分です。', 'セッションの有効期限は2時間です。', '30分', '2時間'],
    [
      'Search must respond within 200 ms.',
      { targets: [{ metric: 'search response time', value: 2, unit: 'seconds' }] },
      'at most 200 ms',
      '2 seconds',
    ],
    ['Queue 2 times out after 5 seconds.', 'Queue 2 timeout: 9 s', '5 seconds', '9 s'],
    ['Users can create up to 5 projects.', 'Users can create up to 10 projects.', '5', '10'],
    ['Hash passwords with bcrypt, cost factor 12.', 'bcrypt cost factor: 10', '12', '10'],
    [{ maxRetries: 3, owner: 'x', goals: ['a'] }, 'Retry up to 5 times.', '3', '5'],
    ['The trial lasts 14 days.', 'New accounts get a 30-day trial.', '14 days', '30-day'],
    ['The API timeout is 30 seconds.', 'API requests time out after 60 seconds.', '30 seconds', '60 seconds'],
    ['The API version is v1.', 'The API version is v2.', '1', '2'],
    [
      'Send the reminder 24 hours before the visit.',
      'Reminders go out 2 hours before the visit.',
      '24 hours',
      '2 hours',
    ],
    ['The platform takes a 5% commission.', 'Commission is 10% of each sale.', '5%', '10%'],
    ['Webhooks are retried up to 5 times.', 'Deliver webhooks through the queue, with 8 retries.', 'at most 5', '8'],
  ])('finds %j against %j', async (spec, plan, ...values) => {
    expect(valuesOf(await conflictsOf('value', twoFiles(spec, plan)))).toEqual([values]);
  });

  it.each([
    ['Sessions expire after 15 min.', 'Session lifetime: 900 s'],
    ['Sessions expire after 90 minutes.', 'Session lifetime: 1h 30m'],
    ['Sessions expire after 1,5 hours.', 'Session lifetime: 90 minutes'],
    ['Sessions expire after 15 minutes.', '```js\nconst SESSION_TTL_MS = 15 * 60 * 1000;\n```'],
    ['Logs are kept for 12 months.', 'Log retention: 365 days'],
    ['Maximum upload size: 10 MB', { upload: { maxSizeBytes: 10485760 } }],
    ['The batch size is 1,000 rows.', 'The batch size is 1000 rows.'],
    ['The batch size is 10\u00a0000 rows.', 'The batch size is 10k rows.'],
    ['The API allows 60 requests per minute.', 'Rate limit: 1 request per second'],
    ['Search must respond in under 2 seconds.', 'Search responds in 300 ms.'],
    ['Search must respond in under 2 seconds.', 'Search must respond within 500 ms.'],
    ['Passwords must be at least 8 characters.', 'Passwords must be at least 12 characters.'],
    ['Passwords have a minimum of 8 characters.', 'Passwords have a maximum of 64 characters.'],
    ['Sessions expire after 15-45 minutes.', 'Session lifetime: 30 minutes'],
    ['Access tokens expire after 15 minutes.', 'Refresh tokens expire after 7 days.'],
    ['Sessions expire after 30 minutes.', 'Invitations expire after 2 days.'],
    ['Sessions expire after 30 minutes.', 'Session cleanup runs every 2 hours.'],
    ['The p95 latency of search is 200 ms.', 'The p99 latency of search is 800 ms.'],
    ['In production, sessions expire after 30 minutes.', 'In tests, sessions expire after 5 seconds.'],
    ['Free users can upload 5 MB.', 'Premium users can upload 50 MB.'],
    ['Sessions expire after 30 minutes.', '## Alternatives considered\n\nSessions expire after 2 hours.'],
    ['Sessions expire after 30 minutes.', 'Should sessions expire after 2 hours?'],
    ['Sessions expire after 30 minutes.', 'Previously, sessions expired after 2 hours.'],
    ['Sessions expire after 30 minutes.', 'Reduce the session lifetime from 2 hours to 30 minutes.'],
    ['Sessions expire after 30 minutes.', '~~Session lifetime: 2 hours~~ (Superseded by spec: 30 minutes.)'],
    ['The frontend runs on port 3000.', 'The backend runs on port 8080.'],
    ['The server listens on port 3000.', 'Redis listens on port 6379.'],
    ['Creating a note returns 201.', 'Deleting a note returns 204.'],
    ['`GET /orders/:id` returns 200.', '`GET /orders/:id` returns 404 when the order is missing.'],
    ['The launch date is 2031-03-04.', 'The launch date is 4 March 2031.'],
    ['The launch date is March 4th, 2031.', 'The launch date is March 2031.'],
    ['The launch date is 03/04/2031.', 'The launch date is 2031-03-04.'],
    ['The launch date is 03/04/2031.', 'The launch date is 2031-04-03.'],
    ['**Created**: 2031-03-04', '**Created**: 2031-03-09'],
    ['Requires Node 18 or later.', 'Runtime: Node.js 22'],
    ['Use React 18.', 'Install `react@18.3.1`.'],
    ['Use Go 1.23.', 'Generics arrived in Go 1.18.'],
    ['Version: 1.0.0', 'Version: 2.1.0'],
    ['I found 3 issues in the parser.', 'I found 7 issues in the parser.'],
    ['Confidence: 80%', 'Confidence: 95%'],
    ['See `src/cart.ts:40`.', 'See `src/cart.ts:75`.'],
    ['## 3. Risk register', '## 7. Risk register'],
    ['Phase 1 takes 2 weeks.', 'Phase 2 takes 3 weeks.'],
    ['Queue 1 times out after 5 seconds.', 'Queue 2 times out after 9 seconds.'],
    ['Sessions expire after 30 minutes.', 'Sessions of admins expire after 10 minutes.'],
    ['The home page loads in 2 seconds.', 'The report page loads in 5 seconds.'],
    [{ jobs: [{ id: 'a', timeoutMs: 10 }] }, { tasks: [{ id: 'b', timeoutMs: 90 }] }],
    ['Sessions expire after 30 minutes.', 'If the box is ticked, sessions expire after 30 days.'],
    ['Sessions expire after 30 minutes.', 'Warn the user 5 minutes before the session expires.'],
    ['The review took 5 minutes.', 'The review took 9 minutes.'],
    ['Profile photos are limited to 5 MB.', 'Cover photos are limited to 10 MB.'],
    ['Sessions expire after 2 days.', 'Building sessions takes 3 days.'],
  ])('is quiet on %j against %j', async (spec, plan) => {
    expect(await conflictsOf('value', twoFiles(spec, plan))).toEqual([]);
  });

  it.each([
    ['Sessions expire after 30 minutes.', { session: { timeoutMs: 900000 } }, '"timeoutMs": 1800000'],
    ['Sessions expire after 30 minutes.', { session: { ttl: '2h' } }, '"ttl": "30m"'],
    ['Sessions expire after 30 minutes.', 'Use a 2-hour session lifetime.', 'a 30-minute session'],
    [{ session: { timeoutMs: 900000 } }, 'Sessions expire after 2 hours.', 'after 15 minutes.'],
    ['The launch date is April 3, 2031.', 'Launch: 2031-03-04', 'Launch: 2031-04-03'],
    ['Deleting a note returns 204.', 'Deleting a note returns 200 OK.', 'returns 204 No Content.'],
    ['Sessions expire after 30 minutes.', 'Session lifetime: 2 hours (7200 s)', '30 minutes (1800 s)'],
  ])('writes %j in the format of %j', async (spec, plan, expected) => {
    const files = twoFiles(spec, plan);
    const [conflict] = await conflictsOf('value', files);
    expect(planAfterLosing(files, conflict)).toContain(expected);
  });

  it('gathers every agent and restatement into one conflict', async () => {
    const conflicts = await conflictsOf('value', {
      'spec.md': 'Sessions expire after 30 minutes.\n',
      'plan.md': 'Session lifetime: 2 hours\n\nA session expires after 120 minutes.\n',
      'tasks.md': '- Set the session lifetime to 1800 seconds\n',
      'research.md': 'Sessions expire after 1 day.\n',
    });
    const agents = conflicts.map(({ sides }) =>
      sides.map(({ claims }) => claims.map(({ agent }) => agent).join()).sort(),
    );
    expect(agents).toEqual([['plan,plan', 'research', 'spec,tasks']]);
  });
});
