import os from 'node:os';
import { defineConfig } from 'vitest/config';

/** `npm test` alone must cover these. The other folders need the real services of the end-to-end tests. */
const WELL_COVERED = ['action', 'engine', 'project', 'template', 'hcl'];

export default defineConfig({
  test: {
    // The default leaves a core free, which on two cores means one test file at a time.
    maxWorkers: Math.max(2, os.availableParallelism()),
    coverage: {
      enabled: process.env.COVERAGE === '1',
      include: ['src/**/*.ts'],
      reporter: ['text-summary', 'json-summary', 'html'],
      thresholds: Object.fromEntries(WELL_COVERED.map((folder) => [`src/${folder}/**`, { lines: 90 }])),
    },
    projects: [
      {
        logLevel: 'error', // The workflow parser's source maps lead nowhere, and Vite warns of each.
        test: {
          name: 'unit',
          // It imports JSON in a way that only a bundler takes.
          server: { deps: { inline: ['@actions/workflow-parser'] } },
          include: ['__tests__/**/*.test.ts'],
          exclude: ['__tests__/e2e/**'],
          // Loading the engine afresh for each file would take longer than the tests do.
          isolate: false,
          setupFiles: ['__tests__/setup/loopback-only.ts', '__tests__/setup/properties.ts'],
          testTimeout: process.env.FUZZ_SECONDS ? 0 : 60_000,
          hookTimeout: 60_000,
        },
      },
      {
        test: {
          name: 'e2e',
          include: ['__tests__/e2e/**/*.test.ts'],
          testTimeout: 240_000,
          hookTimeout: 240_000,
        },
      },
    ],
  },
});
