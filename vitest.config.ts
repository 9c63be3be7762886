import { configDefaults, defineConfig } from 'vitest/config';
import { isFullRun } from './e2e/support/full-run.ts';
import { QUICK_NODE_START } from './e2e/support/system/processes.ts';

const GDI = '**/*.gdi.test.ts';
/** Each test starts Windows Node under Wine. The usual run keeps to the main job: capturing and copying. */
const USUAL_GDI = ['**/capture.gdi.test.ts', '**/clean-windows.gdi.test.ts'];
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
          env: QUICK_NODE_START,
          testTimeout: 60_000,
          hookTimeout: 60_000,
        },
      },
      {
        test: {
          name: 'gdi',
          include: isFullRun || process.platform === 'win32' ? [GDI] : USUAL_GDI,
          exclude,
          fileParallelism: false,
          testTimeout: 120_000,
          hookTimeout: 300_000,
        },
      },
    ],
  },
});
