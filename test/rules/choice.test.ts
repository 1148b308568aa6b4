import { describe, expect, test } from 'vitest';
import { describeConflict } from '../../src/core/conflicts/describe';
import { foundBy, valuesOf } from '../support/prose';

const FIRES = [
  ['Use REST for the API.', 'Use GraphQL with Apollo Server.', 'REST', 'GraphQL'],
  ['Use REST for simplicity.', 'Use GraphQL for flexible queries.', 'REST', 'GraphQL'],
  ['Use REST, not GraphQL.', 'Use GraphQL instead of REST.', 'REST', 'GraphQL'],
  ['**Database:** PostgreSQL 16', '**Database:** MongoDB', 'PostgreSQL', 'MongoDB'],
  ['Orders are stored in Postgres.', 'Store orders in MongoDB.', 'PostgreSQL', 'MongoDB'],
  ['Store orders in Postgres and store logs in MongoDB.', 'Store orders in MongoDB.', 'PostgreSQL', 'MongoDB'],
  ['| Tool | Purpose |\n|---|---|\n| Vitest | Unit tests |', '```sh\nnpm install -D jest\n```', 'Vitest', 'Jest'],
  ['Use Vite.', 'Files are served as they are, with no build step.', 'Vite', 'no bundler'],
  ['Profile editing opens in a modal.', 'Profile editing opens on a dedicated page.', 'modal', 'page'],
  ['Use a modal for the settings.', 'Add a settings page.', 'modal', 'page'],
  [
    'Keep the access token in localStorage.',
    'Store the access token in an httpOnly cookie.',
    'localStorage',
    'httpOnly cookie',
  ],
  ['**Decision**: Store sessions in PostgreSQL.', 'Store sessions in Redis.', 'PostgreSQL', 'Redis'],
  ['Audit events are appended to a JSONL file.', '- **SQLite**: accounts, audit events', 'plain files', 'SQLite'],
  ['Adopt microservices.', 'Start with a modular monolith.', 'microservices', 'modular monolith'],
  [
    '| Need | Recommended | Alternative | Why not |\n|---|---|---|---|\n| Diffs | Quickdiff | Patchwork | Slow |',
    'Changes are computed with Patchwork.',
    'Quickdiff',
    'Patchwork',
  ],
  [
    '### Mail\n\n- Decision: Mailhop\n- Alternatives: Postbox (costly)',
    'Use Postbox for receipts.',
    'Mailhop',
    'Postbox',
  ],
  ['Use Quickdiff instead of Patchwork.', 'Use Patchwork.', 'Quickdiff', 'Patchwork'],
];

const FIRES_IN_BRIEF = [
  ['We will deploy on AWS.', 'The service is hosted on Azure.', 'AWS', 'Azure'],
  ['The front end is built with React.', 'Build the UI in Vue 3.', 'React', 'Vue'],
  ['Authentication uses JWT tokens.', 'Authentication uses session cookies.', 'JWT', 'server-side session'],
  ['The client polls the server every few seconds.', 'Updates are pushed over WebSockets.', 'polling', 'WebSocket'],
  ['Deleted notes are soft deleted.', 'Notes are permanently deleted.', 'soft delete', 'hard delete'],
  ['Passwords are hashed with bcrypt.', 'Hash passwords using Argon2id.', 'bcrypt', 'Argon2'],
  ['Write the service in Go.', 'The service is written in Python.', 'Go', 'Python'],
  [{ 'Programming Language': 'Python' }, { language: 'TypeScript' }, 'Python', 'TypeScript'],
  ['Search results use pagination.', 'Search results use infinite scroll.', 'pagination', 'infinite scroll'],
  ['Send the e-mail synchronously.', 'Send the e-mail asynchronously.', 'synchronously', 'asynchronously'],
  ['Use a relational database.', 'Use a NoSQL database.', 'relational database', 'NoSQL'],
  ['REST API with Express', 'GraphQL API with Apollo Server', 'REST', 'GraphQL'],
  ['I recommend a modal dialog for user settings.', 'Settings should be a separate page.', 'modal', 'page'],
  ['Use a modal.', 'Use a separate page with its own route.', 'modal', 'page'],
  [
    'The checkout should be a modal so that shoppers keep their place.',
    'Checkout needs its own page for deep links.',
    'modal',
    'page',
  ],
  [
    'We should split the system into microservices.',
    'A monolith is the right fit for a team of three.',
    'microservices',
    'monolith',
  ],
  [{ api_design: { style: 'REST' } }, { implementation: 'GraphQL with Apollo Server' }, 'REST', 'GraphQL'],
  [{ api: 'rest' }, { notes: ['Expose a GraphQL endpoint'] }, 'REST', 'GraphQL'],
  [{ login: { pattern: 'modal' } }, { routes: { login: 'separate page' } }, 'modal', 'page'],
  [{ decision: 'Mailhop', alternatives: ['Postbox'] }, { mailer: 'Postbox' }, 'Mailhop', 'Postbox'],
  [{ approach: 'We will use the Pygame library.' }, { packages: ['pyglet==2.0'] }, 'Pygame', 'Pyglet'],
];

