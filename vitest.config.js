import os from 'node:os';
import { defineConfig } from 'vitest/config';

/** `npm test` alone must cover these. The other folders need the real services of the end-to-end tests. */
const WELL_COVERED = ['action', 'engine', 'project', 'template', 'hcl'];

/**
 * Every core has a worker, so V8's background threads take their time from the tests. These flags make the optimising
 * compiler do less, and the garbage collector run less often and on the worker's own thread.
 */
const V8_FLAGS = [
  '--no-turbo-inlining',
  '--single-threaded-gc',
  '--min-semi-space-size=32',
  '--max-semi-space-size=32',
];

export default defineConfig({
  test: {
    // The default leaves a core free, which on two cores means one test file at a time.
    maxWorkers: Math.max(2, os.availableParallelism()),
    // Keeps the compiled TypeScript between runs, by the content of each file.
    experimental: { fsModuleCache: true, fsModuleCachePath: 'build/vitest-cache' },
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
          setupFiles: ['__tests__/setup/worker.ts'],
          execArgv: V8_FLAGS,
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
