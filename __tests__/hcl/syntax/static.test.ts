import { describe, expect, it } from 'vitest';
import { Diagnostics } from '../../../src/diagnostics/diagnostic.js';
import { SourceFile, textOf } from '../../../src/diagnostics/source-file.js';
import { jsonExpression } from '../../../src/hcl/syntax/json-expression.js';
import { parseJson } from '../../../src/hcl/syntax/json.js';
import { parseExpression } from '../../../src/hcl/syntax/parse.js';
import { asKeyword, listItems, objectItems, references } from '../../../src/hcl/syntax/static.js';
import { resultOf, type Reader } from '../../support/hcl-examples.js';

const parseJsonValue = (file, diagnostics) => jsonExpression(parseJson(file, diagnostics)!);

function referencesBy(parse): Reader {
  return (file, diagnostics) =>
    references(parse(file, diagnostics))
      .map(({ root, path }) => [root, ...path].join('/'))
      .join(' ');
}

function shapeBy(parse): Reader {
  return (file, diagnostics) => {
    const parsed = parse(file, diagnostics);
    const items = listItems(parsed)?.map(({ range }) => textOf(range));
    const entries = objectItems(parsed)?.map(({ key, value }) => `${textOf(key.range)} is ${textOf(value.range)}`);
    return asKeyword(parsed) ?? (items ?? entries)?.join(' and ') ?? 'none';
  };
}
const nativeReferences = referencesBy(parseExpression);
const jsonReferences = referencesBy(parseJsonValue);
const nativeShape = shapeBy(parseExpression);
const jsonShape = shapeBy(parseJsonValue);

describe('references', () => {
  it.each([
    ['attributes and quoted keys form the path', 'a.b["c"].d', 'a/b/c/d'],
    ['a number ends the path', 'a.b[0].c', 'a/b'],
    ['a computed key ends the path and is searched', 'a[b.c].d', 'a b/c'],
    ['keys under a splat are searched', 'a[*].b[c]', 'a c'],
    ['steps after a call', 'f(a, b)[c].d', 'a b c'],
    ['operators and conditionals', '-a + (b) ? c : d', 'a b c d'],
    ['a bare key is no reference', '[a, { b = c, (d) = 1 }]', 'a c d'],
    ['templates', '"${a} %{ if b }${c}%{ else }${d}%{ endif }"', 'a b c d'],
    ['a loop hides its own names', '{ for k, v in a : k[b] => v[c] if d }', 'a b c d'],
    ['a loop does not hide its collection or what follows', '[[for x in x : x], x.y]', 'x x/y'],
    ['an inner loop sees the outer names', '"%{ for x in a }${[for y in x : [x, y, b]]}%{ endfor }"', 'a b'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(nativeReferences, text)).toBe(expected);
  });
});

describe('references in JSON', () => {
  it.each([['keys and nested strings are templates', '{"${a}": [1, "${b.c}", "d", "${"]}', 'a b/c']])(
    '%s',
    async (_name, text, expected) => {
      expect(await resultOf(jsonReferences, text)).toBe(expected);
    },
  );
});

describe('keywords, lists and objects', () => {
  it.each([
    ['a bare name', 'abc', 'abc'],
    ['a keyword of the language', 'null', 'null'],
    ['a quoted name is none', '"abc"', 'none'],
    ['a path is none', 'a.b', 'none'],
    ['a tuple', '[a, 1]', 'a and 1'],
    ['an object', '{ a = 1, b = 2 }', 'a is 1 and b is 2'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(nativeShape, text)).toBe(expected);
  });
});

describe('keywords, lists and objects in JSON', () => {
  it.each([
    ['a string that holds a name', '" abc "', 'abc'],
    ['two words are none', '"a b"', 'none'],
    ['an empty string is none', '""', 'none'],
    ['an array', '["a", 1]', '"a" and 1'],
    ['an object', '{"a": 1}', '"a" is 1'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(jsonShape, text)).toBe(expected);
  });
});

it('gives a reference the range of its root and path', () => {
  const found = references(parseExpression(new SourceFile('test', '[a.b["c"][0].d, e]'), new Diagnostics()));
  expect(found.map(({ range }) => textOf(range))).toEqual(['a.b["c"]', 'e']);
});
