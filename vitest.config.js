import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['packages/*/test/**/*.test.{js,ts}', 'test/**/*.test.{js,ts}'],
    exclude: ['**/node_modules/**', '**/fixtures/**'],
    // Built packages start workers and load codemods, so Node itself has to run them.
    server: { deps: { external: [/\/dist\//] } },
    maxWorkers: '100%',
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