const QUIET = [
  ['Use PostgreSQL.', 'Use Postgres.'],
  ['Use PostgreSQL for orders.', 'Use MongoDB for the audit log.'],
  ['Use PostgreSQL.', 'Use SQLite for tests.'],
  ['Store orders in the database.', 'Store orders in PostgreSQL.'],
  ['Store orders in PostgreSQL.', 'Store sessions in Redis.'],
  ['Use PostgreSQL or MySQL.', 'Use MySQL.'],
  ['Use a database such as PostgreSQL.', 'Use MySQL.'],
  ['Use REST for partners and use gRPC between services.', 'Use gRPC.'],
  ['## Frontend\n\n### Tests of the frontend\n\nUse Vitest.', 'Use Jest for the backend.'],
  ['Use REST.', 'Use REST. GraphQL was rejected.'],
  ['Use REST.', '## Alternatives considered\n\n- GraphQL'],
  ['Use REST.', '## Future work\n\nAdd GraphQL.'],
  ['Use REST.', 'Should we use GraphQL?'],
  ['Use GraphQL.', 'Use it for the rest of the screens.'],
  ['Use Fastify.', 'Express each price in cents.'],
  ['Use React Native.', 'Use Vue.'],
  ['Use Vitest.', 'Use `jest-dom` matchers.'],
  ['Use a monolith.', 'Use a modular monolith.'],
  ['Use a modal for deletion.', 'Add a settings page.'],
  ['The settings page opens a modal.', 'Add a settings page.'],
  ['Use Quickdiff instead of Patchwork.', 'Use Quickdiff, and use Patchwork too.'],
  ['Use REST.', '~~Use GraphQL.~~ (Superseded by architect: REST.)'],
  ['Use REST.', { api: '[Superseded by architect: REST.] Use GraphQL. It suits Apollo and GraphQL tools.' }],
];

describe.each([false, true])('in long documents: %s', (long) => {
  test.each(FIRES)('%j against %j', (first, second, one, other) => {
    expect(valuesOf(foundBy('choice', [first, second], { long }))).toEqual([[one, other]]);
  });

  test.each(QUIET)('quiet on %j and %j', (first, second) => {
    expect(valuesOf(foundBy('choice', [first, second], { long }))).toEqual([]);
  });
});

test.each(FIRES_IN_BRIEF)('in brief answers, %j against %j', (first, second, one, other) => {
  expect(valuesOf(foundBy('choice', [first, second]))).toEqual([[one, other]]);
});

test('any number of agents and options make one conflict', () => {
  const answers = [
    'Use microservices.',
    'Keep the monolith; microservices are overkill.',
    'Go serverless.',
    'Use microservices.',
  ];
  expect(foundBy('choice', answers).map((conflict) => describeConflict(conflict))).toEqual([
    'architecture: agent-a and agent-d say microservices, agent-b says monolith, agent-c says serverless',
  ]);
});

test('the configuration adds rival options', () => {
  const answers = ['Ship with the blue lane.', 'Ship with the green lane.'];
  expect(foundBy('choice', answers)).toEqual([]);
  const config = { choices: [['blue lane', 'green lane']] };
  expect(valuesOf(foundBy('choice', answers, { config }))).toEqual([['blue lane', 'green lane']]);
});

test('options that one agent leaves open are rivals when two others choose', () => {
  const answers = ['Use Quickdiff.', 'Use Patchwork.'];
  expect(foundBy('choice', answers)).toEqual([]);
  expect(valuesOf(foundBy('choice', [...answers, 'We need either Quickdiff or Patchwork.']))).toEqual([
    ['Quickdiff', 'Patchwork'],
  ]);
});

test('a bare value can be swapped, and a sentence cannot', () => {
  const [{ sides }] = foundBy('choice', [{ style: 'REST' }, 'Use GraphQL with Apollo Server.']);
  expect(sides.map(({ claims }) => claims[0].anchor)).toMatchObject([
    { form: 'token', rewrites: { 1: 'GraphQL' } },
    { form: 'prose' },
  ]);
});
