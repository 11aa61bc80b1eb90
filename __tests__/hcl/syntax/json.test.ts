import { describe, expect, it } from 'vitest';
import { Diagnostics } from '../../../src/diagnostics/diagnostic.js';
import { SourceFile } from '../../../src/diagnostics/source-file.js';
import { evaluate } from '../../../src/hcl/eval/evaluate.js';
import { jsonExpression } from '../../../src/hcl/syntax/json-expression.js';
import { parseJson } from '../../../src/hcl/syntax/json.js';
import { parseJsonBody } from '../../../src/hcl/syntax/parse.js';
import { errorsOf, exampleScope, resultOf, type Reader } from '../../support/hcl-examples.js';
import { showValue } from '../../support/hcl-notation.js';

const json: Reader = (file, diagnostics) => {
  const node = parseJson(file, diagnostics);
  return node ? showValue(evaluate(jsonExpression(node), exampleScope(), diagnostics)) : 'nothing';
};
const jsonFile: Reader = (file, diagnostics) => parseJsonBody(file, diagnostics).node.kind;

describe('JSON values', () => {
  it.each([
    ['keywords', '[true, false, null]', '[true, false, null]'],
    ['numbers', '[0, -12, 1.25, 1e2, 25E-2, 1e+10]', '[0, -12, 1.25, 100, 0.25, 10000000000]'],
    ['a number keeps all its digits', '9007199254740993', '9007199254740993'],
    ['all four kinds of white space', ' {\t"a"\r:\n[ ] , "b": { } } ', '{a = [], b = {}}'],
    ['escapes', '"\\"\\\\\\/\\n\\r\\t\\u00e9 a"', '"\\"\\\\/\\n\\r\\té a"'],
    ['a surrogate pair', '"\\ud83d\\ude00"', '"😀"'],
    ['a lone surrogate is replaced', '"\\ud83d"', '"�"'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(json, text)).toBe(expected);
  });

  it.each([
    ['an empty text', '«»', 'Invalid JSON: Expected a value, but found the end of the text.'],
    ['a second value', '1 «2»', 'Invalid JSON: Expected nothing more after the JSON value, but found "2".'],
    ['an open array', ' «[»1', 'Invalid JSON: This "[" is never closed. Add the missing "]".'],
    ['an open object', '«{»', 'Invalid JSON: This "{" is never closed. Add the missing "}".'],
    ['a missing comma', '[1 «"»a"]', 'Invalid JSON: Expected a comma or "]", but found a string.'],
    ['a comma after the last item', '[1 «,» ]', 'Invalid JSON: JSON allows no comma after the last item. Remove it.'],
    ['a comma before the first item', '[«,»1]', 'Invalid JSON: Expected a value, but found ",".'],
    ['a bare key', '{«a»: 1}', 'Invalid JSON: Expected a property name in double quotes, but found "a".'],
    ['a missing colon', '{"a" «=» 1}', 'Invalid JSON: Expected ":" after the property name, but found "=".'],
    ['a slash comment', '[«/»/ a', 'Invalid JSON: Expected a value, but found "/". JSON has no comments.'],
    ['a hash comment', '[«#» a', 'Invalid JSON: Expected a value, but found "#". JSON has no comments.'],
    ['a single quote', "«'»a'", 'Single quote: Strings go in double quotes ("), not in single quotes.'],
    ['an emoji', '«😀»', 'Invalid JSON: Expected a value, but found "😀".'],
    ['an unknown escape', '"a«\\q»"', 'Invalid JSON: This is not a JSON escape. For a backslash itself, write "\\\\".'],
    [
      'a short Unicode escape',
      '"«\\u»123"',
      'Invalid JSON: This is not a JSON escape. For a backslash itself, write "\\\\".',
    ],
    [
      'a backslash at the end',
      '"«\\»',
      'Invalid JSON: This is not a JSON escape. For a backslash itself, write "\\\\".',
    ],
    ['a string that the text cuts off', '[«"ab»', 'Invalid JSON: This string has no closing quote (") on its line.'],
    [
      'a string that a line end cuts off',
      '«"ab»\r\n"',
      'Invalid JSON: This string has no closing quote (") on its line.',
    ],
    ['a tab in a string', '"a«\t»"', 'Invalid JSON: A string cannot hold this control character. Write it as "\\t".'],
    [
      'a leading zero',
      '[«01»]',
      'Invalid JSON: This is not a JSON number. If it is meant as text, put it in double quotes.',
    ],
    [
      'a plus sign',
      '«+1»',
      'Invalid JSON: This is not a JSON number. If it is meant as text, put it in double quotes.',
    ],
    [
      'a dot without a fraction',
      '«1.»',
      'Invalid JSON: This is not a JSON number. If it is meant as text, put it in double quotes.',
    ],
    [
      'a unit after a number',
      '«10GB»',
      'Invalid JSON: This is not a JSON number. If it is meant as text, put it in double quotes.',
    ],
    ['a number out of range', '«1e9999»', 'Invalid number: This number is out of range.'],
    [
      'a misspelt keyword',
      '[«ture»]',
      'Invalid JSON: Only true, false and null are written without quotes. Did you mean "true"?',
    ],
    ['a repeated key', '{"a": 1, «"a"»: 2}', 'Duplicate object key: This object already has the key "a".'],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(json, marked)).toEqual({ marked, message });
  });
});

describe('JSON strings as templates', () => {
  it.each([
    ['a lone interpolation keeps its type', '"${1 + 1}"', '2'],
    ['a directive', '"%{ if true }a%{ endif }"', '"a"'],
    ['a key is a template too', '{"${upper(\\"a\\")}": "$${b}"}', '{A = "${b}"}'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(json, text)).toBe(expected);
  });

  it.each([
    [
      'a syntax error, at its place in the file',
      '["ab ${1 + «*»}"]',
      'Invalid syntax: Expected a value, but found "*".',
    ],
    [
      'an error after escapes, at its place in the file',
      '"\\u00e9\\n\\"${«nothing»}"',
      'Unknown variable: Nothing is called "nothing" here. If "${nothing}" is meant as text, such as for a shell, write "$${nothing}".',
    ],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(json, marked)).toEqual({ marked, message });
  });
});

describe('JSON files', () => {
  it.each([
    ['a file can be an object', '{}', 'object'],
    ['a file can be an array', '[]', 'array'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(jsonFile, text)).toBe(expected);
  });

  it.each([
    ['a file that is a string', ' «"a"»', 'Invalid JSON file: The file must hold a JSON object.'],
    ['a broken file with one error', '«{»', 'Invalid JSON: This "{" is never closed. Add the missing "}".'],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(jsonFile, marked)).toEqual({ marked, message });
  });
});

it.each([
  ['arrays', (depth: number) => '['.repeat(depth) + ']'.repeat(depth)],
  ['objects', (depth: number) => `${'{"a":'.repeat(depth)}1${'}'.repeat(depth)}`],
])('takes 256 nested %s and refuses 257', async (_name, nested) => {
  expect((await errorsOf(jsonFile, nested(256))).message).toBe('');
  expect((await errorsOf(jsonFile, nested(257))).message).toMatch(/^Nested too deeply/);
});

it('takes a string as plain text where there is no scope', () => {
  const diagnostics = new Diagnostics();
  const node = parseJson(new SourceFile('test', '"${a}"'), diagnostics)!;
  expect(showValue(evaluate(jsonExpression(node), undefined, diagnostics))).toBe('"${a}"');
});
