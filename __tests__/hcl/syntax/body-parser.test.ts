import { describe, expect, it } from 'vitest';
import { Diagnostics } from '../../../src/diagnostics/diagnostic.js';
import { SourceFile, textOf } from '../../../src/diagnostics/source-file.js';
import { parseNative } from '../../../src/hcl/syntax/parse.js';
import { errorsOf, resultOf, type Reader } from '../../support/hcl-examples.js';

/** Writes a body on one line, from the text that each range covers. */
function outline({ attributes, blocks }): string {
  const blockText = ({ type, labels, body }) =>
    `${type}(${labels.map(({ text }) => text).join(', ')}) {${outline(body)}}`;
  const attributeText = ({ name, expression: value }) =>
    `${name}: ${value.kind === 'invalid' ? 'invalid' : textOf(value.range)}`;
  return [...attributes.map(attributeText), ...blocks.map(blockText)].join('; ');
}
const body: Reader = (file, diagnostics) => outline(parseNative(file, diagnostics));
const survivors: Reader = (file) => outline(parseNative(file, new Diagnostics()));

describe('arguments and blocks', () => {
  it.each([
    ['a file can be only comments', '# a\n/* b */', ''],
    [
      'arguments keep their order',
      `b = 1 + 2 # c

a = [ 1 ]`,
      'b: 1 + 2; a: [ 1 ]',
    ],
    ['CRLF ends a line', 'a = 1\r\nb {\r\n}\r\n', 'a: 1; b() {}'],
    ['labels are bare or quoted', 'a b "c\\u0064" "" {}', 'a(b, cd, ) {}'],
    [
      'blocks nest and repeat',
      `a {
  x = 1
  b {
    x = 2
  }
}
a {}`,
      'a() {x: 1; b() {x: 2}}; a() {}',
    ],
    ['a block on one line holds one argument', 'a { x = f(1).y }', 'a() {x: f(1).y}'],
    ['a block and an argument can share a name', 'a = true ? -1 : "x"\na {}', 'a: true ? -1 : "x"; a() {}'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(body, text)).toBe(expected);
  });

  it.each([
    [
      'a repeated argument',
      'a = 1\n«a» = 2',
      'Duplicate argument: "a" is already set on test line 1. Remove one of the two.',
    ],
    [
      'a quoted name',
      '«"»a" = 1',
      'Invalid syntax: Expected the name of an argument or block, but found a string. Names are written without quotes.',
    ],
    ['a number as a name', '«1» = 1', 'Invalid syntax: Expected the name of an argument or block, but found a number.'],
    [
      'JSON in a native file',
      '\n«{»"a": 1}',
      'Invalid syntax: Expected the name of an argument or block, but found "{". If this file is JSON, its name must end in ".json".',
    ],
    [
      'a brace later in the file',
      'a = 1\n«{»}',
      'Invalid syntax: Expected the name of an argument or block, but found "{".',
    ],
    [
      'a comma between arguments',
      'a = 1«,» b = 2',
      'Invalid syntax: Expected a new line after the argument, but found ",". Arguments are separated by lines, not by commas.',
    ],
    [
      'two arguments on a line',
      'a = 1 «b» = 2',
      'Invalid syntax: Expected a new line after the argument, but found "b".',
    ],
    ['two blocks on a line', 'a {} «b» {}', 'Invalid syntax: Expected a new line after the block, but found "b".'],
    [
      'a colon for an equals sign',
      'a«:» 1',
      'Invalid syntax: Expected "=" or "{", but found ":". An argument is written as a = VALUE, and a block has its "{" on the line of its name.',
    ],
    [
      'an equals sign after a label',
      'a "b" «=» 1',
      'Invalid syntax: Expected a label or "{", but found "=". An argument is written as a = VALUE, and a block has its "{" on the line of its name.',
    ],
    [
      'an operator at the end of a line',
      'a = 1 +«»\n',
      'Invalid syntax: Expected a value, but found the end of the line.',
    ],
    [
      'an interpolation in a label',
      'a «"${b}"» {}',
      'Invalid label: A label is fixed text, and cannot hold "${...}" or "%{...}".',
    ],
    [
      'a closing brace too many',
      `a = 1
«}»
`,
      'Unexpected "}": No block is open here. Remove this brace.',
    ],
    [
      'an open block',
      `a «{»
b = 1
`,
      'Unclosed block: This "{" is never closed. A "}" is missing in or after this block.',
    ],
    [
      'a brace at the end of the file',
      'a «{»',
      'Unclosed block: This "{" is never closed. A "}" is missing in or after this block.',
    ],
    [
      'an open block on one line',
      'a «{» b = 1',
      'Unclosed block: This "{" is never closed. A "}" is missing in or after this block.',
    ],
    [
      'a block in a block on one line',
      'a { b «{»} }',
      'Invalid syntax: Expected "=", but found "{". A block on one line holds at most one argument. For more, start a new line after the "{".',
    ],
    [
      'two arguments in a block on one line',
      'a { b = 1«,» c = 2 }',
      'Invalid syntax: Expected "}", but found ",". A block on one line holds at most one argument. For more, start a new line after the "{".',
    ],
    [
      'a number in a block on one line',
      'a { «1» }',
      'Invalid syntax: Expected the name of an argument, but found a number.',
    ],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(body, marked)).toEqual({ marked, message });
  });
});

