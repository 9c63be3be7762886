import { defineConfig } from '@playwright/test';
import { isFullRun } from './e2e/support/full-run.ts';

// The tests drive Electron, so Playwright needs no browser of its own.
export default defineConfig({
  testDir: 'e2e',
  testMatch: '**/*.spec.ts',
  // Each test has a desktop of its own.
  fullyParallel: true,
  workers: 2,
  grepInvert: isFullRun ? undefined : /@full/,
  retries: 0,
  forbidOnly: true,
  timeout: 90_000,
  expect: { timeout: 15_000, toPass: { timeout: 20_000 } },
  reporter: 'list',
});
