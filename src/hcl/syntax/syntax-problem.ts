import type { Diagnostic, Diagnostics } from '../../diagnostics/diagnostic.js';
import type { Range } from '../../diagnostics/source-file.js';

/** How deep blocks, brackets, strings and directives may nest. Everything that walks a tree relies on it. */
export const MAX_NESTING = 256;

/** Abandons what is being parsed, so that one mistake gives one error. Never leaves this folder. */
export class SyntaxProblem extends Error {
  readonly diagnostic: Diagnostic;

  constructor(summary: string, detail: string, subject: Range) {
    super(summary);
    this.diagnostic = { severity: 'error', summary, detail, subject };
  }
}

/** The result of `parse`, or nothing once the problem that stopped it has been reported. */
export function reportingProblem<T>(diagnostics: Diagnostics, parse: () => T): T | undefined {
  try {
    return parse();
  } catch (error) {
    if (!(error instanceof SyntaxProblem)) throw error;
    diagnostics.add(error.diagnostic);
    return undefined;
  }
}

export function nestedTooDeeply(subject: Range): SyntaxProblem {
  const detail = `Blocks and expressions can nest up to ${MAX_NESTING} levels deep. Move inner parts into values of their own.`;
  return new SyntaxProblem('Nested too deeply', detail, subject);
}
