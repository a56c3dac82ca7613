import { defineConfig } from 'vitest/config';

const exclude = ['**/node_modules/**', 'dist/**', '.stryker-tmp/**', '**/fixtures/**'];
const slow = '**/*.slow.test.ts';

// Timeouts only stop a hang; no test asserts on speed.
export default defineConfig({
  test: {
    maxWorkers: '100%',
    projects: [
      {
        test: {
          name: 'quick',
          include: ['**/*.test.ts'],
          exclude: [...exclude, slow],
          isolate: false,
          testTimeout: 120_000,
          hookTimeout: 120_000,
        },
      },
      {
        test: {
          name: 'slow',
          include: [slow],
          exclude,
          isolate: false,
          testTimeout: 1_200_000,
          hookTimeout: 1_200_000,
        },
      },
    ],
  },
});
