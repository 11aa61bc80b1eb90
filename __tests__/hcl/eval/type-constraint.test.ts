import { describe, expect, it } from 'vitest';
import { readTypeConstraint } from '../../../src/hcl/eval/type-constraint.js';
import { jsonExpression } from '../../../src/hcl/syntax/json-expression.js';
import { parseJson } from '../../../src/hcl/syntax/json.js';
import { parseExpression } from '../../../src/hcl/syntax/parse.js';
import { errorsOf, resultOf, type Reader } from '../../support/hcl-examples.js';
import { showType } from '../../support/hcl-notation.js';

const constraint: Reader = (file, diagnostics) => {
  const parsed = file.text.startsWith('"')
    ? jsonExpression(parseJson(file, diagnostics)!)
    : parseExpression(file, diagnostics);
  const read = readTypeConstraint(parsed, diagnostics);
  expect(read === undefined).toBe(diagnostics.hasErrors);
  return read ? showType(read.type) : 'nothing';
};

describe('type constraints', () => {
  it.each([
    ['keywords', 'tuple([string, number, bool, any])', 'tuple([string, number, bool, any])'],
    ['collections nest', 'list(set(map(bool)))', 'list(set(map(bool)))'],
    [
      'optional attributes',
      'object({ a = optional(bool), b = optional(number, 1), c = any })',
      'object({a = optional(bool), b = optional(number), c = any})',
    ],
    ['a JSON string holds a type', '"list(string)"', 'list(string)'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(constraint, text)).toBe(expected);
  });

  it.each([
    ['a misspelt type', '«strnig»', 'Invalid type specification: "strnig" is not a type. Did you mean "string"?'],
    [
      'an unknown constructor',
      '«dictionary»(string)',
      'Invalid type specification: "dictionary" is not a type. The types are string, number, bool, any, list(…), set(…), map(…), tuple([…]) and object({…}).',
    ],
    [
      'a quoted type',
      'list(«"string"»)',
      'Invalid type specification: A type is written without quotes. The types are string, number, bool, any, list(…), set(…), map(…), tuple([…]) and object({…}).',
    ],
    [
      'a number',
      '«1»',
      'Invalid type specification: This is not a type. The types are string, number, bool, any, list(…), set(…), map(…), tuple([…]) and object({…}).',
    ],
    [
      'a collection without an argument',
      '«map»',
      'Invalid type specification: "map" takes one argument that says what it holds, as in map(string).',
    ],
    [
      'a collection with empty parentheses',
      '«set()»',
      'Invalid type specification: "set" takes one argument that says what it holds, as in set(string).',
    ],
    [
      'a collection with two arguments',
      '«list(string, number)»',
      'Invalid type specification: "list" takes one argument that says what it holds, as in list(string).',
    ],
    [
      'an expanded argument',
      '«list(string...)»',
      'Invalid type specification: "list" takes one argument that says what it holds, as in list(string).',
    ],
    [
      'a keyword with parentheses',
      '«string»()',
      'Invalid type specification: The type "string" is written without parentheses.',
    ],
    [
      'a tuple without brackets',
      'tuple(«{}»)',
      'Invalid type specification: "tuple" takes one argument that says what it holds, as in tuple([string, number]).',
    ],
    [
      'an object without braces',
      'object(«[]»)',
      'Invalid type specification: "object" takes one argument that says what it holds, as in object({ name = string }).',
    ],
    [
      'a quoted attribute',
      'object({ «"a"» = string })',
      'Invalid type specification: An attribute has a bare name here.',
    ],
    [
      'a repeated attribute',
      'object({ a = string, «a» = bool })',
      'Invalid type specification: The attribute "a" is named twice.',
    ],
    [
      'optional outside an object',
      'list(«optional»(string))',
      'Invalid type specification: "optional" is only for an attribute, as in object({ name = optional(string) }).',
    ],
    [
      'optional without a type',
      'object({ a = «optional()» })',
      'Invalid type specification: "optional" takes a type and perhaps a default, as in optional(number, 8).',
    ],
    [
      'optional with three arguments',
      'object({ a = «optional(bool, true, 1)» })',
      'Invalid type specification: "optional" takes a type and perhaps a default, as in optional(number, 8).',
    ],
    [
      'optional with an expanded argument',
      'object({ a = «optional(bool...)» })',
      'Invalid type specification: "optional" takes a type and perhaps a default, as in optional(number, 8).',
    ],
    [
      'a default of the wrong type',
      'object({ a = optional(number, «"x"») })',
      'Invalid type specification: This default does not fit the type of its attribute: a number is required, and this string does not hold one.',
    ],
    [
      'a variable in a default',
      'object({ a = optional(number, «size») })',
      'Variables not allowed: "size" cannot be used here, nor can any variable. If it is meant as text, put it in double quotes.',
    ],
    ['a syntax error in JSON once', '"list«(»"', 'Unclosed "(": This "(" is never closed. Add the missing ")".'],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(constraint, marked)).toEqual({ marked, message });
  });
});
