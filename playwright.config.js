import { defineConfig } from '@playwright/test';
import { findChromium } from './test/e2e/chromium.js';

export default defineConfig({
  timeout: 120_000,
  expect: { timeout: 20_000 },
  workers: 2,
  fullyParallel: true,
  reporter: 'list',
  forbidOnly: true,
  use: {
    viewport: { width: 1366, height: 768 },
    serviceWorkers: 'block',
    locale: 'en-GB',
    actionTimeout: 20_000,
    launchOptions: {
      executablePath: findChromium(),
      // Nothing but loopback resolves, so a test that forgets a mock cannot go online.
      args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1', '--no-proxy-server'],
    },
  },
  projects: [
    { name: 'app', testDir: 'test/e2e', testMatch: '*.spec.ts' },
    { name: 'field', testDir: 'test/field', testMatch: '*.spec.ts' },
  ],
});
