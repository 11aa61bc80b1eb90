import type { CheckResult } from '../engine/session/results.js';
import type { Printer } from './printer.js';

const FORMAT_VERSION = 1;

/** The output of `-json`. */
export function printJsonReport({ ok, diagnostics }: CheckResult, more: object | undefined, printer: Printer): void {
  printer.write(`${JSON.stringify({ version: FORMAT_VERSION, ok, diagnostics, ...more }, undefined, 2)}\n`);
}
