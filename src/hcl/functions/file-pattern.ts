import { CallError } from '../eval/scope.js';
import { patternLiteral } from '../../go/glob/pattern-literal.js';

const TOKEN = /(?<=^|\/)\*\*(?:\/|$)|\*+|\\.|\[\^?(?:\\.|[^\\\]])+\]|./gsu;

/** A pattern of `fileset`, for paths with forward slashes. Braces hold alternatives, even a single one, and no ranges. */
export function compileFilePattern(pattern: string): RegExp {
  const malformed = new CallError('The pattern has a bracket, brace or backslash that is wrong.', 1);
  let depth = 0;
  const source = pattern.replace(TOKEN, (token, offset: number) => {
    if (token === '**/') return '(?:.*/)?';
    if (token === '**' && offset + 2 === pattern.length && (offset === 0 || pattern[offset - 1] === '/')) return '.*';
    if (token.startsWith('*')) return '[^/]*';
    if (token === '?') return '[^/]';
    if (token === '[' || token === '\\') throw malformed;
    if (token.startsWith('[')) return `(?!/)[${token.slice(1, -1).replace(/(?!^\^)(?:\\.|[^-])/gsu, patternLiteral)}]`;
    if (token === '{' || (token === '}' && depth > 0)) {
      depth += token === '{' ? 1 : -1;
      return token === '{' ? '(?:' : ')';
    }
    return token === ',' && depth > 0 ? '|' : patternLiteral(token);
  });
  try {
    return new RegExp(`^${source}$`, 'su');
  } catch {
    throw malformed;
  }
}
