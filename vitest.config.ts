import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    testTimeout: 180_000,
    hookTimeout: 180_000,
    // One more than the cores of a small runner, since many tests wait on a server or a timeout.
    maxWorkers: 3,
    chaiConfig: { truncateThreshold: 600 },
    reporters: ['./test/support/skips.ts', 'default'],
    setupFiles: ['test/support/setup.ts'],
  },
});
