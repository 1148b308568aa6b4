import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/editor/*.test.ts'],
    globalSetup: 'test/editor/harness/setup.mjs',
    // Each test starts an editor and a browser, which is enough for a small machine.
    fileParallelism: false,
    // Only guards against hangs: every wait is for a condition.
    testTimeout: 300_000,
    hookTimeout: 300_000,
    expect: { poll: { timeout: 60_000, interval: 100 } },
  },
});
