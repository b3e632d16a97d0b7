import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    env: { RLOS_OFFLINE: '1' },
    testTimeout: 240_000,
    hookTimeout: 240_000,
  },
});