describe('several errors in one file', () => {
  it.each([
    [
      'each broken argument once',
      `a = «*»
b = 1
c = «/»
`,
      'Invalid syntax: Expected a value, but found "*".\nInvalid syntax: Expected a value, but found "/".',
    ],
    [
      'a broken argument, but not the open block around it',
      `a {
  b = «*»
`,
      'Invalid syntax: Expected a value, but found "*".',
    ],
    [
      'a broken argument, but not the stray brace after it',
      `a = «*»
}
`,
      'Invalid syntax: Expected a value, but found "*".',
    ],
    [
      'only the first stray brace',
      `«}»
}
`,
      'Unexpected "}": No block is open here. Remove this brace.',
    ],
    [
      'an open block after an unrelated error',
      `a = «*»
b «{»
`,
      'Invalid syntax: Expected a value, but found "*".\nUnclosed block: This "{" is never closed. A "}" is missing in or after this block.',
    ],
    [
      'a string over two lines once',
      `a = «"b»
c"
d = 1
`,
      'Unclosed string: This string has no closing quote (") on its line. For text of several lines, use "\\n" or a heredoc.',
    ],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(body, marked)).toEqual({ marked, message });
  });
});

describe('what is left after an error', () => {
  it.each([
    ['the broken argument stays, without a value', 'a = *\nb = 1', 'a: invalid; b: 1'],
    ['the first of two values stays', 'a = 1\na = 2', 'a: 1'],
    [
      'open square brackets are skipped whole',
      `a = [*,
  x = 1
]
b = 1`,
      'a: invalid; b: 1',
    ],
    [
      'open parentheses are skipped whole',
      `a = f(*,
  x = 1
)
b = 1`,
      'a: invalid; b: 1',
    ],
    [
      'a block with a broken header is skipped whole',
      `a 1 {
  x = 1
}
b = 1`,
      'b: 1',
    ],
    ['a brace closes the brackets inside it', 'a = { x = [* }\nb = 1', 'a: invalid; b: 1'],
    [
      'a stray bracket does not close a brace',
      `a = { x = ]
  y = 1
}
b = 1`,
      'a: invalid; b: 1',
    ],
    [
      'the enclosing block still closes',
      `a {
  x = [*
}
b = 1`,
      'b: 1; a() {x: invalid}',
    ],
    [
      'a closed object does not use up the brace of the block',
      `a {
  x = [{}, *
}
b = 1`,
      'b: 1; a() {x: invalid}',
    ],
    ['brackets in a string do not count', 'a = * "${[}"\nb = 1', 'a: invalid; b: 1'],
    [
      'line ends in a heredoc do not count',
      `a = * <<E
\${
x = 1
}
E
b = 1`,
      'a: invalid; b: 1',
    ],
    ['an open string costs one line', 'a = "x\nb = 1', 'a: invalid; b: 1'],
    ['parsing goes on after a stray brace', '}\nb = 1', 'b: 1'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(survivors, text)).toBe(expected);
  });
});

describe('ranges', () => {
  it('gives each part of a block its own', () => {
    const [block] = parseNative(new SourceFile('test', ' kind "x" y { a = 1 }\n'), new Diagnostics()).blocks;
    const [attribute] = block.body.attributes;
    const ranges = [
      block.typeRange,
      block.headerRange,
      ...block.labels.map(({ range }) => range),
      block.body.range,
      attribute.nameRange,
      attribute.range,
    ];
    expect(ranges.map(textOf)).toEqual(['kind', 'kind "x" y', '"x"', 'y', '{ a = 1 }', 'a', 'a = 1']);
  });
});

describe('limits', () => {
  it('stops after 100 errors', () => {
    const diagnostics = new Diagnostics();
    parseNative(new SourceFile('test', '*\n'.repeat(150)), diagnostics);
    expect(diagnostics.all.map(({ summary }) => summary)).toEqual([
      ...Array(100).fill('Invalid syntax'),
      'Too many errors',
    ]);
  });

  it.each([
    ['blocks', (depth: number) => 'a {\n'.repeat(depth) + '}\n'.repeat(depth)],
    ['parentheses', (depth: number) => `a = ${'('.repeat(depth)}1${')'.repeat(depth)}`],
    ['signs', (depth: number) => `a = ${'-'.repeat(depth)}1`],
  ])('takes 256 nested %s and refuses 257', async (_name, nested) => {
    expect((await errorsOf(body, nested(256))).message).toBe('');
    expect((await errorsOf(body, nested(257))).message).toMatch(/^Nested too deeply: .* 256 levels/);
  });
});
