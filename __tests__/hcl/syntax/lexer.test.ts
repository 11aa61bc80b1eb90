import { describe, expect, it } from 'vitest';
import { tokenize } from '../../../src/hcl/syntax/lexer.js';
import { resultOf, type Reader } from '../../support/hcl-examples.js';

/** Writes each token as its kind, followed by its text in angle brackets where that differs. */
function tokensAs(start: 'code' | 'template'): Reader {
  return ({ text }) =>
    tokenize(text, start)
      .map((token) => {
        const written = text.slice(token.start, token.end);
        return written === token.kind || written === '' ? token.kind : `${token.kind}<${written}>`;
      })
      .join(' ');
}
const code = tokensAs('code');
const template = tokensAs('template');

describe('names and numbers', () => {
  it.each([
    ['an empty text is only its end', '', 'end'],
    ['blanks and tabs are skipped', ' \ta\t b ', 'name<a> name<b> end'],
    ['a name takes letters, digits, dashes and underscores', '_azAZ-09_', 'name<_azAZ-09_> end'],
    ['a name cannot start with a dash', '-a', '- name<a> end'],
    ['a name cannot start with a digit', '1a', 'number<1> name<a> end'],
    [
      'the neighbours of the ASCII letters are no letters',
      'a@a[a`a{',
      'name<a> invalid<@> name<a> [ name<a> invalid<`> name<a> { end',
    ],
    ['the neighbours of the digits are no digits', '0/9:', 'number<0> / number<9> : end'],
    ['a name can be in any script', 'é-1 aß 名前', 'name<é-1> name<aß> name<名前> end'],
    ['a name ends before a symbol outside ASCII', 'a€', 'name<a> invalid<€> end'],
    ['a character above U+FFFF is one token', '😀\uffffa', 'invalid<😀> invalid<\uffff> name<a> end'],
    [
      'a number takes a fraction and an exponent',
      '1.5 1e3 1E+3 2.5e-10',
      'number<1.5> number<1e3> number<1E+3> number<2.5e-10> end',
    ],
    ['a number does not end in a dot', '1.a 2...', 'number<1> . name<a> number<2> ... end'],
    [
      'an exponent needs a digit',
      '1e 1e+ 1e.5',
      'number<1> name<e> number<1> name<e> + number<1> name<e> . number<5> end',
    ],
    ['a version is one token', '1.2.3', 'number<1.2.3> end'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(code, text)).toBe(expected);
  });
});

describe('punctuation', () => {
  it.each([
    ['operators of two characters', '== != <= >= && || => ::', '== != <= >= && || => :: end'],
    ['operators of one character', '= ! < > + - * / % ? : , .', '= ! < > + - * / % ? : , . end'],
    ['the longest operator wins', '===....', '== = ... . end'],
    ['brackets', '([{}])', '( [ { } ] ) end'],
    ['a closing brace outside a string is plain', '}~}', '} invalid<~> } end'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(code, text)).toBe(expected);
  });
});

describe('line ends and comments', () => {
  it.each([
    ['LF and CRLF are one token each', 'a\n\r\n', 'name<a> newline<\n> newline<\r\n> end'],
    ['a lone CR is invalid', '\ra', 'invalid<\r> name<a> end'],
    ['a hash comment stops before LF', '# a\nb', 'line-comment<# a> newline<\n> name<b> end'],
    ['a slash comment stops before CRLF', '// a\r\n', 'line-comment<// a> newline<\r\n> end'],
    ['a comment can end the text', 'a #b', 'name<a> line-comment<#b> end'],
    ['a block comment ends at the first closer', '/* /*\n*/ */', 'inline-comment</* /*\n*/> * / end'],
    ['a block comment can be empty', '/**/a', 'inline-comment</**/> name<a> end'],
    ['the opener of a comment is not its closer too', '/*/ a', 'invalid</*> end'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(code, text)).toBe(expected);
  });
});

describe('strings', () => {
  it.each([
    ['an empty string has no text', '""', 'open-quote<"> close-quote<"> end'],
    ['an escaped quote is text', '"a\\"b\\\\"', 'open-quote<"> text<a\\"b\\\\> close-quote<"> end'],
    [
      'a sequence holds code',
      '"a${b}c%{d}"',
      'open-quote<"> text<a> ${ name<b> sequence-end<}> text<c> %{ name<d> sequence-end<}> close-quote<"> end',
    ],
    [
      'strip markers belong to the brackets',
      '"${~a~}"',
      'open-quote<"> ${<${~> name<a> sequence-end<~}> close-quote<"> end',
    ],
    [
      'a tilde alone does not end a sequence',
      '"${a~ }"',
      'open-quote<"> ${ name<a> invalid<~> sequence-end<}> close-quote<"> end',
    ],
    ['braces pair up inside a sequence', '"${{}}"', 'open-quote<"> ${ { } sequence-end<}> close-quote<"> end'],
    ['doubled signs escape a sequence', '"$${a}%%{b}$ %"', 'open-quote<"> text<$${a}%%{b}$ %> close-quote<"> end'],
    [
      'two different signs escape nothing',
      '"%${a}"',
      'open-quote<"> text<%> ${ name<a> sequence-end<}> close-quote<"> end',
    ],
    ['a line end closes an open string', '"a\nb', 'open-quote<"> text<a> unclosed newline<\n> name<b> end'],
    [
      'a line end closes every string of its line',
      '"${"a\nb',
      'open-quote<"> ${ open-quote<"> text<a> unclosed unclosed newline<\n> name<b> end',
    ],
    ['a backslash can end the text', '"a\\', 'open-quote<"> text<a\\> end'],
    [
      'the rest of a string that spans lines is skipped',
      `"a
b")
c`,
      'open-quote<"> text<a> unclosed ) newline<\n> name<c> end',
    ],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(code, text)).toBe(expected);
  });
});

describe('heredocs', () => {
  it.each([
    [
      'each line is one piece of text',
      `<<E
a
b
E`,
      `open-heredoc<<<E
> text<a
> text<b
> close-heredoc<E> end`,
    ],
    [
      'the closing marker can have blanks around it',
      '<<-E\r\n E \r\n',
      'open-heredoc<<<-E\r\n> close-heredoc< E > newline<\r\n> end',
    ],
    [
      'a longer word does not close it',
      `<<E
EE
E`,
      `open-heredoc<<<E
> text<EE
> close-heredoc<E> end`,
    ],
    [
      'the marker after a sequence does not close it',
      `<<E
\${a}E
E`,
      `open-heredoc<<<E
> \${ name<a> sequence-end<}> text<E
> close-heredoc<E> end`,
    ],
    ['a missing marker is invalid', '<<-1', 'invalid<<<-> number<1> end'],
    [
      'after a broken opening the lines are still text',
      '<<E x\nE',
      'invalid<<<E> open-heredoc text< x\n> close-heredoc<E> end',
    ],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(code, text)).toBe(expected);
  });
});

describe('a template without quotes', () => {
  it.each([['quotes and hashes are text', '"a" #\n${b}', 'text<"a" #\n> ${ name<b> sequence-end<}> end']])(
    '%s',
    async (_name, text, expected) => {
      expect(await resultOf(template, text)).toBe(expected);
    },
  );
});
