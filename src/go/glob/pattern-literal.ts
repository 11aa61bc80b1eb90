/** One character of a glob, with or without its backslash, as it stands for itself in a regular expression with `u`. */
export function patternLiteral(token: string): string {
  return `\\u{${(token.replace(/^\\(?=.)/s, '').codePointAt(0) ?? 0).toString(16)}}`;
}
