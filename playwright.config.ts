import { defineConfig } from '@playwright/test';

// The tests drive Electron, so Playwright needs no browser of its own.
export default defineConfig({
  testDir: 'e2e',
  testMatch: '**/*.spec.ts',
  workers: 1,
  retries: 0,
  forbidOnly: true,
  timeout: 90_000,
  expect: { timeout: 15_000, toPass: { timeout: 20_000 } },
  reporter: 'list',
});
