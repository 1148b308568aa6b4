/**
 * Slots that a project fills once, one a line: `slot: option, option`. A bar separates the spellings of one option.
 * A spelling that ends in `!` is an everyday word too, and counts only when it is written like a name.
 */
export const TOOLS = `
architecture: microservices|micro services, monolith|monolithic, modular monolith, serverless
repository layout: monorepo|mono repo|single repository, polyrepo|multirepo|multi repo|separate repositories
front-end language: TypeScript, vanilla JavaScript|plain JavaScript|vanilla JS|plain JS|no TypeScript
programming language: Python, Go!|Golang, Rust!, Java, TypeScript|JavaScript, Kotlin, Ruby!, PHP, C#, Elixir
UI framework: React!|ReactJS, Vue|VueJS, Angular!, Svelte|SvelteKit, SolidJS, Preact, Ember!, Blazor, vanilla JavaScript|vanilla JS|plain JavaScript|no frontend framework|no UI framework
site framework: Next.js|NextJS, Nuxt, Remix!, Astro!, Gatsby, SvelteKit, Eleventy|11ty, Hugo, Jekyll, Create React App, TanStack Start
mobile framework: React Native, Flutter, Ionic!, Xamarin, MAUI, Kotlin Multiplatform, NativeScript
desktop shell: Electron!, Tauri, Wails, NW.js, Neutralino
Python UI toolkit: Tkinter, PyQt|PyQt5|PyQt6, PySide|PySide6, Kivy, wxPython, Pygame, Pyglet, Streamlit, Gradio, curses!
Android UI toolkit: Jetpack Compose, XML layouts
server framework: Express!|Express.js|ExpressJS, Fastify, Koa, Hono, NestJS|Nest.js, Hapi, Elysia, FastAPI, Flask, Django, Litestar, Sanic, Tornado!, Spring Boot, Quarkus, Micronaut, Ktor, Ruby on Rails|Rails!, Sinatra, Laravel, Symfony, Gin!, Echo!, Fiber!, Chi!, Axum, Actix, Rocket!, ASP.NET, no backend|no back end
JavaScript runtime: Node.js|NodeJS, Deno, Bun!
bundler: Vite, webpack, Parcel!, Rspack, Browserify, no bundler|without a bundler|no build step|without a build step
library bundler: tsup, tsdown, unbuild, Rollup!, microbundle
package manager: npm workspaces, pnpm, Yarn!
Python package manager: Poetry!, uv!, Pipenv, PDM, Conda
monorepo tool: Turborepo, Nx, Lerna, Bazel, Rush!
JVM build tool: Maven, Gradle, sbt
test runner: Jest, Vitest, Mocha, Jasmine, AVA!, node:test, bun test, no JS tests|no JavaScript tests|no automated tests|no test framework
Python test runner: pytest, unittest!, nose2
.NET test framework: xUnit, NUnit, MSTest, TUnit
JVM test framework: JUnit, TestNG, Spock, Kotest
Ruby test framework: RSpec, Minitest
browser automation: Playwright, Cypress, Selenium, Puppeteer, WebdriverIO, TestCafe
mobile test tool: Detox, Maestro, Appium
load test tool: k6, JMeter, Locust, Gatling, Artillery
linter: ESLint, Biome!, oxlint, TSLint
formatter: Prettier!, Biome!, dprint
Python linter: Ruff, Flake8, Pylint
Python type checker: mypy, Pyright
state management: Redux|Redux Toolkit, Zustand, MobX, Jotai, Recoil, Valtio, Pinia, Vuex, NgRx, Riverpod, BLoC!, GetX, no state management library|no global state library
data fetching: TanStack Query|React Query, SWR, RTK Query
GraphQL client: Apollo Client, urql, Relay!
router: React Router, TanStack Router, Wouter
mobile navigation: Expo Router, React Navigation
form library: React Hook Form, Formik, TanStack Form, Final Form
validation library: Zod, Yup!, Joi, Valibot, ArkType, Superstruct, TypeBox, class-validator, express-validator
styling: Tailwind|TailwindCSS, styled-components, Emotion!, CSS Modules, Bootstrap!, Bulma, UnoCSS, vanilla-extract, no CSS framework
component library: shadcn, Material UI|MUI, Chakra UI|Chakra, Ant Design|antd, Mantine, DaisyUI, Vuetify, PrimeVue, PrimeNG, PrimeReact, Angular Material, Element Plus, Fluent UI, HeroUI|NextUI, React Native Paper, NativeBase, Tamagui, no component library|no UI library
headless components: Radix, Headless UI, React Aria, Ark UI, Base UI
icon set: Lucide, Heroicons, Font Awesome|FontAwesome, Material Icons|Material Symbols, Phosphor, Feather Icons, Tabler Icons, Ionicons, Bootstrap Icons
animation library: Framer Motion, GSAP, React Spring, Anime.js
chart library: Recharts, Chart.js|ChartJS, ECharts, Highcharts, ApexCharts, Nivo, Victory!, Visx, Plotly, uPlot
map library: Leaflet, Mapbox, MapLibre, Google Maps, OpenLayers
3D engine: Three.js|ThreeJS, Babylon.js, PlayCanvas
game engine: Unity!, Godot, Unreal!, Phaser, Bevy, GameMaker
rich-text editor: Tiptap, Lexical!, Slate!, Quill, Draft.js, CKEditor, TinyMCE
code editor: Monaco, CodeMirror, Ace Editor
drag and drop: dnd-kit, react-beautiful-dnd, react-dnd, SortableJS
data grid: TanStack Table, AG Grid, Handsontable
list virtualisation: react-window, react-virtualized, TanStack Virtual, Virtuoso
toast library: Sonner, react-hot-toast, react-toastify
date library: date-fns, Day.js|dayjs, Luxon, Moment.js|MomentJS
translation library: i18next|react-i18next, next-intl, react-intl, Lingui, Paraglide
JavaScript HTTP client: Axios, native fetch, superagent, node-fetch
Python HTTP client: httpx, requests library
ORM: Prisma, Drizzle, TypeORM, Sequelize, MikroORM, Knex, Kysely, SQLAlchemy, Peewee, Tortoise ORM, Entity Framework|EF Core, Dapper, Hibernate, jOOQ, MyBatis, GORM, sqlc, Diesel!, SeaORM, no ORM|without an ORM
MongoDB mapper: Beanie, MongoEngine, ODMantic
migration tool: Flyway, Liquibase, Alembic, golang-migrate, Goose!, dbmate
SQLite driver: better-sqlite3, sql.js, node:sqlite, bun:sqlite
PostgreSQL driver: pgx, lib/pq
IndexedDB wrapper: Dexie, localForage, PouchDB, RxDB, idb-keyval
mobile database: Core Data, SwiftData, Realm!, GRDB, WatermelonDB, Isar, Hive!, Drift!, sqflite
backend service: Supabase, Firebase, Appwrite, PocketBase, Convex!, AWS Amplify
vector store: Pinecone, Weaviate, Qdrant, Milvus, Chroma!|ChromaDB, pgvector, FAISS, LanceDB, sqlite-vec
search engine: Elasticsearch, OpenSearch, Meilisearch, Typesense, Algolia, Solr
client-side search: Fuse.js, MiniSearch, FlexSearch, Lunr, Pagefind
cache server: Redis, Memcached, Hazelcast
message broker: Kafka, RabbitMQ, NATS, SQS, ActiveMQ, Pulsar!, Azure Service Bus, Redis Streams
job queue: BullMQ, pg-boss, Inngest, Trigger.dev, Graphile Worker, Celery, Dramatiq, RQ!, Huey, arq, Sidekiq, Hangfire
workflow engine: Airflow, Prefect, Dagster, Luigi
authentication provider: Auth0, Clerk!, NextAuth|Auth.js, Better Auth, Supabase Auth, Firebase Auth|Firebase Authentication, Cognito, Keycloak, Okta, Lucia!, WorkOS
password hashing: bcrypt|bcryptjs, Argon2|Argon2id, scrypt, PBKDF2
token signature: HS256, RS256, ES256, EdDSA
Python JWT library: PyJWT, python-jose
payment provider: Stripe!, Braintree, Paddle!, Adyen, Lemon Squeezy, Razorpay, Mollie
e-mail provider: SendGrid, Postmark, Mailgun, Resend!, Amazon SES|AWS SES|SES!, Brevo, Mailjet
SMS provider: Twilio, Vonage, MessageBird, Plivo
CMS: Contentful, Sanity!, Strapi, Payload CMS, Directus, WordPress, Storyblok, Decap, Keystatic
file storage: Cloudflare R2, AWS S3|Amazon S3, Supabase Storage, Firebase Storage, Vercel Blob, Cloudinary, Azure Blob, Google Cloud Storage, UploadThing
site hosting: Vercel, Netlify, Cloudflare Pages, GitHub Pages, Firebase Hosting, Azure Static Web Apps
server hosting: Heroku, Railway!, Render!, Fly.io, DigitalOcean, Hetzner, Cloud Run, Elastic Beanstalk, Fargate, Azure App Service
cloud: AWS, Azure, GCP|Google Cloud
orchestration: Kubernetes|K8s, Docker Swarm, Nomad!, ECS!
infrastructure as code: Terraform, Pulumi, CDK!, CloudFormation, Bicep
CI service: GitHub Actions, GitLab CI, Jenkins, CircleCI, Travis CI, Azure Pipelines, Buildkite
reverse proxy: Nginx, Caddy, Traefik, HAProxy
error tracking: Sentry, Bugsnag, Rollbar, Crashlytics
monitoring: Datadog, New Relic, Prometheus, Dynatrace
analytics: Google Analytics|GA4, Plausible!, PostHog, Mixpanel, Amplitude!, Umami, Matomo
logging library: Pino, Winston, Bunyan, structlog, Loguru, zerolog, zap!, logrus, slog, Serilog, NLog, Log4j, Logback
command-line parser: Commander!, yargs, oclif, Click CLI|Click library, Typer, argparse, Cobra, urfave/cli
configuration library: Viper, koanf, envconfig, Dynaconf, pydantic-settings
data frames: pandas, Polars
deep learning framework: PyTorch, TensorFlow, JAX
gradient boosting: XGBoost, LightGBM, CatBoost
LLM framework: LangChain, LlamaIndex, Haystack!, Semantic Kernel
PDF generation: jsPDF, PDFKit, pdfmake, ReportLab, WeasyPrint
spreadsheet library: ExcelJS, SheetJS
CSV parser: PapaParse|Papa Parse, csv-parse, fast-csv
dependency injection: Hilt, Koin
Rust async runtime: Tokio, async-std, smol
smart contract toolkit: Hardhat, Foundry!, Truffle
Ethereum client: ethers, viem, web3.js
Markdown renderer: react-markdown, markdown-it, Marked!, Showdown
syntax highlighter: Shiki, Prism!|PrismJS, highlight.js
carousel: Embla, Swiper, react-slick, Keen Slider, Splide
lightbox: PhotoSwipe, yet-another-react-lightbox, lightGallery
calendar component: FullCalendar, react-big-calendar
diagram editor: React Flow, Cytoscape, JointJS, vis-network
canvas library: Konva, Fabric.js, PixiJS, Paper.js
video player: Video.js, Plyr, Shaka Player, Vidstack
file upload: Uppy, react-dropzone, FilePond
service worker toolkit: next-pwa, Serwist, vite-plugin-pwa
extension framework: WXT, Plasmo, CRXJS
documentation site: Docusaurus, VitePress, MkDocs, Sphinx, Starlight!, Nextra
terminal UI: Bubble Tea|Bubbletea, tview, Ratatui, Textual!, Ink!, Blessed!
terminal prompts: Inquirer, Clack, Enquirer
terminal colours: Chalk!, picocolors, kleur
git hooks: Husky, Lefthook, simple-git-hooks
release tool: semantic-release, Changesets, release-please
scheduler: node-cron, node-schedule, Croner, Bree, APScheduler
process manager: PM2, Supervisord, systemd
Python app server: Uvicorn, Hypercorn, Daphne, Waitress
Python PostgreSQL driver: asyncpg, psycopg|psycopg2|psycopg3
Python PDF reader: PyMuPDF, pdfplumber, pypdf|PyPDF2
Python build backend: Hatchling, setuptools, Flit
Python plotting: Matplotlib, Bokeh, Altair
hyperparameter search: Optuna, Hyperopt, Ray Tune
experiment tracking: MLflow, Weights & Biases|wandb, Neptune!, ClearML
speech to text: Whisper!, Deepgram, AssemblyAI, Vosk
JavaScript JWT library: jsonwebtoken, jose!
JavaScript DOM for tests: jsdom, happy-dom
.NET mocking library: Moq, NSubstitute, FakeItEasy
.NET JSON library: Newtonsoft, System.Text.Json
.NET messaging library: MassTransit, NServiceBus, Wolverine!, Rebus
Android JSON library: Gson, Moshi, kotlinx.serialization
Android image loader: Coil!, Glide!, Picasso
Flutter router: GoRouter|go_router, auto_route
Go SQLite driver: mattn/go-sqlite3, modernc.org/sqlite
Rust UI toolkit: egui, Iced!, Slint, Dioxus, Leptos, Yew
hosted database: Neon!, PlanetScale, Turso, Cloudflare D1, Vercel Postgres, Amazon RDS|AWS RDS
real-time service: Pusher, Ably, Supabase Realtime, Liveblocks, PartyKit
feature flags: LaunchDarkly, Unleash!, Flagsmith, GrowthBook
bot protection: reCAPTCHA, hCaptcha, Turnstile!
newsletter service: Mailchimp, ConvertKit, Buttondown, Beehiiv, MailerLite
typeface: Inter!, Roboto, Geist, Open Sans, Lato, Poppins, Montserrat, Nunito, Source Sans, IBM Plex Sans
licence: MIT license|MIT licence, Apache 2.0, GPL|GPLv3, AGPL
accessibility level: WCAG A|WCAG 2.1 A|WCAG 2.2 A|WCAG 2.1 Level A, WCAG AA|WCAG 2.1 AA|WCAG 2.2 AA|WCAG 2.1 Level AA, WCAG AAA|WCAG 2.1 AAA|WCAG 2.2 AAA|WCAG 2.1 Level AAA
responsive approach: mobile-first, desktop-first
branching model: trunk-based, GitFlow|Git Flow
`;

/** Options of one slot that go together all the same, one pair a line. */
export const COMPANIONS = `
monolith, modular monolith
monolith, serverless
modular monolith, serverless
React, Preact
NestJS, Express
NestJS, Fastify
Expo Router, React Navigation
Drizzle, Kysely
`;
