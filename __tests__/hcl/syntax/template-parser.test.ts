import { describe, expect, it } from 'vitest';
import { evaluate } from '../../../src/hcl/eval/evaluate.js';
import { parseTemplate } from '../../../src/hcl/syntax/parse.js';
import { errorsOf, expression, resultOf, type Reader } from '../../support/hcl-examples.js';
import { showValue } from '../../support/hcl-notation.js';

describe('quoted strings', () => {
  it.each([
    ['the simple escapes', '"\\n\\r\\t\\"\\\\"', '"\\n\\r\\t\\"\\\\"'],
    ['escapes of four and eight digits', '"\\u00e9f\\U0001F600"', '"éf😀"'],
    ['the characters next to the forbidden ranges', '"\\uD7FF\\uE000\\U0010FFFF"', '"\ud7ff\ue000\u{10ffff}"'],
    ['escaped sequences', '"$${a} %%{b}"', '"${a} %{b}"'],
    ['signs without a brace stay doubled', '"$$ %% $"', '"$$ %% $"'],
    ['a lone interpolation keeps its type', '"${[1]}"', '[1]'],
    ['an interpolation with text is a string', '"${1} "', '"1 "'],
    ['two interpolations are a string', '"${1}${2}"', '"12"'],
    ['strings nest', '"a${"b${"c"}"}"', '"abc"'],
    [
      'an interpolation can span lines',
      `{ a = "\${
1 +
2}" }`,
      '{a = 3}',
    ],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });

  it.each([
    [
      'an unknown escape',
      '"ab«\\q»"',
      'Invalid escape sequence: "\\q" is not an escape; those are \\n, \\r, \\t, \\", \\\\, \\uNNNN and \\UNNNNNNNN. For a backslash itself, write "\\\\".',
    ],
    [
      'too few digits after u',
      '"«\\u»12"',
      'Invalid escape sequence: "\\u" must be followed by four hexadecimal digits. For a backslash itself, write "\\\\".',
    ],
    [
      'too few digits after U',
      '"«\\U»1234"',
      'Invalid escape sequence: "\\U" must be followed by eight hexadecimal digits. For a backslash itself, write "\\\\".',
    ],
    ['the first surrogate', '"«\\uD800»"', 'Invalid escape sequence: "\\uD800" is not a Unicode character.'],
    ['the last surrogate', '"«\\uDFFF»"', 'Invalid escape sequence: "\\uDFFF" is not a Unicode character.'],
    [
      'a code point past the last',
      '"«\\U00110000»"',
      'Invalid escape sequence: "\\U00110000" is not a Unicode character.',
    ],
    [
      'an escaped dollar sign',
      '"«\\$»{a}"',
      'Invalid escape sequence: "\\$" is not an escape. For a literal "${", write "$${". For a backslash itself, write "\\\\".',
    ],
    [
      'a backslash at the end of a line',
      '"a«\\»\nb"',
      'Invalid escape sequence: A backslash does not continue a string on the next line; use a heredoc. For a backslash itself, write "\\\\".',
    ],
    [
      'a string that the text cuts off',
      '«"abc»',
      'Unclosed string: This string has no closing quote (") on its line. For text of several lines, use "\\n" or a heredoc.',
    ],
    [
      'a string that a line end cuts off',
      '«"abc»\r\n',
      'Unclosed string: This string has no closing quote (") on its line. For text of several lines, use "\\n" or a heredoc.',
    ],
    [
      'an interpolation that the text cuts off',
      '"a«${»1',
      'Unclosed "${": This "${" is never closed. Add the missing "}".',
    ],
    [
      'an interpolation that a quote cuts off',
      '"a«${»1"',
      'Unclosed "${": This "${" is never closed. Add the missing "}".',
    ],
    [
      'shell syntax in an interpolation',
      '"${a«:»-b}"',
      'Invalid syntax: Expected "}", but found ":". If "${" is meant as text, such as for a shell, write "$${".',
    ],
    ['an empty interpolation', '"${«}»"', 'Invalid syntax: Expected a value, but found "}".'],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(expression, marked)).toEqual({ marked, message });
  });
});

