import { describe, expect, it } from 'vitest';
import { conflictsOf, planAfterLosing, twoFiles, valuesOf } from './twoFiles';

const code = (language, ...lines) => ['```' + language, ...lines, '```'].join('\n');
const invoiceTable = (...rows) =>
  ['## Invoice', '| Field | Type |', '| --- | --- |', '| title | string |', ...rows].join('\n');
const invoiceType = (...lines) => code('ts', 'interface Invoice {', '  title: string;', ...lines, '}');
const invoiceSchema = (properties) => ({
  openapi: '3.1.0',
  components: { schemas: { Invoice: { type: 'object', properties: { title: { type: 'string' }, ...properties } } } },
});
const openApi = (path, method) => ({ yaml: `openapi: 3.1.0\npaths:\n  ${path}:\n    ${method}:\n      summary: x\n` });
const tree = (...lines) => code('text', 'shop/', ...lines);

describe('name', () => {
  it.each([
    ['The response has a `user_id` field.', 'The response has a `userId` field.', 'user_id', 'userId'],
    ['Each order stores `shipped_at`.', 'Sort orders by `shipped_date`.', 'shipped_at', 'shipped_date'],
    ['Die Antwort enthält `kunden_nummer`.', 'Die Antwort enthält `kundenNummer`.', 'kunden_nummer', 'kundenNummer'],
    [invoiceTable('| dueDate | date |'), invoiceType('  dueAt: Date;'), 'dueDate', 'dueAt'],
    [invoiceTable('| id | UUID |'), invoiceType('  id: number;'), 'UUID', 'number'],
    [invoiceTable('| total | integer |'), invoiceSchema({ total: { type: 'string' } }), 'integer', 'string'],
    [invoiceType('  tags: string[];'), invoiceSchema({ tags: { type: 'string' } }), 'string[]', 'string'],
    [
      invoiceType('  name: string;'),
      invoiceTable('| first_name | string |', '| last_name | string |'),
      'name',
      'first_name and last_name',
    ],
    [
      code('sql', 'CREATE TABLE invoices (', '  id SERIAL PRIMARY KEY,', '  title TEXT', ');'),
      invoiceTable('| id | uuid |'),
      'SERIAL',
      'uuid',
    ],
    [
      code('python', 'class Invoice(BaseModel):', '    title: str', '    paid: bool'),
      invoiceType('  paid: string;'),
      'bool',
      'string',
    ],
    [
      { entities: [{ name: 'Invoice', fields: [{ name: 'id', type: 'uuid' }] }] },
      invoiceTable('| id | integer |'),
      'uuid',
      'integer',
    ],
    ['The `order_id` field is a UUID.', 'The `order_id` field is an integer.', 'UUID', 'integer'],
    [
      'Order status is one of pending, paid or shipped.',
      'Order status: `pending`, `paid`, `delivered`',
      'pending, paid, shipped',
      'pending, paid, delivered',
    ],
    [
      'Order status is one of `pending`, `paid`, `shipped`.',
      'Order status is one of `pending`, `paid`.',
      'pending, paid, shipped',
      'pending, paid',
    ],
    [
      invoiceType("  state: 'draft' | 'sent';"),
      invoiceSchema({ state: { type: 'string', enum: ['draft', 'issued'] } }),
      'draft, sent',
      'draft, issued',
    ],
    [
      'Roles: admin, editor, viewer',
      code('ts', 'enum Role { Admin, Editor, Reader }'),
      'admin, editor, viewer',
      'Admin, Editor, Reader',
    ],
    [
      'Update a note with `PUT /notes/:id`.',
      openApi('/notes/{noteId}', 'patch'),
      'PUT /notes/:id',
      'PATCH /notes/{noteId}',
    ],
    ['Call `POST /auth/register`.', 'Implement POST /auth/signup.', 'POST /auth/register', 'POST /auth/signup'],
    ['Call `GET /api/user/{id}`.', 'Implement `GET /api/users/:id`.', 'GET /api/user/{id}', 'GET /api/users/:id'],
    ['Call `GET /api/v1/orders`.', 'Implement `GET /api/v2/orders`.', 'GET /api/v1/orders', 'GET /api/v2/orders'],
    ['Call `POST /api/auth/login`.', 'Implement `POST /api/login`.', 'POST /api/auth/login', 'POST /api/login'],
    [
      'Users log in with `POST /api/login`.',
      'Users log in with `POST /api/sessions`.',
      'POST /api/login',
      'POST /api/sessions',
    ],
    ['Set `DATABASE_URL` before starting.', 'The app reads `DB_URL`.', 'DATABASE_URL', 'DB_URL'],
    ['Sign with `JWT_SECRET`.', code('sh', 'export JWT_SECRET_KEY=changeme'), 'JWT_SECRET', 'JWT_SECRET_KEY'],
    [
      'The mail key is read from `MAILER_TOKEN`.',
      'The mail key is read from `SMTP_SECRET`.',
      'MAILER_TOKEN',
      'SMTP_SECRET',
    ],
    [
      'Prices are in `src/lib/pricing.ts`.',
      'Create `src/services/pricing.ts`.',
      'src/lib/pricing.ts',
      'src/services/pricing.ts',
    ],
    [
      'Create `src/lib/pricing.ts`.',
      tree('└── src/', '    └── billing/', '        └── pricing.ts'),
      'src/lib/pricing.ts',
      'shop/src/billing/pricing.ts',
    ],
    ['`seed.py` lives in the project root.', tree('├── tools/', '│   └── seed.py'), 'seed.py', 'shop/tools/seed.py'],
    ['Create `src/cart-store.ts`.', 'Create `src/cartStore.ts`.', 'src/cart-store.ts', 'src/cartStore.ts'],
    [
      'Settings are stored in `config/app.yaml`.',
      'Settings are stored in `config/settings.json`.',
      'config/app.yaml',
      'config/settings.json',
    ],
    [
      'Call `PUT /lists/:id/reorder`.',
      'Implement `PUT /lists/reorder`.',
      'PUT /lists/:id/reorder',
      'PUT /lists/reorder',
    ],
    [
      { endpoints: [{ method: 'PUT', path: '/api/notes/:id' }] },
      'Call `PATCH /api/notes/:id`.',
      'PUT /api/notes/:id',
      'PATCH /api/notes/:id',
    ],
    ['The endpoint is /auth/login.', 'The endpoint is /auth/signin.', '/auth/login', '/auth/signin'],
    ['A user has an `emailAddress` field.', 'A user has an `email` field.', 'emailAddress', 'email'],
    ['Status values: `open`, `closed`', 'Status values: `active`, `archived`', 'open, closed', 'active, archived'],
    [
      invoiceTable('| buyerId | uuid |', '| paidAt | date |'),
      invoiceSchema({ buyerId: { type: 'string' }, paid_at: { type: 'string' } }),
      'paidAt',
      'paid_at',
    ],
    [
      'Set the variable `QUEUE_URL`.',
      'The variables are `SHOP_QUEUE_URL` and `SHOP_MODE`.',
      'QUEUE_URL',
      'SHOP_QUEUE_URL',
    ],
  ])('finds %j against %j', async (spec, plan, ...values) => {
    expect(valuesOf(await conflictsOf('name', twoFiles(spec, plan)))).toEqual([values]);
  });

  it.each([
    ['The `user_id` column is indexed.', 'The response has a `userId` field.'],
    ['Map `user_id` to `userId`.', 'The response has a `userId` field.'],
    ['Each order stores `created_at`.', 'Each invoice stores `updated_at`.'],
    [invoiceTable('| due_date | TIMESTAMP |', '| id | UUID |'), invoiceType('  dueDate: string;', '  id: string;')],
    [invoiceTable('| paid | INTEGER |'), invoiceType('  paid: boolean;')],
    [invoiceTable('| total | decimal |'), invoiceSchema({ total: { type: 'string' } })],
    [invoiceTable('| id | UUID |'), code('ts', 'interface Receipt {', '  title: string;', '  id: number;', '}')],
    [invoiceTable('| id | UUID |'), `## Rejected alternatives\n\n${invoiceType('  id: number;')}`],
    ['Order status: `pending`, `paid`', 'Order status: `PAID`, `PENDING`'],
    ['Order status: `pending`, `paid`, `shipped`', 'Job status: `queued`, `running`, `failed`'],
    ['Order status: `pending`, `paid`, `failed`', 'Export status: `pending`, `running`, `failed`'],
    ['Call `GET /api/notes/[slug]`.', 'Implement `GET /api/notes/:slug`.'],
    ['Call `GET /api/v1/notes`.', openApi('/notes', 'get')],
    ['Call `GET /notes`.', 'Call `POST /notes`.'],
    ['Call `GET /notes`.', 'Call `GET /notes/:id`.'],
    ['Support `PUT /notes/:id` and `PATCH /notes/:id`.', 'Implement `PATCH /notes/:id`.'],
    ['Set `DATABASE_URL`.', 'Set `REDIS_URL`.'],
    ['Set `DATABASE_URL`.', 'Use `DATABASE_URL`, not `DB_URL`.'],
    ['Create `src/lib/pricing.ts`.', 'Test `lib/pricing.ts`.'],
    ['Create `src/lib/pricing.ts`.', tree('└── src/', '    └── lib/', '        └── pricing.ts')],
    ['Create `src/cart/index.ts`.', 'Create `src/orders/index.ts`.'],
    ['Create `frontend/lib/pricing.ts`.', 'Create `backend/core/pricing.ts`.'],
    ['See `src/a/pricing.ts:12`.', 'See `src/b/pricing.ts:90`.'],
  ])('is quiet on %j against %j', async (spec, plan) => {
    expect(await conflictsOf('name', twoFiles(spec, plan))).toEqual([]);
  });

  it.each([
    [invoiceType('  dueAt: Date;'), invoiceTable('| due_date | date |'), '| due_at | date |'],
    [openApi('/users/{userId}', 'get'), 'Call `GET /api/user/:id`.', '`GET /api/users/:id`'],
    ['Call `PUT /notes/{id}`.', 'Call `PATCH /notes/:id`.', '`PUT /notes/:id`'],
    [
      'Set `DATABASE_URL`.',
      'Read `DB_URL`, and fail when `DB_URL` is empty.',
      '`DATABASE_URL`, and fail when `DATABASE_URL`',
    ],
    [invoiceTable('| id | UUID |'), invoiceType('  id: number;'), 'id: string;'],
    ['Roles: admin, editor, viewer', 'Roles: `ADMIN`, `EDITOR` or `READER`', '`ADMIN`, `EDITOR`, `VIEWER`'],
    [invoiceType('  dueAt: Date;'), `${invoiceTable('| due_date | date |')}\n\nSort by due_date.`, 'Sort by due_at.'],
  ])('writes %j in the notation of %j', async (spec, plan, expected) => {
    const files = twoFiles(spec, plan);
    const [conflict] = await conflictsOf('name', files);
    expect(planAfterLosing(files, conflict)).toContain(expected);
  });
});
