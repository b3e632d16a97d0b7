import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

/** These replace globals or start servers. The rest share a process, and so its compiled code and its tables. */
const ISOLATED = ['test/{browser,client,server}/**/*.test.ts', 'test/terrain/proxy.test.ts'];

const each = { env: { RLOS_OFFLINE: '1' }, testTimeout: 240_000, hookTimeout: 240_000 };

export default defineConfig({
  test: {
    globalSetup: 'test/support/global-setup.ts',
    reporters: ['default', './test/support/skip-reporter.ts'],
    maxWorkers: Math.min(availableParallelism(), 8),
    projects: [
      { test: { ...each, name: 'isolated', include: ISOLATED } },
      { test: { ...each, name: 'shared', include: ['test/**/*.test.ts'], exclude: ISOLATED, isolate: false } },
    ],
  },
});
