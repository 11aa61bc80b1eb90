import type { DiagnosticCode } from '../../diagnostics/codes.js';
import type { Diagnostic, Diagnostics } from '../../diagnostics/diagnostic.js';
import { watchingMemory } from '../../diagnostics/memory.js';
import type { Range } from '../../diagnostics/source-file.js';

/** How deep blocks, brackets, strings and directives may nest. Everything that walks a tree relies on it. */
export const MAX_NESTING = 256;

/**
 * Thrown to stop parsing the current item, so that one mistake gives one error. It is always caught within this
 * folder.
 */
export class SyntaxProblem extends Error {
  readonly diagnostic: Diagnostic;

  constructor(summary: string, detail: string, subject: Range, code: DiagnosticCode = 'syntax-error') {
    super(summary);
    this.diagnostic = { severity: 'error', code, summary, detail, subject };
  }
}

/** Runs `parse`. If it throws a `SyntaxProblem`, this reports the problem and returns undefined. */
export function reportingProblem<T>(diagnostics: Diagnostics, parse: () => T): T | undefined {
  try {
    return parse();
  } catch (error) {
    if (!(error instanceof SyntaxProblem)) throw error;
    diagnostics.add(error.diagnostic);
    return undefined;
  }
}

/** Runs `parse`. If memory runs out, this reports an error at the range that `reached` gives, and returns undefined. */
export function reportingShortage<T>(diagnostics: Diagnostics, reached: () => Range, parse: () => T): T | undefined {
  return watchingMemory<T | undefined>(parse, ({ message }) => {
    // The text is not shown: the line may be megabytes long, and nothing has been masked in it yet.
    diagnostics.error('limit-exceeded', 'Template too large', message, { ...reached(), concealed: true });
    return undefined;
  });
}

export function nestedTooDeeply(subject: Range): SyntaxProblem {
  const detail = `Blocks and expressions can nest up to ${MAX_NESTING} levels deep. Move inner parts into values of their own.`;
  return new SyntaxProblem('Nested too deeply', detail, subject, 'limit-exceeded');
}
