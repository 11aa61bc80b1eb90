import { patternLiteral } from './pattern-literal.js';

/** The patterns of `-only` and `-except`: `*` crosses dots, and `?`, `[a-c]`, `[!a]` and `{a,b}` work. */
export function compileNameGlob(pattern: string): RegExp | undefined {
  let depth = 0;
  const source = pattern.replace(/\\.|\[!?[^\]]+\]|\*+|[^\w]/gsu, (token) => {
    if (token.startsWith('*')) return '.*';
    if (token === '?') return '.';
    if (token === '[') return '[';
    if (token.startsWith('[')) return token.replace(/^\[\^/, '[\\^').replace(/^\[!/, '[^');
    if (token === '{' || (token === '}' && depth > 0)) {
      depth += token === '{' ? 1 : -1;
      return token === '{' ? '(?:' : ')';
    }
    if (token === ',' && depth > 0) return '|';
    return patternLiteral(token);
  });
  try {
    return new RegExp(`^(?:${source})$`, 'su');
  } catch {
    return undefined;
  }
}

/** Splits on the commas that are outside braces. */
export function splitNameGlobs(text: string): string[] {
  return (text.match(/(?:\{[^{}]*\}|[^,])+/g) ?? []).flatMap((name) => name.trim() || []);
}
