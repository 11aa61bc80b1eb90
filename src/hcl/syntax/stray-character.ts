import type { Range } from '../../diagnostics/source-file.js';
import { SyntaxProblem } from './syntax-problem.js';

const ADVICE: readonly (readonly [pattern: RegExp, summary: string, detail: string])[] = [
  [
    /^[“”„‟‘’«»]/,
    'Curly quote',
    'This is a typographic ("curly") quote, as word processors and web pages make them. Use the straight quote (") instead.',
  ],
  [/^'/, 'Single quote', 'Strings go in double quotes ("), not in single quotes.'],
  [/^`/, 'Backtick', 'Strings go in double quotes ("), not in backticks.'],
  [/^[\u00a0\u202f\u2007]/, 'No-break space', 'This is a no-break space (CODE). Replace it with an ordinary space.'],
  [/^\r/, 'Stray carriage return', 'A line must end in LF or CRLF, not in a carriage return alone.'],
  [/^[\p{Z}\p{C}]/u, 'Invisible character', 'The invisible character CODE cannot stand here. Delete it.'],
  [/^[‐‑‒–—−]/, 'Typographic dash', 'This is a typographic dash (CODE). Use the plain "-" instead.'],
];

/** Explains a character that has no meaning where it stands, in terms that hold for native and JSON syntax alike. */
export function strayCharacter(character: string, subject: Range): SyntaxProblem | undefined {
  const advice = ADVICE.find(([pattern]) => pattern.test(character));
  if (advice === undefined) return undefined;
  const code = `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
  return new SyntaxProblem(advice[1], advice[2].replace('CODE', code), subject);
}

const NATIVE_ADVICE = new Map([
  [';', 'Put each argument on a line of its own, and use commas between the items of a list.'],
  ['&', 'The logical "and" is written "&&".'],
  ['|', 'The logical "or" is written "||".'],
  ['^', 'There is no such operator. For a power, use the function pow.'],
  ['$', 'An interpolation ("${...}") belongs inside a string. Outside one, write the expression alone.'],
  ['\\', 'A backslash does not continue a line. Put parentheses around an expression to spread it over lines.'],
]);

/** Explains a token of kind `invalid`. */
export function invalidToken(text: string, subject: Range): SyntaxProblem {
  if (text === '/*') return new SyntaxProblem('Unclosed comment', 'This comment needs a "*/" to end it.', subject);
  if (text.startsWith('<<')) {
    const detail =
      'A heredoc opens with "<<" or "<<-" and an unquoted marker, as in <<EOT. Nothing may follow on that line, not even a space.';
    return new SyntaxProblem('Invalid heredoc', detail, subject);
  }
  const advice = NATIVE_ADVICE.get(text) ?? 'Remove it, or put the text in double quotes.';
  return (
    strayCharacter(text, subject) ??
    new SyntaxProblem('Invalid character', `"${text}" has no meaning here. ${advice}`, subject)
  );
}
