/** Slots that a project mostly fills once, though it may take another option for another purpose. */
export const HABITS = `
API style: REST!|RESTful|REST API, GraphQL, gRPC, tRPC, SOAP!, JSON-RPC
database: PostgreSQL|Postgres, MySQL|MariaDB, SQLite, MongoDB|Mongo, DynamoDB, Firestore, SQL Server|MSSQL, Oracle Database, Cassandra, CouchDB, Cosmos DB|CosmosDB, CockroachDB, TinyDB, no database
pagination: cursor pagination|cursor-based pagination|cursor-based|keyset pagination, offset pagination|offset-based pagination|offset-based|page-based pagination
default theme: dark theme by default|dark mode by default|dark mode only|dark theme only, light theme by default|light mode by default|light mode only|light theme only
database model: relational database|SQL database, NoSQL|document database|document store
live updates: WebSocket|web socket|Socket.IO, Server-Sent Events|SSE, polling|long polling
authentication: JWT|JSON Web Token, server-side session|session cookie|session-based|database session|server session|opaque token
identifiers: UUID|GUID, auto-increment|autoincrement|sequential ID|serial ID, ULID, CUID, nanoid
tenancy: database per tenant, schema per tenant, shared schema|shared database
API versioning: URL versioning|path versioning, header versioning
locking: optimistic locking|optimistic concurrency, pessimistic locking
merging edits: last-write-wins, CRDT, operational transform
long lists: infinite scroll|infinite scrolling, pagination|numbered pages|page numbers|pagination controls, load more button
`;

/** Slots that a project fills anew for each screen, field or operation. Written as the tools are. */
export const APPROACHES = `
presentation: modal|modal dialog|dialog|popup|pop-up, page|separate page|dedicated page|full page|own page|new page, drawer|side panel|slide-over, bottom sheet
navigation: sidebar navigation|side navigation|left navigation, top navigation|top nav|top navbar, bottom navigation|bottom nav|bottom tab bar, hamburger menu
saving: autosave|auto-save, explicit save|manual save
rendering: server-side rendering|SSR, client-side rendering|CSR, static generation|static site generation|SSG
drawing: Canvas 2D|2D canvas, WebGL, SVG
sign-in: magic link|passwordless, email and password|email/password|username and password
deletion: soft delete|soft deletion, hard delete|hard deletion|permanently delete|permanent deletion
deleting a parent: cascade delete|delete cascade, delete restrict, delete set null
money: integer cents|minor units, floating point|float, decimal type|BigDecimal
time zone: in UTC|as UTC, in local time|as local time
timestamps: ISO 8601, Unix timestamp|epoch seconds|epoch milliseconds
consistency: eventual consistency|eventually consistent, strong consistency|strongly consistent
failure mode: fail open, fail closed
processing: synchronously|synchronous processing, asynchronously|asynchronous processing|background job
order of work: sequentially, in parallel|concurrently
rate limiting: token bucket, sliding window, fixed window, leaky bucket
retry delay: exponential backoff, fixed delay|fixed interval, linear backoff
loading: lazy loading|lazy load, eager loading|eager load
file format: YAML, TOML, INI!
wire format: Protobuf|Protocol Buffers, MessagePack, Avro
naming style: camelCase, snake_case, kebab-case
release: blue-green, canary release|canary deployment, rolling update|rolling deployment
merge method: squash merge, rebase merge, merge commit
`;
