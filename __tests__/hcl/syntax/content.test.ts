import { describe, expect, it } from 'vitest';
import { textOf } from '../../../src/diagnostics/source-file.js';
import { bodyAttributes, bodyContent } from '../../../src/hcl/syntax/content.js';
import { parseJsonBody, parseNative } from '../../../src/hcl/syntax/parse.js';
import { errorsOf, resultOf, type Reader } from '../../support/hcl-examples.js';

const SCHEMA = { attributes: ['size'], blocks: { plain: [], one: ['name'], two: ['type', 'name'] } };

/** A text that starts with a bracket is read as JSON. */
const bodyOf = (file, diagnostics) => (/^[[{]/.test(file.text) ? parseJsonBody : parseNative)(file, diagnostics);

/** Lists the arguments, the blocks, and what is left for a second schema. */
function sortedBy(schema): Reader {
  return (file, diagnostics) => {
    const { attributes, blocks, rest } = bodyContent(bodyOf(file, diagnostics), schema, diagnostics);
    const left = bodyContent(rest, { attributes: ['x'], blocks: { y: [] } }, diagnostics);
    return [
      ...Array.from(attributes.values(), ({ range }) => textOf(range)),
      ...blocks.map(
        ({ type, labels, headerRange }) =>
          `${type}(${labels.map(({ text }) => text).join(', ')}) at ${textOf(headerRange)}`,
      ),
      ...[...left.attributes.keys(), ...left.blocks.map(({ type }) => type)].map((name) => `rest ${name}`),
    ].join('; ');
  };
}
const strict = sortedBy(SCHEMA);
const partial = sortedBy({ ...SCHEMA, keepRest: true });
const demanding = sortedBy({ required: ['region'], attributes: ['regions'] });
const freeNames: Reader = (file, diagnostics) =>
  bodyAttributes(bodyOf(file, diagnostics), diagnostics)
    .map(({ name }) => name)
    .join(', ');

describe('a native body', () => {
  it.each([
    [
      'blocks stay in source order',
      `two a b {}
size = 1
plain {}`,
      'size = 1; two(a, b) at two a b; plain() at plain',
    ],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(strict, text)).toBe(expected);
  });

  it.each([
    [
      'a misspelt argument',
      '«sise» = 1',
      'Unknown argument: No argument called "sise" belongs here. Did you mean "size"?',
    ],
    ['a misspelt block', '«plan» {}', 'Unknown block: No block called "plan" belongs here. Did you mean "plain"?'],
    [
      'a block named like a property of every object',
      '«constructor» {}',
      'Unknown block: No block called "constructor" belongs here.',
    ],
    [
      'an argument written as a block',
      '«size» {}',
      'Unknown block: No block called "size" belongs here. It is an argument: write size = VALUE.',
    ],
    [
      'a block written as an argument',
      '«plain» = {}',
      'Unknown argument: No argument called "plain" belongs here. It is a block: write plain { ... }, with no "=".',
    ],
    [
      'a label on a block that takes none',
      'plain «a» b {}',
      'Too many labels: A "plain" block takes no labels: plain { ... }.',
    ],
    ['a second label', 'one a «b» {}', 'Too many labels: A "one" block takes 1 label: one "NAME" { ... }.'],
    ['a missing label', '«two a» {}', 'Missing label: A "two" block takes 2 labels: two "TYPE" "NAME" { ... }.'],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(strict, marked)).toEqual({ marked, message });
  });
});

describe('a JSON body', () => {
  it.each([
    ['an argument and a comment', '{"size": 1, "//": "note"}', '"size": 1'],
    ['a block without labels', '{"plain": {}}', 'plain() at "plain"'],
    ['each label is a level of keys', '{"two": {"a": {"b": {}, "c": {}}}}', 'two(a, b) at "b"; two(a, c) at "c"'],
    ['an array repeats a block', '{"one": {"a": [{}, {}]}}', 'one(a) at {; one(a) at {'],
    [
      'an array of objects is one object',
      '[{"size": 1}, {"one": [{"a": {}}, {"b": {}}]}]',
      '"size": 1; one(a) at "a"; one(b) at "b"',
    ],
    ['null is no block', '{"plain": null}', ''],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(strict, text)).toBe(expected);
  });

  it.each([
    [
      'an unknown property',
      '{«"sise"»: 1}',
      'Unknown argument or block: No argument or block called "sise" belongs here. Did you mean "size"?',
    ],
    [
      'a repeated argument',
      '{"size": 1, «"size"»: 2}',
      'Duplicate argument: "size" is already set on test line 1. Remove one of the two.',
    ],
    [
      'a number as a block',
      '{"plain": «1»}',
      'Wrong kind of JSON value: Expected an object with the content of a "plain" block, or an array of them.',
    ],
    [
      'a number as a label',
      '{"two": {"a": «1»}}',
      'Wrong kind of JSON value: Expected an object whose keys give the name of each "two" block.',
    ],
    [
      'an object without a label',
      '{"one": «{}»}',
      'Missing label: Expected at least one property here, to give the name of each "one" block.',
    ],
    [
      'null as a label',
      '{"one": «null»}',
      'Missing label: Expected at least one property here, to give the name of each "one" block.',
    ],
    [
      'a number as a body',
      '[«1»]',
      'Wrong kind of JSON value: Expected an object whose keys give arguments and blocks.',
    ],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(strict, marked)).toEqual({ marked, message });
  });
});

describe('keepRest', () => {
  it.each([
    [
      'a native body leaves the unknown for later',
      `size = 1
x = 1
y {}`,
      'size = 1; rest x; rest y',
    ],
    ['a JSON body leaves the unknown for later', '{"size": 1, "x": 1, "y": {}}', '"size": 1; rest x; rest y'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(partial, text)).toBe(expected);
  });
});

describe('required arguments', () => {
  it.each([['one that is set', 'region = 1', 'region = 1']])('%s', async (_name, text, expected) => {
    expect(await resultOf(demanding, text)).toBe(expected);
  });

  it.each([
    ['an empty file', '«»', 'Missing argument: The argument "region" is required here.'],
    ['a similar argument in its place', '«r»egions = 1', 'Missing argument: The argument "region" is required here.'],
    [
      'a misspelt one once',
      '«regoin» = 1',
      'Unknown argument: No argument called "regoin" belongs here. Did you mean "region"?',
    ],
    [
      'a misspelt one in JSON once',
      '{«"regoin"»: 1}',
      'Unknown argument or block: No argument or block called "regoin" belongs here. Did you mean "region"?',
    ],
    [
      'a missing one beside an unknown one',
      '«{» «"zzz"»: 1}',
      'Unknown argument or block: No argument or block called "zzz" belongs here.\nMissing argument: The argument "region" is required here.',
    ],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(demanding, marked)).toEqual({ marked, message });
  });
});

describe('bodyAttributes', () => {
  it.each([
    ['native arguments', 'b = 1\na = 2', 'b, a'],
    ['JSON properties without comments', '{"b": 1, "//": 2, "a": 3}', 'b, a'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(freeNames, text)).toBe(expected);
  });

  it.each([
    [
      'a block',
      '«a» {}',
      'Unexpected block: Only arguments belong here, and "a" is written as a block. To set it, write a = VALUE.',
    ],
    ['a JSON array', '«[]»', 'Wrong kind of JSON value: Expected an object of names and values.'],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(freeNames, marked)).toEqual({ marked, message });
  });
});
