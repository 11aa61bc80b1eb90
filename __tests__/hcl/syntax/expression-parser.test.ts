import { describe, expect, it } from 'vitest';
import { errorsOf, expression, resultOf } from '../../support/hcl-examples.js';

describe('precedence and associativity', () => {
  it.each([
    ['subtraction goes from left to right', '10 - 2 - 3', '5'],
    ['division goes from left to right', '100 / 10 / 5', '2'],
    ['plus and minus share a level', '10 - 2 + 3', '11'],
    ['division and multiplication share a level', '12 / 2 * 3', '18'],
    ['the remainder shares that level', '[2 * 7 % 4, 7 % 4 * 2]', '[2, 6]'],
    ['multiplication binds tighter than addition', '[2 + 3 * 4, 2 * 3 + 4]', '[14, 10]'],
    ['division and remainder bind tighter than subtraction', '[10 - 6 / 2, 10 - 7 % 4]', '[7, 7]'],
    [
      'addition binds tighter than comparison',
      '[1 < 1 + 1, 2 <= 1 + 1, 3 > 1 + 1, 1 >= 3 - 1]',
      '[true, true, true, false]',
    ],
    ['comparison binds tighter than equality', '[true == 1 < 2, true != 1 >= 2]', '[true, true]'],
    ['equality goes from left to right', '1 == 1 == true', 'true'],
    ['equality binds tighter than and', 'false && false == false', 'false'],
    ['and binds tighter than or', '[true || true && false, false && true || true]', '[true, true]'],
    ['the conditional binds loosest', 'false || true ? 1 : 2 + 3', '1'],
    ['conditionals nest to the right', 'true ? 1 : false ? 2 : 3', '1'],
    ['a conditional nests in the middle', 'true ? false ? 1 : 2 : 3', '2'],
    ['a sign binds tighter than addition', '-1 + 2', '1'],
    ['not binds tighter than and', '!false && false', 'false'],
    ['a step binds tighter than a sign', '-[1][0]', '-1'],
    ['unary operators repeat', '[- -1, !!true]', '[1, true]'],
    ['parentheses come first', '10 - (2 - 3)', '11'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });
});

describe('terms', () => {
  it.each([
    ['keywords are values', '[true, false, null]', '[true, false, null]'],
    ['comments are white space', '1 /* a */ + # b\n 2', '3'],
    ['a tuple can end in a comma', '[1, 2,]', '[1, 2]'],
    ['brackets can be empty', '[[], {}]', '[[], {}]'],
    ['a call can end in a comma', 'max(1, 2,)', '2'],
    [
      'an object takes colons, commas and line ends',
      `{
a = 1

b : 2, c = 3,
}`,
      '{a = 1, b = 2, c = 3}',
    ],
    [
      'line ends mean nothing in brackets inside an object',
      `{ a = (1
+ 2), b = [1
][
0
], c = max(1,
2) }`,
      '{a = 3, b = 1, c = 2}',
    ],
    [
      'line ends mean nothing in an object for',
      `{
for x in ["a"] :
x => 1
}`,
      '{a = 1}',
    ],
    ['a keyword is a key like any other', '{ null = 1, true = 2, if = 3 }', '{if = 3, null = 1, true = 2}'],
    ['a key in parentheses is evaluated', '{ (var.region) = 1 }', '{eu = 1}'],
    ['a key can be a number or a call', '{ 1.0 = 1, upper("a") = 2 }', '{1 = 1, A = 2}'],
    ['a number after a dot is an index', '["a", "b"].1', '"b"'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });

  it.each([
    ['an empty text', '«»', 'Invalid syntax: Expected a value, but found the end of the text.'],
    ['a missing operand', '1 + «*» 2', 'Invalid syntax: Expected a value, but found "*".'],
    [
      'a number after the expression',
      '1 «2»',
      'Invalid syntax: Expected nothing more after the expression, but found a number.',
    ],
    [
      'a string after the expression',
      '1 «"»a"',
      'Invalid syntax: Expected nothing more after the expression, but found a string.',
    ],
    [
      'a heredoc after the expression',
      `1 «<<E
»E
`,
      'Invalid syntax: Expected nothing more after the expression, but found a heredoc.',
    ],
    [
      'a conditional with one result',
      'true ? 1«»',
      'Invalid syntax: Expected ":" and the result for a false condition, but found the end of the text.',
    ],
    [
      'a version as a number',
      '«1.2.3»',
      'Invalid number: This is not a number that can be used. Text such as a version or an address goes in double quotes.',
    ],
    ['an open parenthesis', '«(»1', 'Unclosed "(": This "(" is never closed. Add the missing ")".'],
    ['two values in parentheses', '(1 «2»)', 'Invalid syntax: Expected ")", but found a number.'],
    ['an open tuple', '«[»1,', 'Unclosed "[": This "[" is never closed. Add the missing "]".'],
    ['a tuple without its comma', '[1 «2»]', 'Invalid syntax: Expected a comma or "]", but found a number.'],
    ['an open object', '«{» a = 1,', 'Unclosed "{": This "{" is never closed. Add the missing "}".'],
    [
      'an object without its comma',
      '{ a = 1 «b» = 2 }',
      'Invalid syntax: Expected a comma, a new line or "}", but found "b".',
    ],
    ['a key without a value', '{ a «}»', 'Invalid syntax: Expected "=" and a value after the key, but found "}".'],
    [
      'a value on the line after its key',
      '{ a =«»\n1 }',
      'Invalid syntax: Expected a value, but found the end of the line.',
    ],
    ['an open call', 'max«(»1,', 'Unclosed "(": This "(" is never closed. Add the missing ")".'],
    ['a call without its comma', 'max(1 «2»)', 'Invalid syntax: Expected a comma or ")", but found a number.'],
    [
      'an argument after the expanded one',
      'max([1]...«,» 2)',
      'Invalid syntax: Expected ")", as only the last argument can be expanded, but found ",".',
    ],
    ['a namespace without a name', 'a::«(»)', 'Invalid syntax: Expected a function name after "::", but found "(".'],
    [
      'a namespace without a call',
      'a::b«»',
      'Invalid syntax: Expected "(" after the function name, but found the end of the text.',
    ],
    [
      'a call in a namespace that does not exist',
      '«a::b::c»()',
      'Call to unknown function: No function called "a::b::c" can be used here.',
    ],
    ['a dot without a name', 'var.«[»0]', 'Invalid syntax: Expected an attribute name after the dot, but found "[".'],
    ['two indexes with dots', '[[1]].«0.0»', 'Invalid index: Two indexes in a row need brackets, as in [0][1].'],
    ['an open index', 'var«[»1', 'Unclosed "[": This "[" is never closed. Add the missing "]".'],
    ['two values in an index', 'var[1«,» 2]', 'Invalid syntax: Expected "]" after the index, but found ",".'],
    ['a splat with more in it', 'var[*«1»]', 'Invalid syntax: Expected "]" after "[*", but found a number.'],
    [
      'a dotted splat in a dotted splat',
      'var.*.a.«*»',
      'Invalid syntax: Expected an attribute name, but found "*". For a splat inside a splat, use [*] for both.',
    ],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(expression, marked)).toEqual({ marked, message });
  });
});

describe('for', () => {
  it.each([
    [
      'a loop without a variable',
      '[for «1» in [] : 1]',
      'Invalid syntax: Expected a variable name after "for", but found a number.',
    ],
    [
      'a comma without a second variable',
      '[for a, «1» in [] : 1]',
      'Invalid syntax: Expected a second variable name, but found a number.',
    ],
    ['a loop without in', '[for a «of» [] : 1]', 'Invalid syntax: Expected "in", but found "of".'],
    [
      'a loop without a colon',
      '[for a in [] «a»]',
      'Invalid syntax: Expected ":" after the collection, but found "a".',
    ],
    [
      'a key in square brackets',
      '[for a in [] : a «=>» a]',
      'Invalid syntax: Expected "if" or "]", but found "=>". To make an object, put the "for" in braces.',
    ],
    [
      'grouping in square brackets',
      '[for a in [] : a«...»]',
      'Invalid syntax: Expected "if" or "]", but found "...". To make an object, put the "for" in braces.',
    ],
    [
      'braces without a key',
      '{ for a in [] : a «}»',
      'Invalid syntax: Expected "=>", as a "for" in braces makes an object, but found "}".',
    ],
    ['a second value', '[for a in [] : a«,» 1]', 'Invalid syntax: Expected "]" to end the "for", but found ",".'],
    ['an open loop', '«{» for a in [] : a => a', 'Unclosed "{": This "{" is never closed. Add the missing "}".'],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(expression, marked)).toEqual({ marked, message });
  });
});