describe('directives', () => {
  it.each([
    ['if takes its first part', '"%{ if true }a%{ else }b%{ endif }c"', '"ac"'],
    ['if takes its else part', '"%{ if false }a%{ else }b%{ endif }c"', '"bc"'],
    ['if without else gives nothing', '"%{ if false }a%{ endif }"', '""'],
    ['directives nest', '"%{ for i, x in ["a", "b"] }%{ if i > 0 },%{ endif }${x}%{ endfor }."', '"a,b."'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });

  it.each([
    [
      'a misspelt directive',
      '"%{ «endfi» }"',
      'Invalid syntax: Expected a directive (if, else, endif, for or endfor), but found "endfi". Did you mean "endif"?',
    ],
    [
      'text that only looks like a directive',
      '"%{«http_code»}"',
      'Invalid syntax: Expected a directive (if, else, endif, for or endfor), but found "http_code". If "%{" is meant as text, such as for a shell, write "%%{".',
    ],
    [
      'a number as a directive',
      '"%{«1»}"',
      'Invalid syntax: Expected a directive (if, else, endif, for or endfor), but found a number. If "%{" is meant as text, such as for a shell, write "%%{".',
    ],
    [
      'more after a directive',
      '"%{ else «if» }"',
      'Invalid syntax: Expected "}", but found "if". If "%{" is meant as text, such as for a shell, write "%%{".',
    ],
    ['an if without its end', '"«%{ if true }»a"', 'Unclosed directive: This "if" needs an "%{ endif }".'],
    ['an else without its end', '"«%{ if true }»a%{ else }"', 'Unclosed directive: This "if" needs an "%{ endif }".'],
    ['a for without its end', '"«%{ for x in [] }»a"', 'Unclosed directive: This "for" needs an "%{ endfor }".'],
    ['an endif alone', '"a«%{ endif }»"', 'Unexpected directive: This "endif" has no "if" before it.'],
    ['an else alone', '"«%{ else }»"', 'Unexpected directive: This "else" has no "if" before it.'],
    ['an endfor alone', '"«%{ endfor }»"', 'Unexpected directive: This "endfor" has no "for" before it.'],
    [
      'the wrong end',
      '"%{ if true }«%{ endfor }»"',
      'Unexpected directive: Expected "endif" for the "if" on test line 1, but found "endfor".',
    ],
    [
      'an else in a for',
      '"%{ for x in [] }«%{ else }»%{ endfor }"',
      'Unexpected directive: Expected "endfor" for the "for" on test line 1, but found "else".',
    ],
    [
      'a second else',
      '"%{ if true }%{ else }«%{ else }»%{ endif }"',
      'Unexpected directive: Expected "endif" for the "if" on test line 1, but found "else".',
    ],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(expression, marked)).toEqual({ marked, message });
  });
});

describe('strip markers', () => {
  it.each([
    ['a marker at the start strips before', '" a \\t${~ 1} b "', '" a1 b "'],
    ['a marker at the end strips after', '" a ${1 ~}\\n b "', '" a 1b "'],
    ['directives strip too', '"a %{~ if true ~} b %{~ endif ~} c"', '"abc"'],
    ['a value is never stripped', '"${" a "}${~ 1 ~}${" b"}"', '" a 1 b"'],
    ['Unicode white space is stripped', '"a\\u0085${~ 1 ~}\\u00a0b"', '"a1b"'],
    ['a byte order mark is no white space', '"\\ufeff${~ 1 ~}\\ufeff"', '"\ufeff1\ufeff"'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });
});

describe('heredocs', () => {
  it.each([
    [
      'the text keeps its last line end',
      `<<E
a
 b
E
`,
      '"a\\n b\\n"',
    ],
    [
      'a heredoc can be empty',
      `<<E
E
`,
      '""',
    ],
    [
      'backslashes and quotes are text',
      `<<E
\\n "a" $\${b} %%{c}
E
`,
      '"\\\\n \\"a\\" ${b} %{c}\\n"',
    ],
    [
      'indentation stays without a dash',
      `<<E
  a
  E
`,
      '"  a\\n"',
    ],
    [
      'a dash removes the least indentation',
      `<<-E
    a
  b
   c
E
`,
      '"  a\\nb\\n c\\n"',
    ],
    [
      'an empty line does not count',
      `<<-E
  a

  b
E
`,
      '"a\\n\\nb\\n"',
    ],
    ['a line of blanks does not change', '<<-E\n  a\n   \nE\n', '"a\\n   \\n"'],
    ['a tab counts as one', '<<-E\n\ta\n  b\nE\n', '"a\\n b\\n"'],
    [
      'blanks before an interpolation count',
      `<<-E
  \${1} a
    b
E
`,
      '"1 a\\n  b\\n"',
    ],
    [
      'an interpolation in the first column keeps all indentation',
      `<<-E
  a
\${1}
E
`,
      '"  a\\n1\\n"',
    ],
    [
      'a marker strips the line end after a directive',
      `<<E
%{ for x in [1, 2] ~}
 \${x}
%{ endfor ~}
E
`,
      '" 1\\n 2\\n"',
    ],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });

  it.each([
    [
      'a heredoc without its end',
      `«<<-EOT»
a
`,
      'Unclosed heredoc: This heredoc never ends. Close it with a line that holds only EOT.',
    ],
    [
      'a quoted marker',
      `«<<»"E"
E
`,
      'Invalid heredoc: A heredoc opens with "<<" or "<<-" and an unquoted marker, as in <<EOT. Nothing may follow on that line, not even a space.',
    ],
    [
      'a blank after the marker',
      '«<<E» \nE\n',
      'Invalid heredoc: A heredoc opens with "<<" or "<<-" and an unquoted marker, as in <<EOT. Nothing may follow on that line, not even a space.',
    ],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(expression, marked)).toEqual({ marked, message });
  });
});

describe('parseTemplate', () => {
  const bare: Reader = (file, diagnostics) =>
    showValue(evaluate(parseTemplate(file, diagnostics), undefined, diagnostics));

  it('keeps quotes, backslashes and CRLF', async () => {
    expect(await resultOf(bare, '"\\n" $${a} ${1}\r\n')).toBe(JSON.stringify('"\\n" ${a} 1\r\n'));
  });

  it('counts only open directives towards the nesting limit', async () => {
    expect(await resultOf(bare, '%{ if true }a%{ endif }'.repeat(300))).toBe(`"${'a'.repeat(300)}"`);
  });

  it('takes 256 nested directives and refuses 257', async () => {
    const nested = (depth: number) => `${'%{ if true }'.repeat(depth)}a${'%{ endif }'.repeat(depth)}`;
    expect(await resultOf(bare, nested(256))).toBe('"a"');
    await expect(resultOf(bare, nested(257))).rejects.toThrow('Nested too deeply');
  });
});
