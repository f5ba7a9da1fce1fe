import { defineConfig } from 'vitest/config';

// No test measures speed: these limits only end one that hangs.
const LIMITS = { testTimeout: 600_000, hookTimeout: 1_200_000 };

export default defineConfig({
  test: {
    // The default leaves one core idle, which on two is half the machine.
    maxWorkers: '100%',
    projects: [
      // No result of the engine depends on an earlier call, and loading it for each file would take a quarter of the time.
      { test: { name: 'unit', isolate: false, include: ['test/**/*.test.ts'], exclude: ['test/e2e/**'], ...LIMITS } },
      {
        test: {
          name: 'e2e',
          include: ['test/e2e/*.test.ts'],
          fileParallelism: false,
          ...LIMITS,
          expect: { poll: { timeout: 120_000, interval: 100 } },
        },
      },
    ],
  },
});
