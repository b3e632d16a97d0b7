import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    env: { RLOS_OFFLINE: '1' },
    globalSetup: 'test/support/global-setup.ts',
    reporters: ['default', './test/support/skip-reporter.ts'],
    maxWorkers: Math.min(availableParallelism(), 8),
    testTimeout: 240_000,
    hookTimeout: 240_000,
  },
});
