import type { Diagnostics } from '../../diagnostics/diagnostic.js';
import type { SourceFile } from '../../diagnostics/source-file.js';
import type { JsonBody, NativeBody } from './ast.js';
import { BodyParser } from './body-parser.js';
import { ExpressionParser } from './expression-parser.js';
import type { Expression } from './expression.js';
import { parseJson } from './json.js';
import { reportingProblem, reportingShortage } from './syntax-problem.js';
import { TokenStream, type Source } from './token-stream.js';

/** Parses a file in HCL's native syntax. After errors, the body holds whatever did parse. */
export function parseNative(file: SourceFile, diagnostics: Diagnostics): NativeBody {
  const body = parsing(file, diagnostics, (tracked) =>
    new BodyParser(file, new TokenStream(tracked, 'body'), diagnostics).file(),
  );
  return body ?? { syntax: 'native', attributes: [], blocks: [], range: file.range() };
}

/** Parses a file in HCL's JSON syntax. After an error, the body is empty. */
export function parseJsonBody(file: SourceFile, diagnostics: Diagnostics): JsonBody {
  const range = file.range();
  const node = parseJson(file, diagnostics);
  if (node?.kind === 'object' || node?.kind === 'array') return { syntax: 'json', node, range };
  if (node !== undefined)
    diagnostics.error('syntax-error', 'Invalid JSON file', 'The file must hold a JSON object.', node.range);
  return { syntax: 'json', node: { kind: 'object', properties: [], range }, range };
}

/** Parses a text that is one expression. Line ends in it count as spaces. */
export function parseExpression(source: Source, diagnostics: Diagnostics): Expression {
  const parsed = parsing(source, diagnostics, (tracked) => {
    const tokens = new TokenStream(tracked, 'expression');
    const expression = new ExpressionParser(tokens).expression();
    tokens.expect('end', 'nothing more after the expression');
    return expression;
  });
  return parsed ?? invalid(source);
}

/** Parses a text that is one template with no quotes around it, such as a file for `templatefile`. */
export function parseTemplate(source: Source, diagnostics: Diagnostics): Expression {
  const parsed = parsing(source, diagnostics, (tracked) =>
    new ExpressionParser(new TokenStream(tracked, 'template')).templates.bare(),
  );
  return parsed ?? invalid(source);
}

/**
 * Runs `parse` and reports the problem that stops it. If memory runs out, the error points at the last range that the
 * parser asked for.
 */
function parsing<T>(source: Source, diagnostics: Diagnostics, parse: (tracked: Source) => T): T | undefined {
  let reached = 0;
  const tracked: Source = {
    text: source.text,
    range(start, end) {
      reached = start;
      return source.range(start, end);
    },
  };
  return reportingShortage(
    diagnostics,
    () => source.range(reached, reached),
    () => reportingProblem(diagnostics, () => parse(tracked)),
  );
}

function invalid(source: Source): Expression {
  return { kind: 'invalid', range: source.range(0, source.text.length) };
}
