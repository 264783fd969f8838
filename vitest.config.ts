import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{apps,packages}/*/test/**/*.test.ts', 'test/**/*.test.ts'],
    globalSetup: `${import.meta.dirname}/test/own-cache.ts`,
    // The default leaves one CPU idle, which on two doubles the wait.
    maxWorkers: '100%',
    // Many tests start real processes or compilers, and a busy machine must not fail them.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Built packages load as users load them, by Node and not through Vite.
    server: { deps: { external: [/\/dist\//] } },
  },
});
