import { onTestFinished } from 'vitest';
import type { RunContext } from '../../src/sdk/component.js';
import type { Project } from './project.js';

/** Enough of a build's context to call one step of a builder. */
export function runContext(project: Project) {
  const ui = { say() {}, message() {}, progress: () => ({ add() {}, close() {} }) };
  const cleanups = { defer: (work: () => void) => onTestFinished(() => void work()) };
  return { host: project.host, ui, cleanups, signal: new AbortController().signal } as unknown as RunContext;
}
