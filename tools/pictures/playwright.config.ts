import { defineConfig } from '@playwright/test';
import tests from '../../playwright.config';

// Each file here follows one guide's steps, and takes its pictures on the way.
export default defineConfig(tests, {
  testDir: '.',
  testMatch: '*.pictures.ts',
  outputDir: '../../test-results/pictures',
  workers: 1,
  retries: 0,
  timeout: 300_000,
  expect: { timeout: 120_000 }
});
