import { wordSet } from '../../../../claims/wordSet';

/** After one of these a bare number is a version. Any other name needs a mark, as in `left-pad@2` or `v2.1`. */
export const PRODUCTS = wordSet(`
  node python java jdk go rust ruby php kotlin swift dart elixir erlang scala deno bun typescript c# .net dotnet
  react next vue nuxt angular svelte sveltekit astro remix expo electron tauri flutter django flask fastapi rails laravel
  symfony spring boot express fastify nest hono phoenix tailwind bootstrap vite webpack vitest jest playwright cypress
  pytest junit eslint prisma drizzle sqlalchemy pydantic zod hibernate gradle maven npm pnpm yarn postgres mysql mariadb
  sqlite mongodb redis elasticsearch kafka rabbitmq nginx docker kubernetes terraform ubuntu debian alpine ios android
  macos xcode unity godot qt tls numpy pandas pytorch tensorflow streamlit celery solidity
`);

export const PRODUCT_ALIASES = new Map(
  Object.entries({
    postgresql: 'postgres',
    golang: 'go',
    tailwindcss: 'tailwind',
    dotnet: '.net',
    mongo: 'mongodb',
    k8s: 'kubernetes',
  }),
);

/** What carries a version of its own in each file, or is no name at all. */
export const NOT_PRODUCTS = wordSet(`
  version versions document doc spec plan schema openapi api app constitution release the a an to in for from and or of
  with at is as on by since until before after use using uses latest stable current than mvp phase see section new
  requirement requirements milestone info v tag
`);
