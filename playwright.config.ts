import { defineConfig } from '@playwright/test';
import { PATIENCE } from './e2e/support/patience';

export default defineConfig({
  testDir: 'e2e',
  projects: [
    { name: 'app', testMatch: '*.spec.ts', testIgnore: ['distribution/**', 'tools/**'] },
    { name: 'tools', testMatch: 'tools/*.spec.ts' },
    { name: 'packaged', testMatch: 'distribution/packaged.spec.ts' },
    { name: 'installed', testMatch: 'distribution/installed.spec.ts' },
  ],
  globalSetup: './e2e/support/global-setup.ts',
  // One application leaves a core idle while it starts, draws and prints.
  workers: 2,
  // Node's inspector, through which the main process is driven, now and then loses a reply. A retry is reported as flaky.
  retries: 1,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  // Guards against hangs only: speed is judged by the benchmarks.
  timeout: 300_000,
  expect: { timeout: PATIENCE },
});
