import { configDefaults, defineConfig } from 'vitest/config';

const GDI = '**/*.gdi.test.ts';
const exclude = [...configDefaults.exclude, 'dist/**', 'release/**'];

// The time limits only end a hang: they leave room for a slow, busy machine.
export default defineConfig({
  test: {
    maxWorkers: '100%',
    projects: [
      {
        test: {
          name: 'unit',
          include: ['**/*.test.ts'],
          exclude: [...exclude, GDI],
          testTimeout: 60_000,
          hookTimeout: 60_000,
        },
      },
      {
        test: {
          name: 'gdi',
          include: [GDI],
          exclude,
          fileParallelism: false,
          testTimeout: 120_000,
          hookTimeout: 300_000,
        },
      },
    ],
  },
});
