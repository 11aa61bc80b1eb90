import fs from 'node:fs/promises';
import os from 'node:os';
import type { Writable } from 'node:stream';
import * as core from '@actions/core';
import type { Severity } from '../diagnostics/diagnostic.js';
import { Failure, fileProblem, messageOf } from '../diagnostics/failure.js';
import type { Environment } from '../sdk/host.js';
import { appendWhole } from './command-files.js';
import { SECRETS_STATE } from './state.js';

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
  /** Does not throw, so that the step still uploads and records what it has built. See `lostOutputs`. */
  setOutput(name: string, value: string): void;
  /** A message for each output that could not be written. Any of them fails the step. */
  readonly lostOutputs: readonly string[];
  /** Throws `Failure` if it cannot save, so that no resource is made that `post` would not know of. */
  saveState(name: string, value: string): void;
  /** What `saveState` has saved so far. */
  readonly savedState: ReadonlyMap<string, string>;
  /** Throws `Failure`. */
  addPath(folder: string): void;
  appendSummary(markdown: string): Promise<void>;
}

export function toolkitRunner(): Runner {
  const lostOutputs: string[] = [];
  const savedState = new Map<string, string>();
  return {
    env: { ...process.env },
    log: process.stdout,
    write: (text) => void process.stdout.write(text + os.EOL),
    debug: core.debug,
    annotate: (severity, message, place) => core[severity](message, place),
    mask: core.setSecret,
    startGroup: core.startGroup,
    endGroup: core.endGroup,
    setOutput(name, value) {
      try {
        appendWhole('GITHUB_OUTPUT', `set the output "${name}"`, () => core.setOutput(name, value));
      } catch (error) {
        lostOutputs.push(messageOf(error));
      }
    },
    lostOutputs,
    saveState(name, value) {
      // With debug logging the runner prints the state, and its masks for the keys do not match their Base64.
      if (name === SECRETS_STATE) core.setSecret(value);
      appendWhole('GITHUB_STATE', 'save the state for the clean-up', () => core.saveState(name, value));
      savedState.set(name, value);
    },
    savedState,
    addPath: (folder) => appendWhole('GITHUB_PATH', 'add to PATH', () => core.addPath(folder)),
    async appendSummary(markdown) {
      const file = process.env.GITHUB_STEP_SUMMARY;
      if (!file) throw new Failure('this runner has no job summaries');
      await fs.appendFile(file, markdown).catch((error: unknown) => Promise.reject(new Failure(fileProblem(error))));
    },
  };
}
