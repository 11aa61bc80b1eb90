import fs from 'node:fs/promises';
import os from 'node:os';
import type { Writable } from 'node:stream';
import * as core from '@actions/core';
import type { Severity } from '../diagnostics/diagnostic.js';
import { Failure, fileProblem } from '../diagnostics/failure.js';
import type { Environment } from '../sdk/host.js';

export type AnnotationPlace = core.AnnotationProperties;

/** The Actions runner, as a step sees it. */
export interface Runner {
  /** The step's own environment, with the inputs, the state and the runtime token. */
  readonly env: Environment;
  /** The stream behind `write`. */
  readonly log: Writable;
  /** Writes to the log as it is: the runner obeys any command in it. */
  write(text: string): void;
  /** Shown only when debug logging is on. */
  debug(text: string): void;
  annotate(severity: Severity, message: string, place: AnnotationPlace): void;
  mask(secret: string): void;
  startGroup(title: string): void;
  endGroup(): void;
  setOutput(name: string, value: string): void;
  saveState(name: string, value: string): void;
  addPath(folder: string): void;
  appendSummary(markdown: string): Promise<void>;
}

export function toolkitRunner(): Runner {
  // Clean-up must go on when nobody reads the log any more.
  process.stdout.on('error', () => undefined);
  return {
    env: { ...process.env },
    log: process.stdout,
    write: (text) => void process.stdout.write(text + os.EOL),
    debug: core.debug,
    annotate: (severity, message, place) => core[severity](message, place),
    mask: core.setSecret,
    startGroup: core.startGroup,
    endGroup: core.endGroup,
    setOutput: core.setOutput,
    saveState: core.saveState,
    addPath: core.addPath,
    async appendSummary(markdown) {
      const file = process.env.GITHUB_STEP_SUMMARY;
      if (!file) throw new Failure('this runner has no job summaries');
      await fs.appendFile(file, markdown).catch((error: unknown) => Promise.reject(new Failure(fileProblem(error))));
    },
  };
}

/** Aborts at the runner's first signal. Later ones change nothing: clean-up goes on until the runner kills us. */
export function cancellation(): AbortSignal {
  const controller = new AbortController();
  for (const name of ['SIGINT', 'SIGTERM'] as const) {
    process.on(name, () => controller.abort(new Failure('The step was cancelled.')));
  }
  return controller.signal;
}
