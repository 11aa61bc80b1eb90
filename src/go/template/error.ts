import { Failure } from '../../diagnostics/failure.js';

/** A mistake in `{{ }}` text. It says where, but never quotes the text, which may be a piece of a secret. */
export class TemplateError extends Failure {
  constructor(source: string, offset: number, problem: string) {
    super(`In the {{ }} call at ${describeOffset(source, offset)} of this text: ${problem}`);
  }
}

function describeOffset(source: string, offset: number): string {
  const lines = source.slice(0, offset).split('\n');
  const character = `character ${(lines.at(-1)?.length ?? 0) + 1}`;
  return lines.length === 1 ? character : `line ${lines.length}, ${character}`;
}
