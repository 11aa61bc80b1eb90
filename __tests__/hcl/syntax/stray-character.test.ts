import { describe, expect, it } from 'vitest';
import { errorsOf, expression } from '../../support/hcl-examples.js';

describe('characters with no meaning', () => {
  it.each([
    [
      'a curly quote',
      '«“»a”',
      'Curly quote: This is a typographic ("curly") quote, as word processors and web pages make them. Use the straight quote (") instead.',
    ],
    ['a single quote', "«'»a'", 'Single quote: Strings go in double quotes ("), not in single quotes.'],
    ['a backtick', '«`»a`', 'Backtick: Strings go in double quotes ("), not in backticks.'],
    [
      'a no-break space',
      '1 +«\u00a0»2',
      'No-break space: This is a no-break space (U+00A0). Replace it with an ordinary space.',
    ],
    [
      'a lone carriage return',
      '1«\r»+ 2',
      'Stray carriage return: A line must end in LF or CRLF, not in a carriage return alone.',
    ],
    [
      'a zero-width space',
      '1«\u200b»',
      'Invisible character: The invisible character U+200B cannot stand here. Delete it.',
    ],
    [
      'a typographic dash',
      '1 «–» 2',
      'Typographic dash: This is a typographic dash (U+2013). Use the plain "-" instead.',
    ],
    [
      'a semicolon',
      '1«;»',
      'Invalid character: ";" has no meaning here. Put each argument on a line of its own, and use commas between the items of a list.',
    ],
    [
      'a single ampersand',
      'true «&» true',
      'Invalid character: "&" has no meaning here. The logical "and" is written "&&".',
    ],
    ['a single bar', 'true «|» true', 'Invalid character: "|" has no meaning here. The logical "or" is written "||".'],
    [
      'a caret',
      '2 «^» 3',
      'Invalid character: "^" has no meaning here. There is no such operator. For a power, use the function pow.',
    ],
    [
      'an interpolation outside a string',
      '«$»{a}',
      'Invalid character: "$" has no meaning here. An interpolation ("${...}") belongs inside a string. Outside one, write the expression alone.',
    ],
    [
      'a backslash',
      '1 «\\»',
      'Invalid character: "\\" has no meaning here. A backslash does not continue a line. Put parentheses around an expression to spread it over lines.',
    ],
    ['an emoji', '«😀»', 'Invalid character: "😀" has no meaning here. Remove it, or put the text in double quotes.'],
    ['an open comment', '1 «/*» a', 'Unclosed comment: This comment needs a "*/" to end it.'],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(expression, marked)).toEqual({ marked, message });
  });
});
